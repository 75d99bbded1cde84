// The fast path: a decoder specialised for each type, for elements that lie whole in one chunk.
//
// It reads definite and indefinite lengths, with members in tag order and strings in one piece. At
// anything else, valid or not, it gives up, and the Machine reads that element. So it reports no
// errors, and it never recurses. For the memory limit to fall at the same byte either way, it must
// take exactly as much from the arena as the Machine would.
#pragma once

#include <cstdint>

#include "ber/decode/skeletons.hpp"
#include "tree/arena.hpp"
#include "tree/layout.hpp"

namespace fontwire::detail {

using ItemStack = Stack<std::byte*, 64>;

struct FastContext {
  Arena* arena = nullptr;      // null when nothing is built
  ItemStack* items = nullptr;  // the items read so far of every open list
  Skeletons* skeletons = nullptr;
  In readable = nullptr;   // the end of the chunk, up to which a load may look ahead
  In failed_at = nullptr;  // how far an attempt had got when it gave up
  bool out_of_memory = false;
  GlyphTally tally = {};  // updated only when nothing is built
};

/// One type's fast readers. Each returns where it stopped, or null if it gave up.
struct FastPath {
  /// Reads members or items into a blank value until one does not fit; the caller checks the end.
  In (*contents)(FastContext& context, In at, In end, std::byte* out);
  /// Lists only: reads one item, header included, into a new value. `at` is before `end`.
  In (*item)(FastContext& context, In at, In end, std::byte*& out);
};

/// Indexed by TypeId. Only SEQUENCE, SET and list types have entries.
#ifndef FONTWIRE_SMALL
const FastPath* building_paths() noexcept;
const FastPath* checking_paths() noexcept;
#else
inline const FastPath* building_paths() noexcept { return nullptr; }
inline const FastPath* checking_paths() noexcept { return nullptr; }
#endif

/// Reads the items of a list by their skeletons, and by `ordinary.item` if they have none. It
/// returns at the end of the list, or when skeletons no longer pay, or null as the fast path gives
/// up.
In read_by_skeletons(FastContext& context, const FastPath& ordinary, In at, In end);

/// Moves the items from `base` on into the list `out`. False if the arena refuses.
template <class ArenaOrLease>
FONTWIRE_INLINE inline bool close_list(ArenaOrLease& arena, ItemStack& items, std::size_t base,
                                       std::byte* out) {
  const std::size_t count = items.size() - base;
  if (count == 0) return true;
  std::byte* array = arena.allocate(count * sizeof(void*));
  if (array == nullptr) return false;
  // One at a time: a wider load of pointers that were just stored would stall.
  for (std::size_t i = 0; i < count; ++i) poke(array + i * sizeof(void*), items[base + i]);
  set_list(out, array, count, count);
  items.truncate(base);
  return true;
}

}  // namespace fontwire::detail
