// Justifying a line within the font's limits (ISO/IEC 9541-1, 8.7.1.19, 8.7.1.20 and 8.8.1.8).
// Lengths here are measured the way the line runs, so that an advance is positive.
#include <algorithm>

#include "base/raise.hpp"
#include "model/metrics/line/line_arithmetic.hpp"
#include "model/metrics/line/placement.hpp"
#include "tree/schema.hpp"

namespace fontwire::detail {
namespace {

/// Multiplies an escapement by `factor`, and then adds `addition`.
struct Change {
  Fraction factor = 1;
  Fraction addition = 0;

  Fraction operator()(const Fraction& length) const { return length * factor + addition; }
};

/// What a mode recommends for its word spaces, or for its letters.
struct Recommendation {
  Change design;
  Change least;
  Change greatest;
  bool states_limits = false;
};

/// The fields that hold the factor and the addition of a Change.
using ChangeFields = std::pair<std::string_view, std::string_view>;

Recommendation recommendation(const ModeIndex& mode, ChangeFields design, ChangeFields least,
                              ChangeFields greatest) {
  const Node fields = child(node_of(mode.fields), field::wrmode_properties);
  const auto read = [&](ChangeFields labels, Change change) {
    if (const Node factor = child(fields, labels.first))
      change.factor = Fraction(load_rational(factor));
    if (const Node addition = child(fields, labels.second))
      change.addition = number_of(addition, mode.font.units.per_em).value_or(0);
    return change;
  };
  const auto is_stated = [&](ChangeFields labels) {
    return child(fields, labels.first) || child(fields, labels.second);
  };
  const Change designed = read(design, {});
  return {designed, read(least, designed), read(greatest, designed),
          is_stated(least) || is_stated(greatest)};
}

/// One glyph that may be adjusted.
struct AdjustableGlyph {
  std::size_t index;
  Fraction change;  // to its escapement
  Fraction shrink;
  std::optional<Fraction> stretch;  // without limit if empty
};

/// Shares `amount` equally among `glyphs`, up to each one's limit. Returns the part left over.
Fraction spread(Vector<AdjustableGlyph>& glyphs, const Fraction& amount) {
  if (amount == 0) return 0;
  const int sign = amount < 0 ? -1 : 1;
  Fraction left = abs(amount);
  const Fraction all = left;
  const auto room = [&](const AdjustableGlyph& glyph) {
    return sign < 0 ? glyph.shrink : glyph.stretch.value_or(all);
  };
  sort_items(glyphs, {}, room);
  std::size_t waiting = glyphs.size();
  for (AdjustableGlyph& glyph : glyphs) {
    const Fraction share = std::min(room(glyph), left / waiting--);
    glyph.change += share * sign;
    left -= share;
  }
  return left * sign;
}

/// What one font of a line says of its spaces.
struct FontSpacing {
  FontSpacing(const ModeIndex& index, const std::function<std::string(char32_t)>& glyph_for)
      : mode(&index),
        words(recommendation(index, {field::dsnwordampl, field::dsnwordadd},
                             {field::minwordampl, field::minwordadd},
                             {field::maxwordampl, field::maxwordadd})),
        letters(recommendation(index, {field::dsnletterampl, field::dsnletteradd},
                               {field::minletterampl, field::minletteradd},
                               {field::maxletterampl, field::maxletteradd})) {
    for (const char32_t space : {U' ', U'\u00A0'}) {
      const Slot own = index.characters().find(space);
      const std::string name = own == no_slot && glyph_for ? glyph_for(space) : "";
      spaces.push_back(name.empty() ? own : index.glyph_names().find(name));
    }
  }

  [[nodiscard]] SpaceAdjustment kind_of(Slot glyph) const {
    const auto stated =
        mode->details(glyph).fields.space_adjustment().value_or(SpaceAdjustment::letter_space);
    const bool is_listed = std::ranges::count(spaces, glyph) != 0;
    return is_listed && stated == SpaceAdjustment::letter_space &&
                   mode->marked_word_space() == no_slot
               ? SpaceAdjustment::word_space
               : stated;
  }

  const ModeIndex* mode;
  Recommendation words;
  Recommendation letters;
  Vector<Slot> spaces;
};

class Fitter {
 public:
  Fitter(Placement& line, const MeasureOptions& options)
      : line_(line), axis_(line.mode->axis), sign_(line.mode->sign) {
    fonts_.emplace_back(*line.mode, options.glyph_for);
    for (const auto& fallback : line.fallbacks) fonts_.emplace_back(*fallback, nullptr);
  }

