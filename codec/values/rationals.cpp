#include "values/rationals.hpp"

#include <ostream>
#include <utility>

namespace fontwire {

std::optional<Rational> detail::narrow(const Fraction& value) {
  const std::optional<Rational> terms = value.to_rational();
  const bool fits = terms && std::in_range<std::int32_t>(terms->numerator) &&
                    std::in_range<std::int32_t>(terms->denominator.value_or(1));
  return fits ? terms : std::nullopt;
}

std::string detail::rational_text(const Rational& value) {
  const std::string above = std::to_string(value.numerator);
  return value.denominator ? above + "/" + std::to_string(*value.denominator) : above;
}

std::ostream& operator<<(std::ostream& out, const Rational& value) {
  return out << detail::rational_text(value);
}

std::ostream& operator<<(std::ostream& out, const RelRational& value) {
  return out << (value.denominator ? Rational(value.numerator, *value.denominator)
                                   : Rational(value.numerator));
}

}  // namespace fontwire
