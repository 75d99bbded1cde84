#include "fontwire/fraction.hpp"

// Boost includes <iostream> and does not use it. In libstdc++ 12 that alone would link every
// locale.
#define _GLIBCXX_IOSTREAM 1
#include <boost/multiprecision/cpp_int.hpp>
#include <charconv>
#include <limits>
#include <numeric>
#include <stdexcept>

#include "base/ascii.hpp"
#include "base/containers.hpp"

namespace fontwire {
namespace {

namespace mp = boost::multiprecision;
using Wide = mp::number<mp::cpp_int_backend<0, 0, mp::signed_magnitude, mp::unchecked,
                                            detail::ScopedAllocator<mp::limb_type>>,
                        mp::et_off>;

// The smallest value has no negation, so it is kept with the big ones.
constexpr std::int64_t smallest = std::numeric_limits<std::int64_t>::min();

bool multiply(std::int64_t a, std::int64_t b, std::int64_t& product) {
  return !__builtin_mul_overflow(a, b, &product);
}

// Digits only: the library would read a leading 0 as octal.
std::optional<Wide> parse_digits(std::string_view digits) {
  if (digits.empty()) return std::nullopt;
  Wide value = 0;
  for (const char digit : digits) {
    if (!detail::is_digit(digit)) return std::nullopt;
    value = value * 10 + (digit - '0');
  }
  return value;
}

// Wide::str() would link the streams too.
std::string digits_of(Wide magnitude) {
  std::string digits;
  do {
    digits += static_cast<char>('0' + integer_modulus(magnitude, 10U));
    magnitude /= 10U;
  } while (magnitude != 0);
  return {digits.rbegin(), digits.rend()};
}

Wide power_of_ten(std::size_t exponent) { return pow(Wide(10), static_cast<unsigned>(exponent)); }

}  // namespace

struct Fraction::Big {
  Wide numerator;
  Wide denominator;

