// Summarizes the glyphs of a mode: the union of their extents, and whether they are monospaced.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>
#include <utility>

#include "fontwire/fields.hpp"
#include "model/metrics/units.hpp"

namespace fontwire::detail {

// Reads lengths as integers, which saves a greatest common divisor for each. Nearly every large
// font has only whole relative units. After any other length this object converts to false, and the
// caller must use Fraction for that glyph.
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

/// The builder writes these values into a mode, and `check` compares them with what a mode states.
struct GlyphSummary {
  Rectangle extents;  // the union over the glyphs that are not blank
  bool monospace = true;
  bool has_reversed_extents = false;  // a least edge lies beyond a greatest
};

/// The fields of a mode that hold an average of absolute advances.
inline constexpr std::array average_fields = {field::avgescx,    field::avgescy,
                                              field::avglcescx,  field::avglcescy,
                                              field::avgcapescx, field::avgcapescy};

/// Whether the mode's glyphs could have the average in its field `label`, however that is weighted.
/// One that is absent or negative counts as possible.
bool is_possible_average(Node modal_properties, std::string_view label, Units units);

class GlyphSummarizer {
 public:
  explicit GlyphSummarizer(Units units) : units_(units) {}

  void add(Glyph glyph) {
    if (summary_.monospace) compare_advance(glyph);
    const std::optional<WholeBox> box = whole_extents(glyph);
    if (!box) return add_fractional_box(glyph);
    const auto [left, bottom, right, top] = *box;
    if ((left | bottom | right | top) == 0) return;
    if (left > right || bottom > top) summary_.has_reversed_extents = true;
    whole_union_ = {std::min(whole_union_[0], left), std::min(whole_union_[1], bottom),
                    std::max(whole_union_[2], right), std::max(whole_union_[3], top)};
  }

  GlyphSummary finish() &&;

 private:
  void compare_advance(Glyph glyph);
  void add_fractional_box(Glyph glyph);
  void include(const Rectangle& box);

  Units units_;
  GlyphSummary summary_;
  bool has_extents_ = false;
  // The union of the extents that are in whole relative units.
  WholeBox whole_union_ = {INT64_MAX, INT64_MAX, INT64_MIN, INT64_MIN};
  std::optional<Point> advance_;
  std::optional<WholeAdvance> whole_advance_;  // of the last glyph
};

}  // namespace fontwire::detail
