// Values on a stream. They are in a file of their own, so that a program which prints none links
// neither streams nor locales.
#include <ostream>

#include "fontwire/fraction.hpp"
#include "values/numbers.hpp"

namespace fontwire {

std::ostream& operator<<(std::ostream& out, const Error& error) { return out << to_string(error); }
std::ostream& operator<<(std::ostream& out, const Text& text) { return out << to_string(text); }

std::ostream& operator<<(std::ostream& out, const Fraction& value) {
  return out << to_string(value);
}

std::ostream& operator<<(std::ostream& out, const Rational& value) {
  return out << detail::rational_text(value);
}

std::ostream& operator<<(std::ostream& out, const RelRational& value) {
  return out << (value.denominator ? Rational(value.numerator, *value.denominator)
                                   : Rational(value.numerator));
}

}  // namespace fontwire
