// Makes a resource of some of a font's glyphs.
#pragma once

#include <vector>

#include "model/edit/glyph_set.hpp"

namespace fontwire::detail {

/// `kept` has the modes to keep, in the font's order. It reads no other glyphs, and no shapes.
FontResource cut(const FontIndex& font, const std::vector<GlyphSet>& kept);

}  // namespace fontwire::detail
