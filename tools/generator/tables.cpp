// Writes the type identifiers, the labels of the fields, and the compile-time field tables.
#include <algorithm>
#include <map>
#include <set>
#include <sstream>

#include "model.hpp"

namespace generator {
namespace {

constexpr const char* banner = "// Made by tools/regenerate. Do not edit.\n#pragma once\n\n";

std::string tag_text(std::uint32_t tag) {
  return "make_tag(" + std::to_string(tag & 3) + ", " + std::to_string(tag >> 2) + ")";
}

// The explicit wrapper and the value's own tag. CHOICE and ANY have no tag of their own.
std::string tags_text(const Type& type, const std::vector<std::uint32_t>& tags) {
  const bool untagged = type.kind == "choice" || type.kind == "any";
  const bool wrapped = tags.size() == (untagged ? 1 : 2);
  return ".wrapper = " + (wrapped ? tag_text(tags.front()) : "no_tag") +
         ", .tag = " + (untagged ? "no_tag" : tag_text(tags.back()));
}

std::string offset_text(const Type& parent, const Member& member) {
  if (parent.is_list()) return "0";
  std::string name = member.asn1_name;
  std::ranges::replace(name, '-', '_');
  return "offsetof(" + parent.c_type + (parent.kind == "choice" ? ", choice." : ", ") + name + ")";
}

void write_members(std::ostream& out, const Type& type) {
  out << "inline constexpr Member " << type.id << "_members[] = {\n" << std::boolalpha;
  for (const Member& member : type.members) {
    out << "    {.name = \"" << member.asn1_name << "\", .label = \"" << member.label << "\", "
        << tags_text(*member.type, member.tags) << ", .type = TypeId::" << member.type->id
        << ", .offset = " << offset_text(type, member) << ", .optional = " << member.optional
        << ", .indirect = " << (member.indirect && !type.is_list())
        << ", .flattened = " << member.flattened << ", .expected = " << member.expected
        << ", .recursive = " << member.recursive;
    if (member.default_value) out << ", .default_value = " << *member.default_value;
    out << "},\n";
  }
  out << "};\n";
}

// The bytes of the C structure up to its last field that carries a value.
std::string extent_text(const Type& type) {
  if (type.kind == "integer") return "sizeof(long)";
  if (type.kind == "boolean" || type.kind == "oid") return "sizeof(" + type.c_type + ")";
  if (type.kind != "sequence" && type.kind != "choice") {
    return "offsetof(" + type.c_type + ", _asn_ctx)";
  }
  std::string text = "std::max<std::size_t>({";
  for (const Member& member : type.members) {
    text += offset_text(type, member) + " + " +
            (member.indirect ? "sizeof(void*)" : extent_text(*member.type)) + ", ";
  }
  return text + "})";
}

// The deepest nesting of constructed encodings in a value that uses no recursive member.
int height(const Type& type) {
  int deepest = 0;
  for (const Member& member : type.members) {
    if (member.recursive) continue;
    deepest = std::max(deepest, 1 + height(*member.type));
  }
  return type.members.empty() ? 0 : deepest + 1;
}

void write_type(std::ostream& out, const Type& type) {
  out << "    {.name = \"" << type.asn1_name << "\", .id = TypeId::" << type.id
      << ", .kind = Kind::" << type.kind << ", .outer = " << type.outer
      << ", .streamed = " << type.streamed << ", .height = " << height(type)
      << ",\n     .extent = " << extent_text(type) << ",\n     .presence_offset = "
      << (type.kind == "set" ? "offsetof(" + type.c_type + ", _presence_map)" : "0")
      << ",\n     .self = {.name = \"\", .label = \"\", " << tags_text(type, type.tags)
      << ", .type = TypeId::" << type.id << "}";
  if (!type.members.empty()) out << ",\n     .members = " << type.id << "_members";
  if (type.kind == "integer") {
    out << ",\n     .min = " << (type.bounded ? std::to_string(type.min) + "LL" : "LONG_MIN")
        << ", .max = " << (type.bounded ? std::to_string(type.max) + "LL" : "LONG_MAX");
  }
  if (!type.named_numbers.empty()) out << ", .named_numbers = " << type.id << "_names";
  out << "},\n";
}

}  // namespace

std::string type_ids_header(const Model& model) {
  std::ostringstream out;
  out << banner << "#include <cstddef>\n#include <cstdint>\n\nnamespace fontwire::detail {\n\n"
      << "enum class TypeId : std::uint8_t {\n";
  for (const Type* type : model.types) out << "  " << type->id << ",\n";
  out << "};\n\ninline constexpr std::size_t type_count = " << model.types.size()
      << ";\n\n}  // namespace fontwire::detail\n";
  return out.str();
}

std::string labels_header(const Model& model) {
  std::map<std::string, std::set<std::string>> labels;  // by the name of their constant
  for (const Type* type : model.types) {
    for (const Member& member : type->members) {
      if (!member.label.empty()) labels[snake_case(member.label)].insert(member.label);
    }
  }
  std::ostringstream out;
  out << banner << "#include <string_view>\n\nnamespace fontwire::detail::field {\n\n";
  for (const auto& [name, spellings] : labels) {
    // Labels that differ only in letter case, as global-name and global-Name do, get no constant.
    if (spellings.size() != 1) continue;
    out << "inline constexpr std::string_view " << name << " = \"" << *spellings.begin() << "\";\n";
  }
  out << "\n}  // namespace fontwire::detail::field\n";
  return out.str();
}

std::string tables_header(const Model& model) {
  std::ostringstream out;
  out << banner << "#include <algorithm>\n#include <climits>\n\n#include \"tree/schema.hpp\"\n"
      << "#include \"fontwire/asn1c.h\"\n\nnamespace fontwire::detail::tables {\n\n";
  for (const Type* type : model.types) {
    if (!type->members.empty()) write_members(out, *type);
    if (type->named_numbers.empty()) continue;
    out << "inline constexpr NamedNumber " << type->id << "_names[] = {";
    for (auto [name, number] : type->named_numbers) {
      std::ranges::replace(name, '_', '-');
      out << "{\"" << name << "\", " << number << "}, ";
    }
    out << "};\n";
  }
  out << "\ninline constexpr Type types[] = {\n";
  for (const Type* type : model.types) write_type(out, *type);
  out << "};\n\n}  // namespace fontwire::detail::tables\n";
  return out.str();
}

}  // namespace generator
