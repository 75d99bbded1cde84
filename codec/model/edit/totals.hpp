// What a resource says of its glyphs as a whole.
#pragma once

#include "fontwire/fields.hpp"

namespace fontwire::detail {

/// Removes the properties in which an AFM file's own totals are kept, since they would go stale.
void drop_source_totals(FontResource& font);

/// Sets the glyph count, and each mode's maximum extents and spacing. May raise().
void count_glyphs_again(FontResource& font);

/// The same, and lists the glyphs as the complement. One that names collections stays if their
/// number has not changed.
void derive_all_totals(FontResource& font);

}  // namespace fontwire::detail
