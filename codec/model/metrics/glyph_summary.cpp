#include "model/metrics/glyph_summary.hpp"

#include <utility>

namespace fontwire::detail {

void GlyphSummarizer::compare_advance(Glyph glyph) {
  const std::optional<WholeAdvance> whole = whole_advance(glyph);
  if (whole && whole == whole_advance_) return;
  whole_advance_ = whole;
  const Point advance = units_.advance(glyph);
  summary_.monospace = advance == advance_.value_or(advance);
  advance_ = advance;
}

void GlyphSummarizer::add_fractional_box(Glyph glyph) {
  if (const Rectangle box = units_.extents(glyph); box != Rectangle()) include(box);
}

void GlyphSummarizer::include(const Rectangle& box) {
  Rectangle& all = summary_.extents;
  if (!std::exchange(has_extents_, true)) all = box;
  all = {{std::min(all.min.x, box.min.x), std::min(all.min.y, box.min.y)},
         {std::max(all.max.x, box.max.x), std::max(all.max.y, box.max.y)}};
}

GlyphSummary GlyphSummarizer::finish() && {
  const auto [left, bottom, right, top] = whole_union_;
  if (left != INT64_MAX) include({{units_(left), units_(bottom)}, {units_(right), units_(top)}});
  return std::move(summary_);
}

}  // namespace fontwire::detail
