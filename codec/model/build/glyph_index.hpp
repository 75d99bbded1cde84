// A builder's glyphs by name.
#pragma once

#include <optional>
#include <string_view>

#include "base/containers.hpp"
#include "base/flat_table.hpp"
#include "base/hash.hpp"
#include "fontwire/fields.hpp"

namespace fontwire::detail {

class GlyphIndex {
 public:
  struct Entry {
    String name;
    GlyphEditor glyph;
  };

  /// In the order in which they were added.
  [[nodiscard]] const Vector<Entry>& entries() const { return entries_; }

  /// False if the name is taken.
  bool add(std::string_view name, GlyphEditor glyph) {
    const Cell fresh{hash_of(name), static_cast<std::uint32_t>(entries_.size() + 1)};
    cells_.reserve(entries_.size() + 1);  // So that insert() cannot fail after push_back().
    entries_.push_back({String(name), glyph});
    const bool added =
        cells_.insert(fresh, [&](const Cell& cell) { return has(cell, name); }).second;
    if (!added) entries_.pop_back();
    return added;
  }

  /// `guess` is the place in entries() to look at first.
  [[nodiscard]] std::optional<GlyphEditor> find(std::string_view name, std::size_t guess) const {
    if (guess < entries_.size() && entries_[guess].name == name) return entries_[guess].glyph;
    const Cell* found =
        cells_.find(hash_of(name), [&](const Cell& cell) { return has(cell, name); });
    return found == nullptr ? std::nullopt : std::optional(entries_[found->number - 1].glyph);
  }

 private:
  struct Cell {
    std::uint32_t hash = 0;
    std::uint32_t number = 0;  // the index in entries_ plus 1, or 0 for an empty cell

    [[nodiscard]] bool used() const { return number != 0; }
    [[nodiscard]] std::uint64_t key() const { return hash; }
  };

  [[nodiscard]] std::uint32_t hash_of(std::string_view name) const {
    return static_cast<std::uint32_t>(hash_bytes(seed_, name) >> 32);
  }
  [[nodiscard]] bool has(const Cell& cell, std::string_view name) const {
    return entries_[cell.number - 1].name == name;
  }

  Vector<Entry> entries_;
  std::uint64_t seed_ = fresh_hash_seed();
  FlatTable<Cell> cells_;
};

}  // namespace fontwire::detail
