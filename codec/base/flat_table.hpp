// A hash table in one array, by open addressing. A large font has 130,000 names, and a table of
// linked nodes would spend its time on allocations and cache misses.
#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <utility>

#include "base/containers.hpp"
#include "base/hash.hpp"

namespace fontwire::detail {

/// A default Cell is not used(). A used one has a key(): the whole key as a number, or a hash of
/// it. `matches(cell)` is asked only about cells with an equal key().
template <class Cell>
class FlatTable {
 public:
  [[nodiscard]] bool empty() const { return count_ == 0; }

  void reserve(std::size_t count) {
    if (count <= cells_.size() / 2) return;
    const std::size_t size = std::bit_ceil(std::max<std::size_t>(2 * count, 16));
    const Vector<Cell> old = std::exchange(cells_, Vector<Cell>(size));
    seed_ = fresh_hash_seed();
    shift_ = 64 - std::countr_zero(size);
    for (const Cell& cell : old) {
      if (cell.used()) cells_[probe(cell.key(), [](const Cell&) { return false; })] = cell;
    }
  }

  /// Null if there is none.
  template <class Matches>
  [[nodiscard]] const Cell* find(std::uint64_t key, Matches matches) const {
    if (empty()) return nullptr;
    const Cell& cell = cells_[probe(key, matches)];
    return cell.used() ? &cell : nullptr;
  }

  /// Adds `fresh` unless a cell matches. Gives the cell in the table, and whether it was added.
  template <class Matches>
  std::pair<Cell&, bool> insert(const Cell& fresh, Matches matches) {
    if (count_ == cells_.size() / 2) reserve(count_ + 1);
    Cell& cell = cells_[probe(fresh.key(), matches)];
    if (cell.used()) return {cell, false};
    cell = fresh;
    ++count_;
    return {cell, true};
  }

 private:
  [[nodiscard]] std::size_t home_of(std::uint64_t key) const {
    return static_cast<std::size_t>(hash_word(seed_, key) >> shift_);
  }

  // The matching cell, or the unused one where it belongs.
  template <class Matches>
  [[nodiscard]] std::size_t probe(std::uint64_t key, Matches matches) const {
    std::size_t at = home_of(key);
    while (cells_[at].used() && !(cells_[at].key() == key && matches(cells_[at]))) {
      at = (at + 1) & (cells_.size() - 1);
    }
    return at;
  }

  Vector<Cell> cells_;  // a power of two, at most half in use
  std::size_t count_ = 0;
  std::uint64_t seed_ = 0;
  int shift_ = 0;
};

/// For cells whose key() is the whole key.
inline constexpr auto key_suffices = [](const auto& /*cell*/) { return true; };

}  // namespace fontwire::detail
