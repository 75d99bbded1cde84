// Between exact numbers and the rationals that a resource can hold.
#pragma once

#include <optional>
#include <string>

#include "fontwire/fraction.hpp"

namespace fontwire::detail {

/// The terms of `value`, if both fit 32 bits.
FONTWIRE_API std::optional<Rational> narrow(const Fraction& value);

/// As it is written: "722" or "277778/1000000".
FONTWIRE_API std::string rational_text(const Rational& value);

}  // namespace fontwire::detail