  void fit(const Fraction& width, bool nearest) {
    const Transform script = line_.script.value_or(Transform());
    const Fraction scale = axis_ == 0 ? script.scale.x : script.scale.y;
    if (scale <= 0)
      raise(ErrorKind::unsupported, "a script whose scale is not above 0 cannot be fitted");
    const std::size_t count = line_.steps.size() - 1;
    Fraction left = width / scale - line_.pen(count, axis_) * sign_;
    for (std::size_t i = 0; i < count; ++i) left -= add_glyph(i);
    left = spread(adjustable_letters_, spread(adjustable_spaces_, left)) * scale;
    if (left != 0 && !nearest) {
      raise(ErrorKind::out_of_range,
            "the line cannot be " + width.to_decimal(6) +
                " em long within the font's limits; the nearest is " +
                (width - left).to_decimal(6) + " em" +
                (adjustable_spaces_.empty() ? ", since it has no word space to adjust" : ""));
    }
    shift_pens();
  }

 private:
  // A font whose line runs down or to the left may give its bounds with or without their sign.
  std::pair<std::optional<Fraction>, std::optional<Fraction>> own_bounds(Glyph glyph, Units units) {
    const auto stated = [&](const std::optional<RelRational>& value) {
      return value ? std::optional(exact_(Amount::of(value, units.per_em))) : std::nullopt;
    };
    const auto low = stated(axis_ == 0 ? glyph.min_escapement_x() : glyph.min_escapement_y());
    const auto high = stated(axis_ == 0 ? glyph.max_escapement_x() : glyph.max_escapement_y());
    if (sign_ > 0 || (low.value_or(0) >= 0 && high.value_or(0) >= 0)) return {low, high};
    const auto negated = [](const auto& value) {
      return value ? std::optional(-*value) : std::nullopt;
    };
    if (low && high && *low > *high) return {negated(low), negated(high)};
    return {negated(high), negated(low)};
  }

  /// Records the glyph if it is adjustable. Returns its design escapement minus its own escapement.
  Fraction add_glyph(std::size_t index) {
    const Step& step = line_.steps[index];
    const FontSpacing& font = fonts_[step.font];
    const GlyphDetails& glyph = font.mode->details(step.glyph->slot);
    const SpaceAdjustment kind = font.kind_of(step.glyph->slot);
    const bool word = kind == SpaceAdjustment::word_space;
    if (step.role == Step::Role::mark || step.is_fixed_space ||
        (!word && kind != SpaceAdjustment::letter_space))
      return 0;
    const Recommendation& advice = word ? font.words : font.letters;
    const Fraction own =
        (exact_(step.glyph->escapement[axis_]) - exact_(step.glyph->position[axis_])) * sign_;
    const auto bounds = own_bounds(glyph.fields, font.mode->font.units);
    const auto bounded = [&](const Fraction& value) {
      const Fraction raised = std::max(value, bounds.first.value_or(value));
      return std::min(raised, bounds.second.value_or(raised));
    };
    const bool unlimited = word && !advice.states_limits;
    const Fraction design = bounded(advice.design(own));
    const Fraction least = bounded(unlimited ? design * Fraction(2, 3) : advice.least(own));
    const auto greatest = unlimited ? bounds.second : bounded(advice.greatest(own));
    const Point scales = line_.alignment_of(step.font).scale;
    const Fraction& scale = axis_ == 0 ? scales.x : scales.y;
    AdjustableGlyph adjustable = {index, (design - own) * scale,
                                  std::max<Fraction>(design - least, 0) * scale, std::nullopt};
    if (greatest) adjustable.stretch = std::max<Fraction>(*greatest - design, 0) * scale;
    (word ? adjustable_spaces_ : adjustable_letters_).push_back(adjustable);
    return adjustable.change;
  }

  // Half of a letter's change goes before the letter and half after it. Marks move with the letter.
  void shift_pens() {
    Vector<Fraction> before(line_.steps.size());
    Vector<Fraction> after(line_.steps.size());
    for (const AdjustableGlyph& word : adjustable_spaces_) after[word.index] = word.change;
    for (const AdjustableGlyph& letter : adjustable_letters_)
      before[letter.index] = after[letter.index] = letter.change / 2;
    Fraction shift;
    Fraction after_previous;
    for (std::size_t i = 0; i < before.size(); ++i) {
      if (line_.steps[i].role != Step::Role::mark)
        shift += std::exchange(after_previous, after[i]) + before[i];
      before[i] = shift * sign_;
    }
    line_.shifts = std::move(before);
    line_.shifted_axis = axis_;
  }

  Placement& line_;
  Vector<FontSpacing> fonts_;
  std::size_t axis_;
  int sign_;
  ExactFractions exact_;
  Vector<AdjustableGlyph> adjustable_spaces_;
  Vector<AdjustableGlyph> adjustable_letters_;
};

}  // namespace

void fit_line(Placement& line, const MeasureOptions& options) {
  Fitter(line, options).fit(options.fit.value_or(0), options.nearest);
}

}  // namespace fontwire::detail
