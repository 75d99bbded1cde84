// A view of all the kerning in an indexed mode, for code that compares or rewrites kerning.
#pragma once

#include <functional>

#include "base/containers.hpp"
#include "base/grouping.hpp"
#include "model/metrics/index/font_index.hpp"

namespace fontwire::detail {

/// One adjustment along one axis.
struct Layer {
  Slot adjustment = no_slot;
  std::size_t axis = 0;

  friend bool operator==(const Layer&, const Layer&) = default;
  friend bool operator<(const Layer& a, const Layer& b) {
    return std::pair(a.adjustment, a.axis) < std::pair(b.adjustment, b.axis);
  }
};

inline List<KerningPair> pairs_along(Kerning kerning, std::size_t axis) {
  return axis == 0 ? kerning.pairs_x() : kerning.pairs_y();
}

/// Glyphs that class kerning treats alike: as the first of two glyphs, and as the second.
struct ClassGroups {
  /// Groups the glyphs 0 to `count` - 1 by the value of `key_of(glyph, class_of)`, where
  /// `class_of` is the member of GlyphSpacing that holds the class.
  template <class KeyOf>
  ClassGroups(std::size_t count, KeyOf key_of)
      : forward(count, [&](Slot glyph) { return key_of(glyph, &GlyphSpacing::forward_class); }),
        backward(count, [&](Slot glyph) { return key_of(glyph, &GlyphSpacing::backward_class); }) {}

  Grouping forward;
  Grouping backward;
};

/// Looks up kerning by layer. In a layer whose adjustment is no_slot, every amount is 0.
class ModeKerning {
 public:
  explicit ModeKerning(const ModeIndex& mode);

  [[nodiscard]] const GlyphSpacing& glyph(Slot slot) const {
    return mode_->spacing(mode_->spacings(), slot);
  }
  /// The layers that have a class matrix.
  [[nodiscard]] const Vector<Layer>& class_layers() const { return class_layers_; }

  /// The kerning that is added between the two glyphs when a line is set.
  [[nodiscard]] Fraction between(Layer layer, Slot left, Slot right) const;
  /// The class kerning of the two glyphs, even if a pair or sector kerning overrides it.
  [[nodiscard]] Amount by_class(Layer layer, Slot left, Slot right) const;
  /// The amount of the pair, or null if none is listed.
  [[nodiscard]] const Amount* listed(Layer layer, Slot left, Slot right) const;
  [[nodiscard]] bool sectors_apply(Layer layer, Slot left, Slot right) const;
  [[nodiscard]] bool classes_apply(Layer layer, Slot left, Slot right) const {
    return listed(layer, left, right) == nullptr && !sectors_apply(layer, left, right);
  }

  /// `right` is no_slot if the mode lacks that glyph.
  using OnPair = std::function<void(Layer layer, Slot right, KerningPair pair)>;
  /// Visits the pairs of `left` in the font's order. If two have the same successor, the last wins.
  void for_each_pair(Slot left, const OnPair& on_pair) const;

 private:
  const ModeIndex* mode_;
  const Adjustments* adjustments_;
  Vector<Layer> class_layers_;
};

}  // namespace fontwire::detail