  [[nodiscard]] Wide rounded() const {
    const Wide magnitude = (2 * abs(numerator) + denominator) / (2 * denominator);
    return numerator < 0 ? -magnitude : magnitude;
  }
};

Fraction::Fraction(const Big& value) {
  if (value.denominator == 0) throw std::domain_error("a fraction over zero");
  const Wide common = gcd(value.numerator, value.denominator) * value.denominator.sign();
  Big lowest{value.numerator / common, value.denominator / common};
  constexpr std::int64_t most = std::numeric_limits<std::int64_t>::max();
  if (abs(lowest.numerator) > most || lowest.denominator > most) {
    big_ = detail::new_shared<const Big>(std::move(lowest));
    return;
  }
  numerator_ = lowest.numerator.convert_to<std::int64_t>();
  denominator_ = lowest.denominator.convert_to<std::int64_t>();
}

Fraction::Fraction(std::int64_t numerator, std::int64_t denominator) {
  if (denominator <= 0 || numerator == smallest) {
    *this = Fraction(Big{numerator, denominator});
    return;
  }
  const std::int64_t common = denominator == 1 ? 1 : std::gcd(numerator, denominator);
  numerator_ = numerator / common;
  denominator_ = denominator / common;
}

Fraction::Fraction(const Rational& value)
    : Fraction(value.numerator, value.denominator.value_or(1)) {}

Fraction::Fraction(const RelRational& value, std::uint32_t units_per_em)
    : Fraction(value.numerator, value.denominator.value_or(units_per_em)) {}

Fraction::Big Fraction::widened() const { return big_ ? *big_ : Big{numerator_, denominator_}; }

std::optional<Fraction> Fraction::parse(std::string_view text) {
  if (text.empty() || text.size() > 100) return std::nullopt;
  const int sign = text[0] == '-' ? -1 : 1;
  if (text[0] == '-' || text[0] == '+') text.remove_prefix(1);
  if (const std::size_t slash = text.find('/'); slash != std::string_view::npos) {
    const auto top = parse_digits(text.substr(0, slash));
    const auto bottom = parse_digits(text.substr(slash + 1));
    if (!top || !bottom || *bottom == 0) return std::nullopt;
    return Fraction(Big{*top * sign, *bottom});
  }
  int exponent = 0;
  if (const std::size_t e = text.find_first_of("eE"); e != std::string_view::npos) {
    const char* end = text.data() + text.size();
    // from_chars() takes a minus sign and no plus sign.
    const bool plus = text.substr(e + 1).starts_with('+') && !text.substr(e + 2).starts_with('-');
    const char* begin = text.data() + e + (plus ? 2 : 1);
    const auto [stop, failure] = std::from_chars(begin, end, exponent);
    if (failure != std::errc() || stop != end || exponent < -100 || exponent > 100)
      return std::nullopt;
    text = text.substr(0, e);
  }
  std::string digits(text);
  if (const std::size_t point = digits.find('.'); point != std::string::npos) {
    exponent -= static_cast<int>(digits.size() - point - 1);
    digits.erase(point, 1);
  }
  const auto whole = parse_digits(digits);
  if (!whole) return std::nullopt;
  if (exponent == 0 && digits.size() < 19)
    return Fraction(whole->convert_to<std::int64_t>() * sign);
  const Wide scale = power_of_ten(static_cast<std::size_t>(std::abs(exponent)));
  return Fraction(exponent < 0 ? Big{*whole * sign, scale} : Big{*whole * sign * scale, 1});
}

double Fraction::to_double() const {
  if (!big_) return static_cast<double>(numerator_) / static_cast<double>(denominator_);
  // Either term alone may be beyond a double, so divide first, keeping 64 bits of the quotient.
  const int shift =
      64 + static_cast<int>(msb(big_->denominator)) - static_cast<int>(msb(abs(big_->numerator)));
  const Wide top = abs(big_->numerator) << std::max(shift, 0);
  const Wide quotient = top / (big_->denominator << std::max(-shift, 0));
  return std::ldexp(quotient.convert_to<double>() * big_->numerator.sign(), -shift);
}

Fraction Fraction::rounded() const {
  return !big_ && denominator_ == 1 ? *this : Fraction(Big{widened().rounded(), 1});
}

std::optional<Rational> Fraction::to_rational() const {
  if (big_) return std::nullopt;
  return denominator_ == 1 ? Rational(numerator_) : Rational(numerator_, denominator_);
}

std::string Fraction::to_decimal(int places) const {
  if (!big_ && denominator_ == 1) return std::to_string(numerator_);
  const auto count = static_cast<std::size_t>(std::max(places, 0));
  Big scaled = widened();
  scaled.numerator *= power_of_ten(count);
  const Wide units = scaled.rounded();
  std::string digits = digits_of(abs(units));
  if (digits.size() <= count) digits.insert(0, count + 1 - digits.size(), '0');
  digits.insert(digits.size() - count, 1, '.');
  digits.erase(digits.find_last_not_of('0') + 1);
  if (digits.back() == '.') digits.pop_back();
  return (units < 0 ? "-" : "") + digits;
}

Fraction operator+(const Fraction& a, const Fraction& b) {
  if (!a.big_ && !b.big_) {
    const std::int64_t common = std::gcd(a.denominator_, b.denominator_);
    std::int64_t left = 0;
    std::int64_t right = 0;
    std::int64_t below = 0;
    if (multiply(a.numerator_, b.denominator_ / common, left) &&
        multiply(b.numerator_, a.denominator_ / common, right) &&
        multiply(a.denominator_, b.denominator_ / common, below) &&
        !__builtin_add_overflow(left, right, &left)) {
      return {left, below};
    }
  }
  const Fraction::Big x = a.widened();
  const Fraction::Big y = b.widened();
  return Fraction(Fraction::Big{x.numerator * y.denominator + y.numerator * x.denominator,
                                x.denominator * y.denominator});
}

Fraction operator*(const Fraction& a, const Fraction& b) {
  std::int64_t above = 0;
  std::int64_t below = 0;
  if (!a.big_ && !b.big_ && multiply(a.numerator_, b.numerator_, above) &&
      multiply(a.denominator_, b.denominator_, below)) {
    return {above, below};
  }
  const Fraction::Big x = a.widened();
  const Fraction::Big y = b.widened();
  return Fraction(Fraction::Big{x.numerator * y.numerator, x.denominator * y.denominator});
}

Fraction operator/(const Fraction& a, const Fraction& b) {
  if (!b.big_) return a * Fraction(b.denominator_, b.numerator_);
  return a * Fraction(Fraction::Big{b.big_->denominator, b.big_->numerator});
}

std::strong_ordering operator<=>(const Fraction& a, const Fraction& b) {
  std::int64_t left = 0;
  std::int64_t right = 0;
  if (!a.big_ && !b.big_ && multiply(a.numerator_, b.denominator_, left) &&
      multiply(b.numerator_, a.denominator_, right)) {
    return left <=> right;
  }
  const Fraction::Big x = a.widened();
  const Fraction::Big y = b.widened();
  return (x.numerator * y.denominator).compare(y.numerator * x.denominator) <=> 0;
}

std::string to_string(const Fraction& value) {
  if (!value.big_) {
    const std::string above = std::to_string(value.numerator_);
    return value.denominator_ == 1 ? above : above + "/" + std::to_string(value.denominator_);
  }
  const Fraction::Big terms = value.widened();
  return (terms.numerator < 0 ? "-" : "") + digits_of(abs(terms.numerator)) +
         (terms.denominator == 1 ? "" : "/" + digits_of(terms.denominator));
}

}  // namespace fontwire
