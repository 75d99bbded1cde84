// The kerning of an indexed mode as a whole, for those who compare or rewrite it.
#pragma once

#include <functional>
#include <vector>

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
  /// Of the glyphs 0 to `count` - 1. `key_of(glyph, class_of)` gives what the glyphs of a group
  /// share, where `class_of` is the member of GlyphSpacing that holds the class.
  template <class KeyOf>
  ClassGroups(std::size_t count, KeyOf key_of)
      : forward(count, [&](Slot glyph) { return key_of(glyph, &GlyphSpacing::forward_class); }),
        backward(count, [&](Slot glyph) { return key_of(glyph, &GlyphSpacing::backward_class); }) {}

  Grouping forward;
  Grouping backward;
};

/// A layer whose adjustment is no_slot has no amounts.
class ModeKerning {
 public:
  explicit ModeKerning(const ModeIndex& mode);

  [[nodiscard]] const GlyphSpacing& glyph(Slot slot) const {
    return mode_->spacing(mode_->spacings(), slot);
  }
  /// Those that have a class matrix.
  [[nodiscard]] const std::vector<Layer>& class_layers() const { return class_layers_; }

  /// What is added when a line is set.
  [[nodiscard]] Fraction between(Layer layer, Slot left, Slot right) const;
  /// What their classes give, whether or not a pair or sectors come first.
  [[nodiscard]] Amount by_class(Layer layer, Slot left, Slot right) const;
  [[nodiscard]] bool sectors_apply(Layer layer, Slot left, Slot right) const;

  /// `right` is no_slot if the mode lacks that glyph.
  using OnPair = std::function<void(Layer layer, Slot right, KerningPair pair)>;
  /// In the order in which they are listed. Of two for one glyph, the last stands.
  void for_each_pair(Slot left, const OnPair& on_pair) const;

 private:
  const ModeIndex* mode_;
  const Adjustments* adjustments_;
  std::vector<Layer> class_layers_;
};

}  // namespace fontwire::detail
