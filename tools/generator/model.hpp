// The schema as the generator sees it: asn1c's descriptors joined with names.txt.
#pragma once

#include <cstdint>
#include <deque>
#include <filesystem>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace generator {

struct Type;

struct Member {
  std::string asn1_name;
  std::string label;     // asn1_name without the standard's prefix
  std::string accessor;  // the C++ name
  const Type* type = nullptr;
  std::vector<std::uint32_t> tags;  // asn1c's form, outermost first
  bool optional = false;
  bool indirect = false;
  bool flattened = false;
  bool expected = false;
  bool recursive = false;
  std::optional<long> default_value;
};

struct Type {
  std::string asn1_name;
  std::string id;      // the TypeId enumerator
  std::string c_type;  // the C typedef
  std::string kind;    // the Kind enumerator
  std::vector<std::uint32_t> tags;
  std::vector<Member> members;  // a list has one: its item
  std::int64_t min = 0;
  std::int64_t max = 0;
  bool bounded = false;
  bool outer = false;
  bool streamed = false;
  std::string view;   // the class or enum, if it has one
  std::string owner;  // the owning class, if it has one
  std::string value;  // the value type, if it is read whole
  std::vector<std::pair<std::string, int>> named_numbers;

  [[nodiscard]] bool is_list() const { return kind == "sequence_of" || kind == "set_of"; }
};

struct Model {
  std::deque<Type> storage;
  std::vector<const Type*> types;  // each after those it holds, recursive members aside
};

/// `headers` is the folder of asn1c's output. Throws std::runtime_error.
Model load_model(const std::filesystem::path& names, const std::filesystem::path& headers);

/// "global-Name" and "OCTET STRING" become "global_name" and "octet_string".
std::string snake_case(std::string text);

/// C++ for the offset of a member of a record or CHOICE, on 32-bit and 64-bit platforms.
std::string offset_expression(const Type& type, std::size_t index);

std::string type_ids_header(const Model& model);
std::string labels_header(const Model& model);
std::string tables_header(const Model& model);

struct Views {
  std::string header;
  std::string source;
};
Views views(const Model& model);

}  // namespace generator
