#include "model/metrics/defaults.hpp"

#include <algorithm>
#include <array>

#include "fontwire/fields.hpp"

namespace fontwire::detail {

std::optional<Fraction> default_of(const Member& member) {
  const std::string_view label = member.label;
  if (!member.optional) return std::nullopt;
  if (member.type == TypeId::e_code) return static_cast<int>(SpaceAdjustment::letter_space);
  if (label.starts_with("vsscale") || label.starts_with("alignscale") ||
      label.ends_with("anascale"))
    return 1;
  if (label == "dsnwordampl" || label == "dsnletterampl") return 1;
  if (label == "dsnwordadd" || label == "dsnletteradd") return 0;
  static constexpr std::array zeros = {"px", "py", "ex", "ey", "minx", "miny", "maxx", "maxy"};
  if (std::ranges::find(zeros, label) != zeros.end() || label.starts_with("avg") ||
      label.starts_with("tabesc") || label.find("offset") != std::string_view::npos) {
    return 0;
  }
  return std::nullopt;
}

}  // namespace fontwire::detail
