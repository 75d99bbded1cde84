// The table of name prefixes, as a resource or a reference states it.
#pragma once

#include <bitset>

#include "fontwire/fields.hpp"
#include "tree/schema.hpp"

namespace fontwire::detail {

/// Empty for a structured name, which has no table.
inline List<NamePrefix> prefixes_of(Node root) {
  const bool has_table = root.type != TypeId::structured_name;
  return List<NamePrefix>(has_table ? child(root, field::name_prefixes)
                                    : Node{nullptr, TypeId::name_prefix_set});
}

/// Calls `visit` with each prefix that counts. Of several with one index, only the first does.
template <class Visit>
void for_each_prefix(List<NamePrefix> prefixes, Visit visit) {
  std::bitset<256> seen;
  for (const NamePrefix prefix : prefixes) {
    if (!seen[prefix.index()]) visit(prefix);
    seen.set(prefix.index());
  }
}

}  // namespace fontwire::detail
