// Setting a line: ligatures, then the spacing of ISO/IEC 9541-1, 8.8.1.6.
#include <algorithm>

#include "base/hex.hpp"
#include "base/inline.hpp"
#include "base/raise.hpp"
#include "base/utf8.hpp"
#include "model/metrics/index/font_index.hpp"
#include "model/metrics/line_arithmetic.hpp"
#include "model/metrics/pair_spacing.hpp"

namespace fontwire {

using namespace detail;

/// A measured line. Entry i is the pen at glyph i, and one more entry is its end.
struct detail::Placement {
  struct Step {
    const GlyphSpacing* glyph;
    std::uint32_t half_corrections;  // how many halves of the scale correction lie before it
  };

  std::shared_ptr<const ModeIndex> mode;
  std::vector<Step> steps;
  std::vector<std::array<std::int64_t, 2>> multiples;  // of 1/denominator
  std::int64_t denominator = 1;
  std::vector<std::array<Fraction, 2>> fractions;  // in their place, if 64 bits do not suffice
  Point correction;
};

namespace {

using Steps = std::vector<Placement::Step>;
using Chosen = std::vector<const AdjustmentSpacing*>;

bool follows(const std::vector<Slot>& successors, std::span<const Placement::Step> rest) {
  if (successors.size() > rest.size()) return false;
  for (std::size_t i = 0; i < successors.size(); ++i) {
    if (successors[i] != rest[i].glyph->slot) return false;
  }
  return true;
}

// A ligature is looked up again as a first glyph: AFM files reach ffi by way of ff.
void form_ligatures(const ModeIndex& mode, Steps& steps) {
  std::size_t kept = 0;
  for (std::size_t next = 0; next < steps.size();) {
    const GlyphSpacing* glyph = steps[next++].glyph;
    while (!glyph->ligatures.empty()) {
      const auto found = std::ranges::find_if(glyph->ligatures, [&](const LigatureEntry& entry) {
        return follows(entry.successors, std::span(steps).subspan(next));
      });
      if (found == glyph->ligatures.end()) break;
      next += found->successors.size();
      glyph = &mode.spacing(mode.spacings(), found->result);
    }
    steps[kept++].glyph = glyph;
  }
  steps.resize(kept);
}

[[noreturn]] void refuse_adjustment(const std::string& name, const Adjustments& adjustments) {
  const std::vector<std::string_view> known = adjustments.names().short_names();
  std::string message = "the mode has no adjustment '" + name + "'";
  for (std::size_t i = 0; i < known.size() && i < 12; ++i)
    message.append(i == 0 ? "; it has " : ", ").append(known[i]);
  raise(ErrorKind::not_found, message);
}

Chosen choose_adjustments(const ModeIndex& mode, const MeasureOptions& options) {
  Chosen chosen;
  if (!options.adjust) return chosen;
  const Adjustments& all = mode.adjustments();
  if (options.adjustments.empty() && all.kern() != no_slot) chosen.push_back(&all[all.kern()]);
  for (const std::string& name : options.adjustments) {
    const Slot slot = all.names().find_as_typed(name);
    if (slot == no_slot) refuse_adjustment(name, all);
    chosen.push_back(&all[slot]);
  }
  return chosen;
}

// Linear between the points, and constant outside them.
Fraction scale_correction(const AxisAdjustment& axis, const Fraction& size) {
  const auto& points = axis.scale_points;
  if (points.empty()) return 0;
  const auto above =
      std::ranges::find_if(points, [&](const auto& point) { return point.first > size; });
  if (above == points.begin()) return above->second;
  const auto& [from, amount] = *std::prev(above);
  if (above == points.end()) return amount;
  return amount + (above->second - amount) * (size - from) / (above->first - from);
}

template <class Arithmetic>
class LineSetter {
 public:
  using Number = typename Arithmetic::Number;
  using Pen = std::array<Number, 2>;

  LineSetter(Arithmetic& number, std::uint32_t per_em) : number_(number), per_em_(per_em) {}

  /// The last of `steps` stands for the end of the line.
  std::vector<Pen> set(const Chosen& adjustments, Steps& steps) {
    std::vector<Pen> pens(steps.size());
    Pen pen = {0, 0};
    std::uint32_t halves = 0;
    for (std::size_t i = 0; i + 1 < steps.size(); ++i) {
      const GlyphSpacing& glyph = *steps[i].glyph;
      for (std::size_t k = 0; i != 0 && k < adjustments.size(); ++k) {
        kern(pen, *adjustments[k], *steps[i - 1].glyph, glyph);
      }
      const std::uint32_t half = glyph.letter_space ? 1 : 0;
      steps[i].half_corrections = halves + half;
      halves += 2 * half;
      pens[i] = pen;
      pen[0] += number_(glyph.escapement[0]);
      pen[1] += number_(glyph.escapement[1]);
      if (glyph.has_position) {
        pen[0] -= number_(glyph.position[0]);
        pen[1] -= number_(glyph.position[1]);
      }
    }
    steps.back().half_corrections = halves;
    pens.back() = pen;
    return pens;
  }

