// Sizes for people, who think in points.
#pragma once

#include "fontwire/fraction.hpp"

namespace cli {

inline fontwire::Fraction in_points(const fontwire::Fraction& millimetres) {
  return millimetres / fontwire::parse_size("1pt").value();
}

}  // namespace cli
