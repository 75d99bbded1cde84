// The prefix table, and what is said of an index that it lacks.
#pragma once

#include <string>

#include "fontwire/fields.hpp"
#include "tree/schema.hpp"

namespace fontwire::detail {

/// That of a resource or reference; empty for a name.
inline List<NamePrefix> prefixes_of(Node root) {
  const bool has_table = root.type != TypeId::structured_name;
  return List<NamePrefix>(has_table ? child(root, field::name_prefixes)
                                    : Node{nullptr, TypeId::name_prefix_set});
}

inline std::string unknown_prefix_message(std::uint8_t index) {
  return "prefix " + std::to_string(index) + " is not in the table of name prefixes";
}

/// Stands for the prefix in a name's string form.
inline std::string prefix_placeholder(std::uint8_t index) {
  return "<prefix " + std::to_string(index) + ">";
}

}  // namespace fontwire::detail
