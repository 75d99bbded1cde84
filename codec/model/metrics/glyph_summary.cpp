#include "model/metrics/glyph_summary.hpp"

#include <utility>

namespace fontwire::detail {

// Some advance must be at most as large, and some at least as large.
bool is_possible_average(Node modal_properties, std::string_view label, Units units) {
  const Node stated = child(modal_properties, label);
  if (!stated) return true;
  const Fraction average = number_of(stated, units.per_em).value_or(0);
  // A font without lower case or capitals has 0 for them.
  if (average < 0 || (average == 0 && label != field::avgescx && label != field::avgescy))
    return true;
  const Fraction rounding(1, 1000);
  const Fraction low = average - rounding;
  const Fraction high = average + rounding;
  bool has_less = false;
  bool has_more = false;
  for (const Glyph glyph :
       List<Glyph>(child(child(modal_properties, field::glyphmetrics), field::gmetric))) {
    const Point advance = units.advance(glyph);
    const Fraction length = abs(label.ends_with('x') ? advance.x : advance.y);
    has_less = has_less || length <= high;
    has_more = has_more || length >= low;
    if (has_less && has_more) return true;
  }
  return false;
}

void GlyphSummarizer::compare_advance(Glyph glyph) {
  const std::optional<WholeAdvance> whole = whole_advance(glyph);
  if (whole && whole == whole_advance_) return;
  whole_advance_ = whole;
  const Point advance = units_.advance(glyph);
  summary_.monospace = advance == advance_.value_or(advance);
  advance_ = advance;
}

void GlyphSummarizer::add_fractional_box(Glyph glyph) {
  const Rectangle box = units_.extents(glyph);
  if (box.min.x > box.max.x || box.min.y > box.max.y) summary_.has_reversed_extents = true;
  if (box != Rectangle()) include(box);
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
