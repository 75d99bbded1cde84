// Tables that are shorter than the font's glyphs need. FreeType and HarfBuzz read what is missing
// as zeros, without a word.
#pragma once

#include "formats/opentype/face.hpp"

namespace fontwire::detail::opentype {

/// Raises unless every glyph has its horizontal advance. Remarks on outlines that are not there.
void check_glyph_tables(Face& face);
/// Remarks on it if they are there but damaged.
bool has_vertical_metrics(Face& face);

}  // namespace fontwire::detail::opentype
