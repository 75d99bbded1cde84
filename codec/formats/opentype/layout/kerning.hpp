// From a font's kerning lookups to the one class matrix, with exceptions, that a mode can hold.
#pragma once

#include <span>
#include <string>

#include "fontwire/builder.hpp"
#include "formats/opentype/layout/layout.hpp"

namespace fontwire::detail::opentype {

/// `mode` has all the font's glyphs, in their order, under `names`.
void add_kerning(Face& face, LayoutTable& gpos, const Scripts& scripts,
                 std::span<const std::string> names, FontBuilder& font, ModeBuilder mode);

}  // namespace fontwire::detail::opentype
