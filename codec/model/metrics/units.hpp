// What a font's numbers mean: fractions of the body size, and the defaults of absent fields
// (ISO/IEC 9541-1, 8.2).
#pragma once

#include <optional>

#include "fontwire/fraction.hpp"
#include "fontwire/metrics.hpp"
#include "tree/schema.hpp"

namespace fontwire::detail {

/// A font's relative rationals as numbers, and back. `per_em` must not be 0.
struct FONTWIRE_API Units {
  std::uint32_t per_em;

  /// Raises if the font has relunits 0.
  static Units of(const FontResource& font);

  /// Absent is 0.
  [[nodiscard]] Fraction operator()(const std::optional<RelRational>& value) const {
    return value ? Fraction(*value, per_em) : Fraction();
  }
  /// The shortest exact spelling of a fraction of the body size. Empty if it passes 32 bits.
  [[nodiscard]] std::optional<RelRational> spell(const Fraction& value) const;

  [[nodiscard]] Point advance(Glyph glyph) const;
  [[nodiscard]] Rectangle extents(Glyph glyph) const;
  /// Of a variant script or an alignment.
  template <class Item>
  [[nodiscard]] Transform transform(Item item) const {
    return {{(*this)(item.offset_x()), (*this)(item.offset_y())},
            {Fraction(item.scale_x().value_or(1)), Fraction(item.scale_y().value_or(1))}};
  }
};

/// The relunits of a resource or reference, or 1.
std::uint32_t units_of(Node root);

/// For an integer or a rational. With `per_em` 0, a number over it has no value.
std::optional<Fraction> number_of(Node node, std::uint32_t per_em);

/// The number that a member has when it is absent, if it has one.
std::optional<Fraction> default_of(const Member& member);

}  // namespace fontwire::detail
