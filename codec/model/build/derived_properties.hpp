// The properties of a mode that follow from its glyphs (ISO/IEC 9541-1, 8.7).
#pragma once

#include <optional>

#include "fontwire/metrics.hpp"
#include "fontwire/names.hpp"

namespace fontwire::detail {

/// A font's relative rationals as numbers, and back. `per_em` must not be 0.
struct FONTWIRE_API Units {
  std::uint32_t per_em;

  /// Absent is 0.
  [[nodiscard]] Fraction operator()(const std::optional<RelRational>& value) const {
    return value ? Fraction(*value, per_em) : Fraction();
  }
  /// The shortest exact spelling of a fraction of the body size. Empty if it passes 32 bits.
  [[nodiscard]] std::optional<RelRational> spell(const Fraction& value) const;

  [[nodiscard]] Point advance(Glyph glyph) const;
  [[nodiscard]] Rectangle extents(Glyph glyph) const;
};

/// The terms of `value`, if both fit 32 bits.
FONTWIRE_API std::optional<Rational> narrow(const Fraction& value);

/// What `check` compares with a mode's own claims, and the builder writes.
struct GlyphSummary {
  Rectangle extents;  // the union over the glyphs that are not blank
  bool monospace = true;
};

GlyphSummary summarize(List<Glyph> glyphs, Units units);

/// Sets the averages, spacing, maximum extents and, if absent, line spacing. May raise().
void derive_properties(ModeEditor mode, const NameTable& names, Units units);

/// A font with no lower case that states no x-height has that of its capitals (8.6.19).
void derive_x_height(DescriptionEditor description, Mode mode, const NameTable& names);

}  // namespace fontwire::detail
