// The fields that summarise all of a font's glyphs: count, complement, extents and spacing.
#pragma once

#include "fontwire/fields.hpp"

namespace fontwire::detail {

/// Removes the properties in which an AFM file's own totals are kept, since they would go stale.
void drop_source_totals(FontResource& font);

/// mend_averages() for each mode, unless the font is a subset.
void mend_all_averages(FontResource& font);

/// Sets the glyph count, and each mode's maximum extents and spacing. May raise().
void count_glyphs_again(FontResource& font);

/// Like count_glyphs_again(), and also lists the glyphs as the complement. A complement that
/// includes collections is kept if the number of glyphs has not changed.
void derive_all_totals(FontResource& font);

}  // namespace fontwire::detail
