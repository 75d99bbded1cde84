#include "model/build/derived_properties.hpp"

#include <array>
#include <utility>

#include "base/raise.hpp"
#include "model/names/own_names.hpp"

namespace fontwire::detail {
namespace {

// Nearly every large font has only whole relative units. Taking those as integers spares a greatest
// common divisor for each number; a glyph with any other goes through Fraction.
class WholeNumbers {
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
constexpr WholeBox blank_box = {};

std::optional<WholeAdvance> whole_advance(Glyph glyph) {
  WholeNumbers whole;
  const WholeAdvance advance = {whole(glyph.escapement_x()) - whole(glyph.position_x()),
                                whole(glyph.escapement_y()) - whole(glyph.position_y())};
  return whole ? std::optional(advance) : std::nullopt;
}

std::optional<WholeBox> whole_extents(Glyph glyph) {
  const auto box = glyph.extents();
  if (!box) return blank_box;
  WholeNumbers whole;
  const WholeBox sides = {whole(box->min_x()), whole(box->min_y()), whole(box->max_x()),
                          whole(box->max_y())};
  return whole ? std::optional(sides) : std::nullopt;
}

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

}  // namespace

std::optional<Rational> narrow(const Fraction& value) {
  const std::optional<Rational> terms = value.to_rational();
  const bool fits = terms && std::in_range<std::int32_t>(terms->numerator) &&
                    std::in_range<std::int32_t>(terms->denominator.value_or(1));
  return fits ? terms : std::nullopt;
}

std::optional<RelRational> Units::spell(const Fraction& value) const {
  if (const auto whole = narrow(value * per_em); whole && !whole->denominator) {
    return RelRational(whole->numerator);
  }
  const auto terms = narrow(value);
  if (!terms) return std::nullopt;
  return RelRational(terms->numerator, terms->denominator.value_or(1));
}

Point Units::advance(Glyph glyph) const {
  const Units& units = *this;
  return {units(glyph.escapement_x()) - units(glyph.position_x()),
          units(glyph.escapement_y()) - units(glyph.position_y())};
}

Rectangle Units::extents(Glyph glyph) const {
  const Units& units = *this;
  const auto box = glyph.extents();
  if (!box) return {};
  return {{units(box->min_x()), units(box->min_y())}, {units(box->max_x()), units(box->max_y())}};
}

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

void derive_properties(ModeEditor mode, const NameTable& names, Units units) {
  const auto spell = [&](const Fraction& value) {
    const auto spelled = units.spell(value);
    if (!spelled) raise(ErrorKind::out_of_range, "a derived metric needs more than 32 bits");
    return *spelled;
  };
  Averages averages;
  for (const Glyph glyph : mode.glyphs()) {
    const std::optional<WholeAdvance> whole = whole_advance(glyph);
    whole ? averages.all.add(*whole) : averages.all.add(units.advance(glyph));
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

  const GlyphSummary summary = summarize(mode.glyphs(), units);
  const Rectangle& box = summary.extents;
  mode.set_spacing(summary.monospace ? Spacing::monospace : Spacing::proportional);
  mode.edit_max_extents().set_min_x(spell(box.min.x)).set_min_y(spell(box.min.y));
  mode.edit_max_extents().set_max_x(spell(box.max.x)).set_max_y(spell(box.max.y));
  if (!mode.min_line_spacing()) {
    const auto [left, right] = room_around(box, Fraction(mode.direction()));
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
