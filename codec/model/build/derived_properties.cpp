#include "model/build/derived_properties.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "base/raise.hpp"
#include "model/build/alphabets.hpp"
#include "model/metrics/glyph_summary.hpp"
#include "model/metrics/units.hpp"
#include "model/names/characters.hpp"
#include "model/names/structured_name.hpp"

namespace fontwire::detail {
namespace {

class Mean {
 public:
  void add(const Point& advance) {
    sum_ = {bounded(sum_.x + abs(advance.x)), bounded(sum_.y + abs(advance.y))};
    ++count_;
  }
  void add(const WholeAdvance& advance) {
    whole_sum_ = {whole_sum_[0] + std::abs(advance[0]), whole_sum_[1] + std::abs(advance[1])};
    ++count_;
  }
  [[nodiscard]] std::int64_t count() const { return count_; }
  [[nodiscard]] bool empty() const { return count_ == 0; }

  /// The mean, rounded to a thousandth of a relative unit, since an exact mean can exceed 32 bits.
  /// If the rounded mean still exceeds them, it is rounded to a whole unit.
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
  // Rounds a sum whose terms have grown too large. Unrelated denominators would make each sum
  // slower than the last, and the mean is rounded anyway.
  static Fraction bounded(const Fraction& sum) {
    constexpr std::int64_t steps = std::int64_t{1} << 62;
    return sum.to_rational() ? sum : (sum * steps).rounded() / steps;
  }

  Point sum_;
  WholeAdvance whole_sum_ = {};
  std::int64_t count_ = 0;
};

/// Collects the advances of a mode's letters and digits, and finds its x-height letter.
class Letters {
 public:
  Letters(const NameTable& names, Units units) : names_(&names), units_(units) {}

  void add(Glyph glyph) {
    const String name = short_name_of(*names_, glyph.name());
    const Vector<char32_t> characters = characters_of(*names_, glyph, name);
    if (characters.empty() && name != ".notdef") all_characters_known_ = false;
    for (const char32_t character : characters) {
      if (character >= '0' && character <= '9') add_digit(units_.advance(glyph));
      const std::optional<Letter> letter = letter_of(character);
      if (!letter) continue;
      Script& script = scripts_.at(letter->alphabet);
      (letter->capital ? script.capitals : script.lowercase).add(units_.advance(glyph));
      const std::size_t rank = alphabets.at(letter->alphabet).flat_lowercase.find(character);
      if (rank >= script.flat_rank) continue;
      script.flat_rank = rank;
      script.flat_letter = glyph;
    }
  }

  [[nodiscard]] Point capital_advance() const { return main_script().capitals.value(units_); }
  [[nodiscard]] Point lowercase_advance() const {
    const Script* script = lowercase_script();
    return script != nullptr ? script->lowercase.value(units_) : capital_advance();
  }
  [[nodiscard]] Point digit_advance() const {
    return digits_agree_ ? digit_.value_or(Point()) : Point();
  }

  /// A font that identifies its capitals is assumed to identify any lower case letters too.
  [[nodiscard]] bool is_known_to_lack_lowercase() const {
    return lowercase_script() == nullptr &&
           (all_characters_known_ || !main_script().capitals.empty());
  }
  /// The glyph for x, or for a similar flat-topped letter in another script.
  [[nodiscard]] std::optional<Glyph> flat_lowercase() const {
    const Script* script = lowercase_script();
    return script != nullptr ? script->flat_letter : std::nullopt;
  }

 private:
  struct Script {
    Mean capitals;
    Mean lowercase;
    std::optional<Glyph> flat_letter;
    std::size_t flat_rank = std::u32string_view::npos;

    [[nodiscard]] std::int64_t count() const { return capitals.count() + lowercase.count(); }
  };

  void add_digit(const Point& advance) {
    digits_agree_ = digits_agree_ && advance == digit_.value_or(advance);
    digit_ = advance;
  }

  // Latin, or else the script with the most letters.
  [[nodiscard]] const Script& main_script() const {
    if (scripts_[0].count() != 0) return scripts_[0];
    return *std::ranges::max_element(scripts_, {}, &Script::count);
  }

  [[nodiscard]] const Script* lowercase_script() const {
    if (!main_script().lowercase.empty()) return &main_script();
    const auto most = std::ranges::max_element(
        scripts_, {}, [](const Script& script) { return script.lowercase.count(); });
    return most->lowercase.empty() ? nullptr : &*most;
  }

