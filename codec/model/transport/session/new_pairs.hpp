// Finds the kerning that a glyph has with those that were sent before it. The work for a glyph
// follows the number of its pairs and of the classes, and not the number of glyphs that were sent.
#pragma once

#include "base/containers.hpp"
#include "model/metrics/mode_kerning.hpp"

namespace fontwire::detail {

class NewPairs {
 public:
  struct Pair {
    Slot left = no_slot;
    Layer layer;
    Slot right = no_slot;
    Amount amount;
  };

  explicit NewPairs(const ModeIndex& mode) : kerning_(mode) {}

  /// Counts `glyph` as sent. Unless `pairs` is null, it gains all the kerning between `glyph` and
  /// the glyphs that were sent, itself included, other than what sectors give. Raises
  /// ErrorKind::limit if `pairs` grows past 2^22.
  void add(Slot glyph, Vector<Pair>* pairs);

 private:
  using Classes = Map<std::uint32_t, Vector<Slot>>;

  void add_listed(Slot left, Layer layer, Slot right, Vector<Pair>* pairs) const;
  void add_by_class(const Vector<Slot>& lefts, const Vector<Slot>& rights,
                    Vector<Pair>* pairs) const;

  ModeKerning kerning_;
  HashSet<Slot> sent_;
  Classes forward_;
  Classes backward_;
  /// The listed pairs whose left glyph was sent, by the right glyph that was not.
  HashMap<Slot, Vector<std::pair<Slot, Layer>>> waiting_;
};

}  // namespace fontwire::detail
