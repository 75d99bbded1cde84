// Exact arithmetic on a font's rationals.
#pragma once

#include <compare>
#include <cstdint>
#include <iosfwd>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "fontwire/values.hpp"

namespace fontwire {

/// A rational number in lowest terms. It grows beyond 64 bits rather than overflow.
/// A zero denominator or divisor throws std::domain_error.
class FONTWIRE_API Fraction {
 public:
  Fraction() = default;
  Fraction(std::integral auto whole) : Fraction(static_cast<std::int64_t>(whole), 1) {
    if (whole > 0 && static_cast<std::int64_t>(whole) < 0)
      *this -= Fraction(INT64_MIN, 1) * Fraction(2, 1);
  }
  Fraction(std::int64_t numerator, std::int64_t denominator);
  explicit Fraction(const Rational& value);
  /// As a fraction of the body size.
  Fraction(const RelRational& value, std::uint32_t units_per_em);
  /// From "12", "-0.25", "1e-3" or "127/36", of at most 100 characters.
  static std::optional<Fraction> parse(std::string_view text);

  [[nodiscard]] double to_double() const;
  /// The nearest whole number; halves go away from zero.
  [[nodiscard]] Fraction rounded() const;
  /// Empty if a term needs more than 64 bits. A whole number has no denominator.
  [[nodiscard]] std::optional<Rational> to_rational() const;
  /// Rounded to at most `places` decimals, without trailing zeros.
  [[nodiscard]] std::string to_decimal(int places) const;

  friend FONTWIRE_API Fraction operator+(const Fraction& a, const Fraction& b);
  friend FONTWIRE_API Fraction operator*(const Fraction& a, const Fraction& b);
  friend FONTWIRE_API Fraction operator/(const Fraction& a, const Fraction& b);
  friend FONTWIRE_API std::strong_ordering operator<=>(const Fraction& a, const Fraction& b);
  /// "3" or "361/500".
  friend FONTWIRE_API std::string to_string(const Fraction& value);
  friend bool operator==(const Fraction& a, const Fraction& b) { return std::is_eq(a <=> b); }
  friend Fraction operator-(const Fraction& a) { return a * -1; }
  friend Fraction operator-(const Fraction& a, const Fraction& b) { return a + -b; }
  friend Fraction abs(const Fraction& a) { return a < Fraction() ? -a : a; }
  Fraction& operator+=(const Fraction& other) { return *this = *this + other; }
  Fraction& operator-=(const Fraction& other) { return *this = *this - other; }

 private:
  struct Big;
  explicit Fraction(const Big& value);
  [[nodiscard]] Big widened() const;

  std::int64_t numerator_ = 0;
  std::int64_t denominator_ = 1;
  std::shared_ptr<const Big> big_;  // replaces the two terms when they need over 64 bits
};

FONTWIRE_API std::string to_string(const Fraction& value);
FONTWIRE_API std::ostream& operator<<(std::ostream& out, const Fraction& value);

/// Millimetres from "12pt", "4mm", "0.5in" or "1cm". A point is 1/72 inch.
FONTWIRE_API Result<Fraction> parse_size(std::string_view text);

}  // namespace fontwire
