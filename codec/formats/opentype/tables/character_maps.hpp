// Which glyph each character has, by the best of the font's maps.
#pragma once

#include <span>
#include <vector>

#include "formats/opentype/face.hpp"

namespace fontwire::detail::opentype {

struct Mapping {
  char32_t character;
  GlyphId glyph;
};

struct CharacterMaps {
  std::vector<Mapping> characters;
  /// Of the font's own encoding, where that is not Unicode.
  std::vector<Mapping> codes;
};

CharacterMaps read_character_maps(Face& face);

/// Where each glyph's mappings start once they are sorted by glyph, and then where they all end.
std::vector<std::uint32_t> starts_of_glyphs(std::span<const Mapping> mappings,
                                            std::size_t glyph_count);

}  // namespace fontwire::detail::opentype
