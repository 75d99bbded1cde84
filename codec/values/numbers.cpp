#include "values/numbers.hpp"

#include <utility>

#include "base/ascii.hpp"
#include "base/raise.hpp"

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

Result<Fraction> parse_size(std::string_view text) {
  using namespace detail;
  return guarded([&] {
    const std::pair<std::string_view, Fraction> units[] = {
        {"mm", 1}, {"cm", 10}, {"in", from_points(72)}, {"pt", from_points(1)}};
    for (const auto& [name, millimetres] : units) {
      if (!lower_case(text).ends_with(name)) continue;
      std::string_view digits = text.substr(0, text.size() - name.size());
      if (digits.ends_with(' ')) digits.remove_suffix(1);
      const auto number = Fraction::parse(digits);
      if (number && *number > 0) return *number * millimetres;
    }
    raise(ErrorKind::usage, "'" + std::string(text) + "' is not a size such as 12pt or 4mm");
  });
}

}  // namespace fontwire