 private:
  FONTWIRE_INLINE void kern(Pen& pen, const AdjustmentSpacing& adjustment, const GlyphSpacing& a,
                            const GlyphSpacing& b) {
    const GlyphKerning* own = a.kerning_for(adjustment.slot);
    if (own == nullptr && a.forward_class == no_slot) return;
    pen[0] += pair_spacing(number_, per_em_, adjustment, 0, own, a, b);
    pen[1] += pair_spacing(number_, per_em_, adjustment, 1, own, a, b);
  }

  Arithmetic& number_;
  std::uint32_t per_em_;
};

// In 64-bit multiples of a common denominator if there is one, as in any real font.
void set_line(Placement& line, const Chosen& adjustments, std::uint32_t per_em) {
  const double terms =
      static_cast<double>(line.steps.size()) * 2 * static_cast<double>(1 + adjustments.size());
  for (CommonDenominator whole(per_em, terms); whole.may_suffice(); whole.widen()) {
    line.multiples = LineSetter(whole, per_em).set(adjustments, line.steps);
    line.denominator = whole.denominator();
    if (whole.sufficed()) return;
  }
  ExactFractions exact;
  line.multiples = {};
  line.fractions = LineSetter(exact, per_em).set(adjustments, line.steps);
}

std::shared_ptr<const Placement> place(const std::shared_ptr<const ModeIndex>& index, Steps steps,
                                       const MeasureOptions& options) {
  const ModeIndex& mode = *index;
  if (steps.size() >= UINT32_MAX / 2) raise(ErrorKind::limit, "a line of 2^31 glyphs or more");
  if (options.ligatures) form_ligatures(mode, steps);
  const Fraction size = options.size.value_or(mode.font.design_size);
  Chosen adjustments = choose_adjustments(mode, options);
  auto line = std::make_shared<Placement>();
  for (const AdjustmentSpacing* adjustment : adjustments) {
    line->correction.x += scale_correction(adjustment->axes[0], size);
    line->correction.y += scale_correction(adjustment->axes[1], size);
  }
  const auto smallest = mode.fields.min_adjustment_size();
  const auto largest = mode.fields.max_adjustment_size();
  if ((smallest && size < Fraction(*smallest)) || (largest && size > Fraction(*largest)))
    adjustments.clear();
  line->mode = index;
  line->steps = std::move(steps);
  line->steps.push_back({nullptr, 0});
  set_line(*line, adjustments, mode.font.units.per_em);
  return line;
}

}  // namespace

Result<Measurement> ModeMetrics::measure(std::string_view utf8,
                                         const MeasureOptions& options) const {
  return guarded([&] {
    const CharacterMap& characters = mode_->characters();
    const ModeIndex::Spacings& spacings = mode_->spacings();
    Steps steps;
    steps.reserve(utf8.size() + 1);
    for (std::string_view rest = utf8; !rest.empty();) {
      const std::size_t offset = utf8.size() - rest.size();
      char32_t character = static_cast<std::uint8_t>(rest[0]);
      if (character < 0x80) {
        rest.remove_prefix(1);
      } else if (const auto decoded = take_utf8(rest)) {
        character = *decoded;
      } else {
        raise(ErrorKind::usage, "the text is not UTF-8 at its byte " + std::to_string(offset));
      }
      const Slot glyph = characters.find(character);
      if (glyph == no_slot) {
        raise(ErrorKind::not_found,
              "the font has no glyph for U+" + to_hex(character, 4) + " '" +
                  std::string(utf8.substr(offset, utf8.size() - rest.size() - offset)) + "'");
      }
      steps.push_back({&mode_->spacing(spacings, glyph), 0});
    }
    return Measurement(place(mode_, std::move(steps), options));
  });
}

Result<Measurement> ModeMetrics::measure_glyphs(std::span<const std::string> names,
                                                const MeasureOptions& options) const {
  return guarded([&] {
    Steps steps;
    for (const std::string& name : names) {
      const Slot glyph = mode_->glyph_names().find(name);
      if (glyph == no_slot) raise(ErrorKind::not_found, "the font has no glyph '" + name + "'");
      steps.push_back({&mode_->spacing(mode_->spacings(), glyph), 0});
    }
    return Measurement(place(mode_, std::move(steps), options));
  });
}

std::size_t Measurement::size() const { return placement_->steps.size() - 1; }

GlyphMetrics Measurement::glyph(std::size_t index) const {
  return {placement_->mode, placement_->steps[index].glyph->slot};
}

Point Measurement::position(std::size_t index) const {
  const Placement& line = *placement_;
  const Fraction corrections(line.steps[index].half_corrections, 2);
  const auto along = [&](std::size_t axis, const Fraction& correction) {
    const Fraction pen = line.fractions.empty()
                             ? Fraction(line.multiples[index][axis], line.denominator)
                             : line.fractions[index][axis];
    return correction == 0 ? pen : pen + correction * corrections;
  };
  return {along(0, line.correction.x), along(1, line.correction.y)};
}

}  // namespace fontwire
