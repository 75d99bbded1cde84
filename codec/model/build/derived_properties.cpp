#include "model/build/derived_properties.hpp"

#include <array>
#include <utility>

#include "base/raise.hpp"
#include "model/metrics/glyph_summary.hpp"
#include "model/metrics/units.hpp"
#include "model/metrics/whole_units.hpp"
#include "model/names/characters.hpp"

namespace fontwire::detail {
namespace {

class Mean {
 public:
  void add(const Point& advance) {
    sum_ = {sum_.x + abs(advance.x), sum_.y + abs(advance.y)};
    ++count_;
  }
  void add(const WholeAdvance& advance) {
    whole_sum_ = {whole_sum_[0] + std::abs(advance[0]), whole_sum_[1] + std::abs(advance[1])};
    ++count_;
  }
  [[nodiscard]] bool empty() const { return count_ == 0; }

  /// To the nearest thousandth of a relative unit, since an exact mean can pass 32 bits. Where even
  /// that does, to the nearest unit.
  [[nodiscard]] Point value(Units units) const {
    const auto round = [&](const Fraction& sum) {
      const Fraction steps = std::int64_t{units.per_em} * 1000;
      const Fraction mean = empty() ? sum : sum / count_;
      const Fraction fine = (mean * steps).rounded() / steps;
      return units.spell(fine) ? fine : (mean * units.per_em).rounded() / units.per_em;
    };
    return {round(sum_.x + units(whole_sum_[0])), round(sum_.y + units(whole_sum_[1]))};
  }

 private:
  Point sum_;
  WholeAdvance whole_sum_ = {};
  std::int64_t count_ = 0;
};

struct Averages {
  Mean all;
  Mean lowercase;
  Mean capitals;
  std::optional<Point> digit;
  bool digits_agree = true;

  void add(const Point& advance, char32_t character) {
    if (character >= 'a' && character <= 'z') lowercase.add(advance);
    if (character >= 'A' && character <= 'Z') capitals.add(advance);
    if (character < '0' || character > '9') return;
    digits_agree = digits_agree && advance == digit.value_or(advance);
    digit = advance;
  }
};

// The room to the left and right of the alignment line, facing the way the text runs.
std::pair<Fraction, Fraction> room_around(const Rectangle& box, const Fraction& direction) {
  if (direction == 180) return {-box.min.y, box.max.y};
  if (direction == 270) return {box.max.x, -box.min.x};
  return {box.max.y, -box.min.y};
}

RelRational spelled(const Fraction& value, Units units) {
  const auto result = units.spell(value);
  if (!result) raise(ErrorKind::out_of_range, "a derived metric needs more than 32 bits");
  return *result;
}

void write_summary(ModeEditor mode, const GlyphSummary& summary, Units units) {
  const auto spell = [&](const Fraction& value) { return spelled(value, units); };
  const Rectangle& box = summary.extents;
  mode.set_spacing(summary.monospace ? Spacing::monospace : Spacing::proportional);
  mode.edit_max_extents().set_min_x(spell(box.min.x)).set_min_y(spell(box.min.y));
  mode.edit_max_extents().set_max_x(spell(box.max.x)).set_max_y(spell(box.max.y));
}

}  // namespace

void derive_extents(ModeEditor mode, Units units) {
  GlyphSummarizer summarizer(units);
  for (const Glyph glyph : mode.glyphs()) summarizer.add(glyph);
  write_summary(mode, std::move(summarizer).finish(), units);
}

void derive_properties(ModeEditor mode, const NameTable& names, Units units) {
  const auto spell = [&](const Fraction& value) { return spelled(value, units); };
  Averages averages;
  GlyphSummarizer summarizer(units);
  for (const Glyph glyph : mode.glyphs()) {
    summarizer.add(glyph);
    const std::optional<WholeAdvance> whole = whole_advance(glyph);
    if (whole) {
      averages.all.add(*whole);
    } else {
      averages.all.add(units.advance(glyph));
    }
    for (const char32_t character : characters_of(names, glyph, names.short_name(glyph.name()))) {
      if (character <= 'z') averages.add(units.advance(glyph), character);
    }
  }
  const Point all = averages.all.value(units);
  const Point capitals = averages.capitals.value(units);
  const Point lowercase = averages.lowercase.empty() ? capitals : averages.lowercase.value(units);
  const Point digit = averages.digits_agree ? averages.digit.value_or(Point()) : Point();
  mode.set_average_advance_x(spell(all.x)).set_average_advance_y(spell(all.y));
  mode.set_average_capital_advance_x(spell(capitals.x));
  mode.set_average_capital_advance_y(spell(capitals.y));
  mode.set_average_lowercase_advance_x(spell(lowercase.x));
  mode.set_average_lowercase_advance_y(spell(lowercase.y));
  mode.set_tabular_advance_x(spell(abs(digit.x))).set_tabular_advance_y(spell(abs(digit.y)));

  const GlyphSummary summary = std::move(summarizer).finish();
  write_summary(mode, summary, units);
  if (!mode.min_line_spacing()) {
    const auto [left, right] = room_around(summary.extents, Fraction(mode.direction()));
    mode.edit_min_line_spacing().set_left(spell(left)).set_right(spell(right));
  }
}

void derive_x_height(DescriptionEditor description, Mode mode, const NameTable& names) {
  const auto capitals = description.cap_height();
  if (!capitals || description.x_height()) return;
  for (const Glyph glyph : mode.glyphs()) {
    for (const char32_t character : characters_of(names, glyph, names.short_name(glyph.name()))) {
      if (character >= 'a' && character <= 'z') return;
    }
  }
  description.set_x_height(*capitals);
}

}  // namespace fontwire::detail
