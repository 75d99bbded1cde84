#include "formats/afm/numbers.hpp"

#include "model/metrics/units.hpp"
#include "values/numbers.hpp"

namespace fontwire::detail::afm {
namespace {

constexpr std::int64_t finest_scale = 1000000;

// A decimal keeps its digits where they fit: 277.778 is 277778/1000000.
std::optional<RelRational> spell_length(const Fraction& value) {
  for (std::int64_t scale = 1; scale <= finest_scale; scale *= 10) {
    const auto digits = narrow(value * scale);
    if (!digits || digits->denominator) continue;
    return scale == 1 ? RelRational(digits->numerator)
                      : RelRational(digits->numerator, scale * units_per_em);
  }
  return Units{units_per_em}.spell(value / units_per_em);
}

}  // namespace

template <class Spell>
auto Numbers::nearest(std::uint64_t line, std::string_view key, const Fraction& value,
                      Spell spell) {
  if (const auto exact = spell(value)) return *exact;
  for (std::int64_t scale = finest_scale; scale != 0 && abs(value) <= INT32_MAX; scale /= 10) {
    if (const auto near = spell((value * scale).rounded() / scale)) {
      remarks_->add("digits",
                    {.message = "a number with too many digits is rounded: " + value.to_decimal(20),
                     .path = std::string(key),
                     .line = line});
      return *near;
    }
  }
  refuse(line, key, value.to_decimal(20) + " is too large for a 32-bit number",
         ErrorKind::out_of_range);
}

Rational Numbers::plain(std::uint64_t line, std::string_view key, const Fraction& value) {
  return nearest(line, key, value, narrow);
}

RelRational Numbers::length(std::uint64_t line, std::string_view key, const Fraction& value) {
  return nearest(line, key, value, spell_length);
}

}  // namespace fontwire::detail::afm
