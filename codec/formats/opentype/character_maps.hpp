// Which glyph each character has, by the best of the font's maps.
#pragma once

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

}  // namespace fontwire::detail::opentype
