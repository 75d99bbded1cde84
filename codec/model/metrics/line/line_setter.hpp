// Moves the pen through the glyphs of a line, with the spacing of ISO/IEC 9541-1, 8.8.1.6.
#pragma once

#include "base/compiler.hpp"
#include "model/metrics/line/line_arithmetic.hpp"
#include "model/metrics/line/placement.hpp"
#include "model/metrics/pair_spacing.hpp"

namespace fontwire::detail {

/// Whether the mode's pairs and classes apply at this body size.
inline bool is_kerned_at(const ModeIndex& mode, const Fraction& size) {
  const auto smallest = mode.fields.min_adjustment_size();
  const auto largest = mode.fields.max_adjustment_size();
  return !(smallest && size < Fraction(*smallest)) && !(largest && size > Fraction(*largest));
}

/// The most amounts that are added up along one axis, for CommonDenominator.
inline double terms_of_line(std::size_t steps, std::size_t adjustments) {
  return static_cast<double>(steps + 1) * 2 * static_cast<double>(1 + adjustments);
}

template <class Arithmetic>
class LineSetter {
 public:
  using Number = typename Arithmetic::Number;
  using Pen = std::array<Number, 2>;

  LineSetter(Arithmetic& number, std::uint32_t per_em) : number_(number), per_em_(per_em) {}

  /// Calls `place(index, pen)` for each step, and returns where the pen ends.
  template <class Place>
  Pen set(std::span<const AdjustmentSpacing* const> adjustments, std::span<const Step> steps,
          Place place) {
    Pen pen = {0, 0};
    const GlyphSpacing* previous = nullptr;
    for (std::size_t i = 0; i < steps.size(); ++i) {
      const GlyphSpacing& glyph = *steps[i].glyph;
      if (steps[i].role == Step::Role::mark) [[unlikely]] {
        // A mark that has an advance is drawn inside that advance, so move it back over its letter.
        Pen end = {0, 0};
        advance(end, glyph);
        place(i, Pen{pen[0] - end[0], pen[1] - end[1]});
        continue;
      }
      for (std::size_t k = 0; previous != nullptr && k < adjustments.size(); ++k) {
        kern(pen, *adjustments[k], *previous, glyph);
      }
      previous = &glyph;
      place(i, pen);
      advance(pen, glyph);
    }
    return pen;
  }

 private:
  FONTWIRE_INLINE void advance(Pen& pen, const GlyphSpacing& glyph) {
    pen[0] += number_(glyph.escapement[0]);
    pen[1] += number_(glyph.escapement[1]);
    if (!glyph.has_position) return;
    pen[0] -= number_(glyph.position[0]);
    pen[1] -= number_(glyph.position[1]);
  }

  FONTWIRE_INLINE void kern(Pen& pen, const AdjustmentSpacing& adjustment, const GlyphSpacing& a,
                            const GlyphSpacing& b) {
    const GlyphKerning* own = a.kerning_for(adjustment.slot);
    if (own == nullptr && a.forward_class == no_slot) return;
    pen[0] += pair_spacing(number_, per_em_, adjustment, 0, own, a, b);
    if (a.kerns_in_y || adjustment.has_classes_in_y) [[unlikely]]
      pen[1] += pair_spacing(number_, per_em_, adjustment, 1, own, a, b);
  }

  Arithmetic& number_;
  std::uint32_t per_em_;
};

}  // namespace fontwire::detail
