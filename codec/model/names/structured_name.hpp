// A name in a tree, taken apart.
#pragma once

#include "fontwire/fields.hpp"
#include "values/name_parts.hpp"

namespace fontwire::detail {

NameParts parts_of(Name name);
/// The characters in the string form of its owner.
std::size_t spelled_owner_size(Name name);

/// Descriptions do not count.
inline std::optional<SimpleName> as_simple(GlobalName name) {
  const auto prefix = name.prefix();
  const auto value = name.value();
  if (!prefix || !value || value->owner() || value->components().size() != 1) return std::nullopt;
  return SimpleName{*prefix, value->components()[0]};
}

}  // namespace fontwire::detail
