// What all the glyphs of a mode add up to.
#pragma once

#include <algorithm>

#include "model/metrics/units.hpp"
#include "model/metrics/whole_units.hpp"

namespace fontwire::detail {

/// What `check` compares with a mode's own claims, and the builder writes.
struct GlyphSummary {
  Rectangle extents;  // the union over the glyphs that are not blank
  bool monospace = true;
};

class GlyphSummarizer {
 public:
  explicit GlyphSummarizer(Units units) : units_(units) {}

  void add(Glyph glyph) {
    if (summary_.monospace) compare_advance(glyph);
    const std::optional<WholeBox> box = whole_extents(glyph);
    if (!box) return add_fractional_box(glyph);
    const auto [left, bottom, right, top] = *box;
    if ((left | bottom | right | top) == 0) return;
    whole_ = {std::min(whole_[0], left), std::min(whole_[1], bottom), std::max(whole_[2], right),
              std::max(whole_[3], top)};
  }

  GlyphSummary finish() &&;

 private:
  void compare_advance(Glyph glyph);
  void add_fractional_box(Glyph glyph);
  void include(const Rectangle& box);

  Units units_;
  GlyphSummary summary_;
  bool inked_ = false;
  WholeBox whole_ = {INT64_MAX, INT64_MAX, INT64_MIN,
                     INT64_MIN};  // the union of those in whole units
  std::optional<Point> advance_;
  std::optional<WholeAdvance> whole_advance_;  // of the last glyph
};

}  // namespace fontwire::detail
