// What an adjustment adds between two glyphs (ISO/IEC 9541-1, 8.8.1.6), without its scale
// correction. `Arithmetic` turns an Amount into a Number that can be added and compared.
#pragma once

#include <algorithm>

#include "base/compiler.hpp"
#include "base/containers.hpp"
#include "base/raise.hpp"
#include "model/metrics/index/spacing.hpp"

namespace fontwire::detail {

/// The class matrix's entry for the two classes, or 0 if either class is outside the matrix.
inline Amount class_amount(const AdjustmentSpacing& adjustment, std::size_t axis,
                           std::uint32_t forward, std::uint32_t backward, std::uint32_t per_em) {
  if (forward == no_slot || backward >= adjustment.backward_classes) return {0, per_em};
  const List<RelRational> matrix = adjustment.axes[axis].class_matrix;
  const std::uint64_t cell = forward * adjustment.backward_classes + backward;
  if (cell >= matrix.size()) return {0, per_em};
  return Amount::of(matrix[static_cast<std::size_t>(cell)], per_em);
}

/// The backward sectors of `b`. Null if it has none, or if `own`, the kerning of the glyph before
/// `b`, has no forward sectors.
FONTWIRE_INLINE inline const Vector<Amount>* facing_sectors(const GlyphKerning& own,
                                                            std::size_t axis,
                                                            const GlyphSpacing& b) {
  if (own.axes[axis].forward_sectors.empty()) return nullptr;
  const GlyphKerning* other = b.kerning_for(own.adjustment);
  if (other == nullptr || other->axes[axis].backward_sectors.empty()) return nullptr;
  return &other->axes[axis].backward_sectors;
}

template <class Arithmetic, class Number = typename Arithmetic::Number>
Number largest_sum(Arithmetic& number, const Vector<Amount>& forward,
                   const Vector<Amount>& backward) {
  constexpr std::size_t most_sectors = 256;
  if (std::min(forward.size(), backward.size()) > most_sectors)
    raise(ErrorKind::limit, "two glyphs face each other with more than 256 sectors");
  Number largest = number(forward[0]) + number(backward[0]);
  for (std::size_t i = 1; i < std::min(forward.size(), backward.size()); ++i) {
    largest = std::max<Number>(largest, number(forward[i]) + number(backward[i]));
  }
  return largest;
}

/// The kerning between `a` and `b`: from a pair if there is one, else from sectors, else from
/// classes. `own` must be `a.kerning_for(adjustment.slot)`.
template <class Arithmetic>
FONTWIRE_INLINE inline typename Arithmetic::Number pair_spacing(
    Arithmetic& number, std::uint32_t per_em, const AdjustmentSpacing& adjustment, std::size_t axis,
    const GlyphKerning* own, const GlyphSpacing& a, const GlyphSpacing& b) {
  if (own != nullptr) {
    if (const Amount* pair = own->axes[axis].pairs.find(b.slot)) return number(*pair);
    if (const auto* backward = facing_sectors(*own, axis, b))
      return largest_sum(number, own->axes[axis].forward_sectors, *backward);
  }
  if (a.forward_class == no_slot) return 0;
  return number(class_amount(adjustment, axis, a.forward_class, b.backward_class, per_em));
}

}  // namespace fontwire::detail
