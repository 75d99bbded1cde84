// Setting a line: ligatures, then the spacing of ISO/IEC 9541-1, 8.8.1.6.
#include <algorithm>

#include "base/hex.hpp"
#include "base/raise.hpp"
#include "base/utf8.hpp"
#include "model/metrics/font_index.hpp"

namespace fontwire {

using namespace detail;

namespace {

using Steps = std::vector<Placement::Step>;
using Adjustments = std::vector<const AdjustmentIndex*>;

// A ligature is looked up again as a first glyph: AFM files reach ffi by way of ff.
void form_ligatures(const ModeIndex& mode, Steps& steps) {
  std::size_t kept = 0;
  for (std::size_t next = 0; next < steps.size();) {
    Slot glyph = steps[next++].glyph;
    while (mode.spacing[glyph].ligatures != no_slot) {
      const auto& entries = mode.ligatures[mode.spacing[glyph].ligatures];
      const auto found = std::ranges::find_if(entries, [&](const LigatureEntry& entry) {
        const std::size_t size = entry.successors.size();
        return size <= steps.size() - next &&
               std::ranges::equal(entry.successors, std::span(steps).subspan(next, size), {}, {},
                                  &Placement::Step::glyph);
      });
      if (found == entries.end()) break;
      glyph = found->result;
      next += found->successors.size();
    }
    steps[kept++].glyph = glyph;
  }
  steps.resize(kept);
}

Adjustments choose_adjustments(const ModeIndex& mode, const MeasureOptions& options) {
  Adjustments chosen;
  if (!options.adjust) return chosen;
  if (options.adjustments.empty()) {
    const Slot kern = mode.adjustment_names.find("KERN", mode.font->ids);
    if (kern != no_slot) chosen.push_back(&mode.adjustments[kern]);
    return chosen;
  }
  for (const std::string& name : options.adjustments) {
    const Slot slot = mode.adjustment_names.find_as_typed(name, mode.font->ids);
    if (slot == no_slot) {
      std::vector<std::string> known;
      for (const auto& entry : mode.adjustment_names.by_short_name) known.push_back(entry.first);
      std::ranges::sort(known);
      std::string message = "the mode has no adjustment '" + name + "'";
      for (std::size_t i = 0; i < known.size() && i < 12; ++i)
        message += (i == 0 ? "; it has " : ", ") + known[i];
      raise(ErrorKind::not_found, message);
    }
    chosen.push_back(&mode.adjustments[slot]);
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

template <class Number>
std::optional<Number> sector_amount(const AxisAdjustment& axis, const Number* numbers, Slot a,
                                    Slot b) {
  const auto forward = axis.forward_sectors.find(a);
  const auto backward = axis.backward_sectors.find(b);
  if (forward == axis.forward_sectors.end() || backward == axis.backward_sectors.end())
    return std::nullopt;
  std::optional<Number> largest;
  for (std::size_t i = 0; i < std::min(forward->second.size(), backward->second.size()); ++i) {
    const Number sum = numbers[forward->second[i]] + numbers[backward->second[i]];
    if (!largest || sum > *largest) largest = sum;
  }
  return largest;
}

// The first that applies of pair, sectors and class.
template <class Number>
Number kerning(const ModeIndex& mode, const AdjustmentIndex& adjustment, const AxisAdjustment& axis,
               const Number* numbers, Slot a, Slot b) {
  if (const Slot pair = axis.pairs.find(a, b); pair != no_slot) return numbers[pair];
  if (!axis.forward_sectors.empty()) {
    if (const auto amount = sector_amount(axis, numbers, a, b)) return *amount;
  }
  if (axis.class_matrix.empty()) return 0;
  const Slot forward = mode.spacing[a].forward_class;
  const Slot backward = mode.spacing[b].backward_class;
  if (forward == no_slot || backward >= adjustment.backward_classes) return 0;
  const std::uint64_t cell = forward * adjustment.backward_classes + backward;
  return cell < axis.class_matrix.size()
             ? numbers[axis.class_matrix[static_cast<std::size_t>(cell)]]
             : 0;
}

template <class Number>
std::vector<std::array<Number, 2>> set_line(const ModeIndex& mode, const Adjustments& adjustments,
                                            const Number* numbers, Steps& steps) {
  std::vector<std::array<Number, 2>> pens;
  pens.reserve(steps.size() + 1);
  std::array<Number, 2> pen = {0, 0};
  std::uint32_t halves = 0;
  for (std::size_t i = 0; i < steps.size(); ++i) {
    const Slot glyph = steps[i].glyph;
    for (std::size_t k = 0; i != 0 && k < adjustments.size(); ++k) {
      const AdjustmentIndex& adjustment = *adjustments[k];
      pen[0] += kerning(mode, adjustment, adjustment.axes[0], numbers, steps[i - 1].glyph, glyph);
      pen[1] += kerning(mode, adjustment, adjustment.axes[1], numbers, steps[i - 1].glyph, glyph);
    }
    const GlyphSpacing& spacing = mode.spacing[glyph];
    const std::uint32_t half = spacing.letter_space ? 1 : 0;
    steps[i].half_corrections = halves + half;
    halves += 2 * half;
    pens.push_back(pen);
    pen[0] += numbers[spacing.advance[0]];
    pen[1] += numbers[spacing.advance[1]];
  }
  steps.push_back({no_slot, halves});
  pens.push_back(pen);
  return pens;
}

std::shared_ptr<const Placement> place(const std::shared_ptr<const ModeIndex>& index, Steps steps,
                                       const MeasureOptions& options) {
  const ModeIndex& mode = *index;
  if (steps.size() >= UINT32_MAX / 2) raise(ErrorKind::limit, "a line of 2^31 glyphs or more");
  if (options.ligatures && !mode.ligatures.empty()) form_ligatures(mode, steps);
  const Fraction size = options.size.value_or(mode.font->design_size);
  Adjustments adjustments = choose_adjustments(mode, options);
  auto placement = std::make_shared<Placement>();
  for (const AdjustmentIndex* adjustment : adjustments) {
    placement->correction.x += scale_correction(adjustment->axes[0], size);
    placement->correction.y += scale_correction(adjustment->axes[1], size);
  }
  const auto smallest = mode.fields.min_adjustment_size();
  const auto largest = mode.fields.max_adjustment_size();
  if ((smallest && size < Fraction(*smallest)) || (largest && size > Fraction(*largest)))
    adjustments.clear();

  const double terms =
      static_cast<double>(steps.size()) * static_cast<double>(1 + 2 * adjustments.size());
  if (!mode.multiples.empty() && terms * mode.largest_multiple < 0x1p62) {
    placement->multiples = set_line(mode, adjustments, mode.multiples.data(), steps);
  } else {
    placement->fractions = set_line(mode, adjustments, mode.numbers.data(), steps);
  }
  placement->mode = index;
  placement->steps = std::move(steps);
  return placement;
}

}  // namespace

Result<Measurement> ModeMetrics::measure(std::string_view utf8,
                                         const MeasureOptions& options) const {
  return guarded([&] {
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
      const Slot glyph = mode_->glyph_for(character);
      if (glyph == no_slot) {
        raise(ErrorKind::not_found,
              "the font has no glyph for U+" + to_hex(character, 4) + " '" +
                  std::string(utf8.substr(offset, utf8.size() - rest.size() - offset)) + "'");
      }
      steps.push_back({glyph, 0});
    }
    return Measurement(place(mode_, std::move(steps), options));
  });
}

Result<Measurement> ModeMetrics::measure_glyphs(std::span<const std::string> names,
                                                const MeasureOptions& options) const {
  return guarded([&] {
    Steps steps;
    for (const std::string& name : names) {
      const Slot glyph = mode_->glyphs.find(name, mode_->font->ids);
      if (glyph == no_slot) raise(ErrorKind::not_found, "the font has no glyph '" + name + "'");
      steps.push_back({glyph, 0});
    }
    return Measurement(place(mode_, std::move(steps), options));
  });
}

std::size_t Measurement::size() const { return placement_->steps.size() - 1; }

GlyphMetrics Measurement::glyph(std::size_t index) const {
  return {placement_->mode, placement_->steps[index].glyph};
}

Point Measurement::position(std::size_t index) const {
  const Placement& line = *placement_;
  const Fraction corrections(line.steps[index].half_corrections, 2);
  const auto along = [&](std::size_t axis, const Fraction& correction) {
    const Fraction pen = line.fractions.empty()
                             ? Fraction(line.multiples[index][axis], line.mode->denominator)
                             : line.fractions[index][axis];
    return correction == 0 ? pen : pen + correction * corrections;
  };
  return {along(0, line.correction.x), along(1, line.correction.y)};
}

}  // namespace fontwire
