// Builds a tree from a text form, within the same limits as the BER decoder.
#pragma once

#include <string>
#include <vector>

#include "fontwire/formats.hpp"
#include "tree/field_path.hpp"
#include "tree/schema.hpp"

namespace fontwire::detail {

/// Fills a blank document within Limits. Nothing is popped when an error is raised, so the reader
/// that catches it finds the failing field in path().
class TreeBuilder {
 public:
  TreeBuilder(Document& document, const Limits& limits);

  [[nodiscard]] Place root() const { return root_; }
  [[nodiscard]] std::string path() const { return path_.text(); }

  /// Each of these steps down, and wants a leave().
  Place enter(Place parent, std::size_t index);
  Place enter(Place parent, std::string_view label) {
    return enter(parent, member_index(parent.type, label));
  }
  /// The alternative of a CHOICE that has this type.
  Place enter_alternative(Place choice, TypeId type);
  Place enter_new_item(Place list);
  void leave(std::size_t steps = 1);

  /// These two refuse what encode() would.
  void set_integer(Place place, std::optional<std::int64_t> value);
  void set_bytes(Place place, Bytes bytes);

  /// From pairs of hexadecimal digits. `advice` ends the error.
  void set_hex_bytes(Place place, std::string_view digits, const char* advice = "");

  /// Raises for a required member that the input lacks.
  [[noreturn]] void missing(const Member& member, const std::string& message);

 private:
  void descend(const Member& member, std::size_t index);
  void require_memory(std::size_t more) const;

  const Owner* owner_;
  Place root_;
  std::size_t max_depth_;
  std::size_t max_memory_;
  FieldPath path_;
  std::vector<std::size_t> depths_ = {1};  // in BER levels
};

}  // namespace fontwire::detail
