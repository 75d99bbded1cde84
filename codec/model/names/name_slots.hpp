// Finds a name among those of a list, in constant time.
#pragma once

#include <cstdint>
#include <vector>

#include "base/flat_table.hpp"
#include "base/hash.hpp"
#include "model/names/name_keys.hpp"

namespace fontwire::detail {

/// A place in a list.
using Slot = std::uint32_t;
inline constexpr Slot no_slot = UINT32_MAX;

class NameSlots {
 public:
  explicit NameSlots(std::vector<NameKey> keys);

  [[nodiscard]] const std::vector<NameKey>& keys() const { return keys_; }
  /// The places whose name an earlier one has, in order.
  [[nodiscard]] const std::vector<Slot>& repeats() const { return repeats_; }

  /// The first place that has the name, or no_slot.
  [[nodiscard]] Slot find(const NameKey& key) const {
    const Cell* cell =
        cells_.find(hash_of(key), [&](const Cell& other) { return keys_[other.slot] == key; });
    return cell == nullptr ? no_slot : cell->slot;
  }

 private:
  struct Cell {
    std::uint32_t hash = 0;
    Slot slot = no_slot;

    [[nodiscard]] bool used() const { return slot != no_slot; }
    [[nodiscard]] std::uint64_t key() const { return hash; }
  };

  [[nodiscard]] std::uint32_t hash_of(const NameKey& key) const {
    return static_cast<std::uint32_t>(hash_bytes(hash_word(seed_, key.folder()), key.last()) >> 32);
  }

  std::vector<NameKey> keys_;
  std::vector<Slot> repeats_;
  std::uint64_t seed_ = fresh_hash_seed();
  FlatTable<Cell> cells_;
};

}  // namespace fontwire::detail
