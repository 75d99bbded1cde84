// Removes what neither measuring nor line spacing uses.
//
// What is left conforms as a font attribute set, and not as a resource, whose glyphs need extents.
// It keeps the few fields that the syntax of a resource requires, so that it decodes as either type
// and every function that takes a font takes it too. Of those, the averages and the maximum extents
// are 0, which is what they would mean if they were absent.
#pragma once

#include "fontwire/names.hpp"

namespace fontwire::detail {

/// The font's marks and left-out rules are removed too, so the caller must write them again.
void keep_only_widths(FontResource& font);
void keep_only_widths(GlyphEditor glyph, const NameTable& names);

}  // namespace fontwire::detail