  const NameTable* names_;
  Units units_;
  std::array<Script, alphabets.size()> scripts_;
  std::optional<Point> digit_;
  bool digits_agree_ = true;
  bool all_characters_known_ = true;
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

void write_averages(ModeEditor mode, const Mean& advances, const Letters& letters, Units units) {
  const auto spell = [&](const Fraction& value) { return spelled(value, units); };
  const Point all = advances.value(units);
  const Point capitals = letters.capital_advance();
  const Point lowercase = letters.lowercase_advance();
  mode.set_average_advance_x(spell(all.x)).set_average_advance_y(spell(all.y));
  mode.set_average_capital_advance_x(spell(capitals.x));
  mode.set_average_capital_advance_y(spell(capitals.y));
  mode.set_average_lowercase_advance_x(spell(lowercase.x));
  mode.set_average_lowercase_advance_y(spell(lowercase.y));
}

}  // namespace

void mend_averages(ModeEditor mode, const NameTable& names, Units units) {
  const auto is_possible = [&](std::string_view label) {
    return is_possible_average(child(node_of(mode), 1), label, units);
  };
  if (mode.glyphs().empty() || std::ranges::all_of(average_fields, is_possible)) return;
  Mean advances;
  Letters letters(names, units);
  for (const Glyph glyph : mode.glyphs()) {
    letters.add(glyph);
    advances.add(units.advance(glyph));
  }
  const auto fits = [&](const Point& mean) { return units.spell(mean.x) && units.spell(mean.y); };
  if (fits(advances.value(units)) && fits(letters.capital_advance()) &&
      fits(letters.lowercase_advance()))
    write_averages(mode, advances, letters, units);
}

void derive_extents(ModeEditor mode, Units units) {
  GlyphSummarizer summarizer(units);
  for (const Glyph glyph : mode.glyphs()) summarizer.add(glyph);
  write_summary(mode, std::move(summarizer).finish(), units);
}

void derive_average(ModeEditor mode, Units units, std::span<const std::int64_t> advances,
                    std::size_t axis) {
  Mean mean;
  for (const std::int64_t advance : advances)
    mean.add(axis == 0 ? WholeAdvance{advance, 0} : WholeAdvance{0, advance});
  const Point all = mean.value(units);
  mode.set_average_advance_x(spelled(all.x, units)).set_average_advance_y(spelled(all.y, units));
}

void derive_properties(ModeEditor mode, const NameTable& names, Units units) {
  const auto spell = [&](const Fraction& value) { return spelled(value, units); };
  Mean advances;
  Letters letters(names, units);
  GlyphSummarizer summarizer(units);
  for (const Glyph glyph : mode.glyphs()) {
    summarizer.add(glyph);
    letters.add(glyph);
    const std::optional<WholeAdvance> whole = whole_advance(glyph);
    if (whole) {
      advances.add(*whole);
    } else {
      advances.add(units.advance(glyph));
    }
  }
  write_averages(mode, advances, letters, units);
  const Point digit = letters.digit_advance();
  mode.set_tabular_advance_x(spell(digit.x)).set_tabular_advance_y(spell(digit.y));

  const GlyphSummary summary = std::move(summarizer).finish();
  write_summary(mode, summary, units);
  if (!mode.min_line_spacing()) {
    const auto [left, right] = room_around(summary.extents, Fraction(mode.direction()));
    mode.edit_min_line_spacing().set_left(spell(left)).set_right(spell(right));
  }
}

std::optional<RelRational> derived_x_height(const FontResource& font) {
  const auto capitals = font.description().cap_height();
  if (!capitals || font.modes().empty()) return std::nullopt;
  const NameTable names(font);
  const Units units = Units::of(font);
  Letters letters(names, units);
  for (const Glyph glyph : font.modes()[0].glyphs()) letters.add(glyph);
  if (letters.is_known_to_lack_lowercase()) return capitals;
  const std::optional<Glyph> flat_letter = letters.flat_lowercase();
  if (!flat_letter || Fraction(font.modes()[0].direction()) != 0) return std::nullopt;
  const Fraction top = units.extents(*flat_letter).max.y;
  return top > 0 ? units.spell(top) : std::nullopt;
}

}  // namespace fontwire::detail
