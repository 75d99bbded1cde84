#include "model/match/widths.hpp"

#include <array>

#include "model/names/characters.hpp"

namespace fontwire::detail {

double share_of_text(char32_t character) {
  // In thousandths, for common_characters.
  static constexpr std::array shares = {170, 100, 72, 64, 60, 55, 54, 50, 48, 47, 34,
                                        32,  22,  22, 19, 19, 18, 16, 16, 15, 12, 8,
                                        6,   1,   1,  1,  1,  8,  9,  5,  5,  5,  5};
  static_assert(shares.size() == common_characters.size());
  const std::size_t rank = common_characters.find(character);
  return (rank < shares.size() ? shares.at(rank) : character < 0x80 ? 1 : 25) / 1000.0;
}

std::vector<char32_t> characters_with_widths(const FontReference& reference) {
  const NameTable names(reference);
  std::vector<char32_t> characters;
  for (const ReferenceMode mode : reference.modes()) {
    for (const Glyph glyph : mode.glyphs()) {
      const auto character = implied_character(names, glyph.name(), names.short_name(glyph.name()));
      if (character && (glyph.escapement_x() || glyph.escapement_y()))
        characters.push_back(*character);
    }
  }
  return characters;
}

}  // namespace fontwire::detail
