#include "model/metrics/mode_kerning.hpp"

#include "model/metrics/line/line_arithmetic.hpp"
#include "model/metrics/pair_spacing.hpp"

namespace fontwire::detail {

ModeKerning::ModeKerning(const ModeIndex& mode) : mode_(&mode), adjustments_(&mode.adjustments()) {
  for (Slot slot = 0; slot < adjustments_->size(); ++slot) {
    for (std::size_t axis = 0; axis < 2; ++axis) {
      if (!(*adjustments_)[slot].axes[axis].class_matrix.empty())
        class_layers_.push_back({slot, axis});
    }
  }
}

Fraction ModeKerning::between(Layer layer, Slot left, Slot right) const {
  if (layer.adjustment == no_slot) return 0;
  ExactFractions exact;
  const GlyphSpacing& first = glyph(left);
  return pair_spacing(exact, mode_->font.units.per_em, (*adjustments_)[layer.adjustment],
                      layer.axis, first.kerning_for(layer.adjustment), first, glyph(right));
}

Amount ModeKerning::by_class(Layer layer, Slot left, Slot right) const {
  const std::uint32_t per_em = mode_->font.units.per_em;
  if (layer.adjustment == no_slot) return {0, per_em};
  return class_amount((*adjustments_)[layer.adjustment], layer.axis, glyph(left).forward_class,
                      glyph(right).backward_class, per_em);
}

const Amount* ModeKerning::listed(Layer layer, Slot left, Slot right) const {
  const GlyphKerning* own = glyph(left).kerning_for(layer.adjustment);
  return own == nullptr ? nullptr : own->axes[layer.axis].pairs.find(right);
}

bool ModeKerning::sectors_apply(Layer layer, Slot left, Slot right) const {
  const GlyphKerning* own = glyph(left).kerning_for(layer.adjustment);
  return own != nullptr && facing_sectors(*own, layer.axis, glyph(right)) != nullptr;
}

void ModeKerning::for_each_pair(Slot left, const OnPair& on_pair) const {
  FontNames& names = *mode_->font.names;
  const auto adjustment_of = [&](Kerning kerning) {
    const Lock lock(names.mutex);
    return adjustments_->slot_of(names.keys.id(kerning.name()));
  };
  if (glyph(left).kerning.empty()) return;
  for (const Kerning kerning : mode_->details(left).fields.kerning()) {
    const Slot adjustment = adjustment_of(kerning);
    for (std::size_t axis = 0; axis < 2; ++axis) {
      for (const KerningPair pair : pairs_along(kerning, axis))
        on_pair({adjustment, axis}, mode_->slot_of(pair.successor()), pair);
    }
  }
}

}  // namespace fontwire::detail
