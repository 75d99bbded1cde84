// A glyph's metrics in whole relative units, where it has only those.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <utility>

#include "fontwire/fields.hpp"

namespace fontwire::detail {

// Nearly every large font has only whole relative units. Taking those as integers spares a greatest
// common divisor for each number; a glyph with any other goes through Fraction.
class WholeUnits {
 public:
  std::int64_t operator()(const std::optional<RelRational>& value) {
    if (!value) return 0;
    all_whole_ = all_whole_ && !value->denominator && std::in_range<std::int32_t>(value->numerator);
    return all_whole_ ? value->numerator : 0;
  }
  explicit operator bool() const { return all_whole_; }

 private:
  bool all_whole_ = true;
};

using WholeAdvance = std::array<std::int64_t, 2>;
using WholeBox = std::array<std::int64_t, 4>;  // least x and y, then greatest
inline constexpr WholeBox blank_box = {};

inline std::optional<WholeAdvance> whole_advance(Glyph glyph) {
  WholeUnits whole;
  const WholeAdvance advance = {whole(glyph.escapement_x()) - whole(glyph.position_x()),
                                whole(glyph.escapement_y()) - whole(glyph.position_y())};
  return whole ? std::optional(advance) : std::nullopt;
}

inline std::optional<WholeBox> whole_extents(Glyph glyph) {
  const auto box = glyph.extents();
  if (!box) return blank_box;
  WholeUnits whole;
  const WholeBox sides = {whole(box->min_x()), whole(box->min_y()), whole(box->max_x()),
                          whole(box->max_y())};
  return whole ? std::optional(sides) : std::nullopt;
}

}  // namespace fontwire::detail
