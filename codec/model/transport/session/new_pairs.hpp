// Finds the kerning that a glyph has with those that were sent before it. The work for a glyph
// follows the number of its pairs and of the classes, and not the number of glyphs that were sent.
#pragma once

#include <map>
#include <unordered_map>
#include <unordered_set>
#include <vector>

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
  void add(Slot glyph, std::vector<Pair>* pairs);

 private:
  using Classes = std::map<std::uint32_t, std::vector<Slot>>;

  void add_listed(Slot left, Layer layer, Slot right, std::vector<Pair>* pairs) const;
  void add_by_class(const std::vector<Slot>& lefts, const std::vector<Slot>& rights,
                    std::vector<Pair>* pairs) const;

  ModeKerning kerning_;
  std::unordered_set<Slot> sent_;
  Classes forward_;
  Classes backward_;
  /// The listed pairs whose left glyph was sent, by the right glyph that was not.
  std::unordered_map<Slot, std::vector<std::pair<Slot, Layer>>> waiting_;
};

}  // namespace fontwire::detail
