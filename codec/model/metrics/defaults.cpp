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
  if (label == field::dsnwordampl || label == field::dsnletterampl) return 1;
  if (label == field::dsnwordadd || label == field::dsnletteradd) return 0;
  static constexpr std::array zeros = {field::px,   field::py,   field::ex,   field::ey,
                                       field::minx, field::miny, field::maxx, field::maxy};
  if (std::ranges::find(zeros, label) != zeros.end() || label.starts_with("avg") ||
      label.starts_with("tabesc") || label.find("offset") != std::string_view::npos) {
    return 0;
  }
  return std::nullopt;
}

}  // namespace fontwire::detail
