// From a character to its glyph, by pages of 256 characters.
#pragma once

#include <cstdint>

#include "base/containers.hpp"
#include "model/metrics/index/glyph_source.hpp"

namespace fontwire::detail {

class CharacterMap {
 public:
  /// The caller must hold the font's lock.
  CharacterMap(GlyphSource& glyphs, const FontNames& names);
  /// Takes in the glyphs from `first` to the last.
  void add_from(Slot first, GlyphSource& glyphs, const FontNames& names);

  [[nodiscard]] Slot find(char32_t character) const {
    if (character < page_size) return slots_[character];
    const std::size_t page = character / page_size;
    if (page >= pages_.size() || pages_[page] == 0) return no_slot;
    return slots_[pages_[page] * page_size + character % page_size];
  }

 private:
  static constexpr std::size_t page_size = 256;

  Slot& entry_for(char32_t character) {
    const std::size_t page = character / page_size;
    if (page == 0) return slots_[character];
    if (page >= pages_.size() || pages_[page] == 0) add_page(page);
    return slots_[pages_[page] * page_size + character % page_size];
  }
  void add_page(std::size_t page);

  // The position of each page in slots_, counted in pages. Except for page 0, 0 means absent.
  Vector<std::uint16_t> pages_;
  Vector<Slot> slots_ = Vector<Slot>(page_size, no_slot);
};

}  // namespace fontwire::detail
