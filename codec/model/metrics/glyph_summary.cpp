#include "model/metrics/glyph_summary.hpp"

#include <algorithm>
#include <utility>

#include "model/metrics/whole_units.hpp"

namespace fontwire::detail {

GlyphSummary summarize(List<Glyph> glyphs, Units units) {
  GlyphSummary summary;
  std::optional<Point> first;
  std::optional<WholeAdvance> previous;
  std::optional<WholeBox> whole_union;
  bool inked = false;
  const auto include = [&](const Rectangle& box) {
    Rectangle& all = summary.extents;
    if (!std::exchange(inked, true)) all = box;
    all = {{std::min(all.min.x, box.min.x), std::min(all.min.y, box.min.y)},
           {std::max(all.max.x, box.max.x), std::max(all.max.y, box.max.y)}};
  };
  for (const Glyph glyph : glyphs) {
    if (summary.monospace) {
      const std::optional<WholeAdvance> whole = whole_advance(glyph);
      if (!whole || whole != previous) {
        const Point advance = units.advance(glyph);
        summary.monospace = advance == first.value_or(advance);
        first = advance;
      }
      previous = whole;
    }
    const std::optional<WholeBox> sides = whole_extents(glyph);
    if (!sides) {
      if (const Rectangle box = units.extents(glyph); box != Rectangle()) include(box);
    } else if (const WholeBox& box = *sides; box != blank_box) {
      const WholeBox all = whole_union.value_or(box);
      whole_union = {std::min(all[0], box[0]), std::min(all[1], box[1]), std::max(all[2], box[2]),
                     std::max(all[3], box[3])};
    }
  }
  if (whole_union) {
    const auto [left, bottom, right, top] = *whole_union;
    include({{units(left), units(bottom)}, {units(right), units(top)}});
  }
  return summary;
}

}  // namespace fontwire::detail
