// The properties of a mode that follow from its glyphs (ISO/IEC 9541-1, 8.7).
#pragma once

#include "fontwire/names.hpp"
#include "model/metrics/units.hpp"

namespace fontwire::detail {

/// Sets the averages, spacing, maximum extents and, if absent, line spacing. May raise().
void derive_properties(ModeEditor mode, const NameTable& names, Units units);

/// Sets only the average escapement, for glyphs with these advances along one axis.
FONTWIRE_API void derive_average(ModeEditor mode, Units units,
                                 std::span<const std::int64_t> advances, std::size_t axis);

/// Sets only the spacing and the maximum extents.
void derive_extents(ModeEditor mode, Units units);

/// The x-height for a font that states only the height of its capitals (8.6.19): the top of its x,
/// or the height of its capitals if it is known to have no lower case.
FONTWIRE_API std::optional<RelRational> derived_x_height(const FontResource& font);

/// Derives the mode's averages again if its glyphs cannot have one of them. They stay if the new
/// ones would need more than 32 bits.
void mend_averages(ModeEditor mode, const NameTable& names, Units units);

}  // namespace fontwire::detail
