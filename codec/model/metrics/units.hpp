// What a font's numbers mean: fractions of the body size, and the defaults of absent fields
// (ISO/IEC 9541-1, 8.2).
#pragma once

#include <optional>

#include "fontwire/fraction.hpp"
#include "fontwire/metrics.hpp"
#include "tree/schema.hpp"

namespace fontwire::detail {

/// Converts a font's relative rationals to fractions and back. `per_em` must not be 0.
struct FONTWIRE_API Units {
  std::uint32_t per_em;

  /// Raises if the font has relunits 0.
  static Units of(const FontResource& font);

  /// An absent value counts as 0.
  [[nodiscard]] Fraction operator()(const std::optional<RelRational>& value) const {
    return value ? Fraction(*value, per_em) : Fraction();
  }
  /// The shortest exact RelRational for a fraction of the body size. Empty if it exceeds 32 bits.
  [[nodiscard]] std::optional<RelRational> spell(const Fraction& value) const;

  [[nodiscard]] Point advance(Glyph glyph) const;
  [[nodiscard]] Rectangle extents(Glyph glyph) const;
  /// The offset and scale of `item`, which is a variant script or an alignment.
  template <class Item>
  [[nodiscard]] Transform transform(Item item) const {
    return {{(*this)(item.offset_x()), (*this)(item.offset_y())},
            {Fraction(item.scale_x().value_or(1)), Fraction(item.scale_y().value_or(1))}};
  }
};

inline Point scaled(const Point& point, const Point& scale) {
  return {point.x * scale.x, point.y * scale.y};
}
inline Point moved(const Point& point, const Point& offset) {
  return {point.x + offset.x, point.y + offset.y};
}
/// Turns by whole quarters.
inline Point turned_clockwise(Point point, std::uint32_t degrees) {
  for (std::uint32_t left = degrees % 360 / 90; left != 0; --left) point = {point.y, -point.x};
  return point;
}

/// Whether `size` lies in the font's range. A font whose greatest size is 0 states no range.
inline bool is_designed_for(Description font, const Fraction& size) {
  const Fraction greatest(font.max_size());
  return greatest == 0 || (Fraction(font.min_size()) <= size && size <= greatest);
}

/// The relunits of a resource or reference, or 1 if it states none.
std::uint32_t units_of(Node root);

/// The value of an integer or rational node. Empty for any other node, or if the denominator is 0,
/// as it is for a number in relative units when `per_em` is 0.
std::optional<Fraction> number_of(Node node, std::uint32_t per_em);

/// The default value of an absent numeric member, or empty if it has no default.
std::optional<Fraction> default_of(const Member& member);

}  // namespace fontwire::detail
