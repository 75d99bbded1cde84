// A builder's glyphs by name. A CJK font adds 130,000 of them, and a hash table of linked nodes
// would spend more time on cache misses than the rest of the builder takes.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "fontwire/fields.hpp"

namespace fontwire::detail {

class GlyphIndex {
 public:
  struct Entry {
    std::string name;
    GlyphEditor glyph;
  };

  /// In the order in which they were added.
  [[nodiscard]] const std::vector<Entry>& entries() const { return entries_; }

  /// False if the name is taken.
  bool add(std::string_view name, GlyphEditor glyph) {
    if (2 * entries_.size() >= slots_.size()) grow();
    const std::uint32_t hash = hash_of(name);
    Slot& slot = slots_[probe(name, hash)];
    if (slot.number != 0) return false;
    entries_.push_back({std::string(name), glyph});
    slot = {hash, static_cast<std::uint32_t>(entries_.size())};
    return true;
  }

  /// `guess` is the place in entries() to look at first.
  [[nodiscard]] std::optional<GlyphEditor> find(std::string_view name, std::size_t guess) const {
    if (guess < entries_.size() && entries_[guess].name == name) return entries_[guess].glyph;
    const std::uint32_t number = slots_[probe(name, hash_of(name))].number;
    return number == 0 ? std::nullopt : std::optional(entries_[number - 1].glyph);
  }

 private:
  struct Slot {
    std::uint32_t hash = 0;
    std::uint32_t number = 0;  // of the entry, from 1
  };

  static std::uint32_t hash_of(std::string_view name) {
    return static_cast<std::uint32_t>(std::hash<std::string_view>()(name));
  }

  // The name's slot, or the empty one where it belongs.
  [[nodiscard]] std::size_t probe(std::string_view name, std::uint32_t hash) const {
    for (std::size_t at = hash;; ++at) {
      at &= slots_.size() - 1;
      const Slot& slot = slots_[at];
      if (slot.number == 0 || (slot.hash == hash && entries_[slot.number - 1].name == name))
        return at;
    }
  }

  void grow() {
    std::vector<Slot> old(2 * slots_.size());
    old.swap(slots_);
    for (const Slot& slot : old) {
      if (slot.number != 0) slots_[probe(entries_[slot.number - 1].name, slot.hash)] = slot;
    }
  }

  std::vector<Entry> entries_;
  std::vector<Slot> slots_ = std::vector<Slot>(64);  // a power of two, at most half in use
};

}  // namespace fontwire::detail
