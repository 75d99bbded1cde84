// Between exact numbers and what a resource holds: rationals of 32 bits, and sizes in millimetres.
#pragma once

#include <optional>
#include <string>

#include "fontwire/fraction.hpp"

namespace fontwire::detail {

/// The terms of `value`, if both fit 32 bits.
FONTWIRE_API std::optional<Rational> narrow(const Fraction& value);

/// As it is written: "722" or "277778/1000000".
FONTWIRE_API std::string rational_text(const Rational& value);

/// A point is 1/72 inch.
inline Fraction millimetres_per_point() { return {127, 360}; }
inline Fraction from_points(const Fraction& points) { return points * millimetres_per_point(); }
inline Fraction to_points(const Fraction& size) { return size / millimetres_per_point(); }

}  // namespace fontwire::detail
