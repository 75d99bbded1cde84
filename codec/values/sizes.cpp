#include <array>

#include "base/raise.hpp"
#include "base/utf8.hpp"
#include "fontwire/metrics.hpp"

namespace fontwire {

Result<Fraction> parse_size(std::string_view text) {
  struct Unit {
    std::string_view name;
    std::int64_t numerator;
    std::int64_t denominator;
  };
  static constexpr std::array<Unit, 4> units = {
      {{"mm", 1, 1}, {"cm", 10, 1}, {"in", 127, 5}, {"pt", 127, 360}}};
  return detail::guarded([&] {
    for (const Unit& unit : units) {
      if (!detail::lower_case(text).ends_with(unit.name)) continue;
      std::string_view digits = text.substr(0, text.size() - 2);
      if (digits.ends_with(' ')) digits.remove_suffix(1);
      const auto number = Fraction::parse(digits);
      if (number && *number > 0) return *number * Fraction(unit.numerator, unit.denominator);
    }
    detail::raise(ErrorKind::usage,
                  "'" + std::string(text) + "' is not a size such as 12pt or 4mm");
  });
}

}  // namespace fontwire
