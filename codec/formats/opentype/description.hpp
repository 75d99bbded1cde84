// What a font says about itself as a whole: the name, OS/2, post, hhea and vhea tables, or a
// Type 1 font's dictionaries.
#pragma once

#include "fontwire/builder.hpp"
#include "formats/opentype/character_maps.hpp"

namespace fontwire::detail::opentype {

std::string font_name(Face& face);
void describe(Face& face, std::span<const Mapping> characters, FontBuilder& font);
/// Line spacing and, for horizontal text, the scores and variant scripts.
void describe_mode(Face& face, FontBuilder& font, ModeEditor mode, Direction direction);

}  // namespace fontwire::detail::opentype
