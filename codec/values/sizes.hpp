// A resource gives its sizes in millimetres, and most fonts and people give them in points.
#pragma once

#include "fontwire/fraction.hpp"

namespace fontwire::detail {

/// A point is 1/72 inch.
inline Fraction millimetres_per_point() { return {127, 360}; }
inline Fraction from_points(const Fraction& points) { return points * millimetres_per_point(); }
inline Fraction to_points(const Fraction& size) { return size / millimetres_per_point(); }

}  // namespace fontwire::detail
