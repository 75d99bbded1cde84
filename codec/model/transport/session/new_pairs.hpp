// Finds the kerning that a glyph has with those that were sent before it. The work for a glyph
// follows the number of its pairs. Each cell of a class matrix is looked at once, when its two
// classes have both been sent.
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
  struct SentClass {
    Vector<Slot> glyphs;
    /// The sent classes of the other side with which it has an amount that is not 0.
    Set<std::uint32_t> partners;
  };
  using Classes = Map<std::uint32_t, SentClass>;

  /// Adds `glyph` to its class, which is a forward one if `is_left`.
  const SentClass& join(Slot glyph, std::uint32_t number, bool is_left);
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
