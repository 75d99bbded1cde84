// The properties of a mode that follow from its glyphs (ISO/IEC 9541-1, 8.7).
#pragma once

#include "fontwire/names.hpp"
#include "model/metrics/units.hpp"

namespace fontwire::detail {

/// Sets the averages, spacing, maximum extents and, if absent, line spacing. May raise().
void derive_properties(ModeEditor mode, const NameTable& names, Units units);

/// Only the spacing and the maximum extents.
void derive_extents(ModeEditor mode, Units units);

/// A font with no lower case that states no x-height has that of its capitals (8.6.19).
void derive_x_height(DescriptionEditor description, Mode mode, const NameTable& names);

}  // namespace fontwire::detail
