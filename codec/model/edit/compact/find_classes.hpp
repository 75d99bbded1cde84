// Finds the kerning classes that make a list of pairs smallest. The search sees only numbers.
#pragma once

#include <cstdint>
#include <tuple>

#include "base/containers.hpp"
#include "model/metrics/index/mode_index.hpp"

namespace fontwire::detail {

/// `amount` is an id: equal amounts have equal ids. Id 0 means the amount 0, which no pair has.
struct NumberedPair {
  std::uint32_t layer;
  std::uint32_t left;
  std::uint32_t right;
  std::uint32_t amount;
};

struct FoundClasses {
  /// The forward and backward class of each glyph.
  Vector<std::uint32_t> forward;
  Vector<std::uint32_t> backward;
  /// Amount ids by layer, forward class and backward class. Cells of 0 are left out. A pair that
  /// differs from its cell is an exception.
  Map<std::tuple<std::uint32_t, std::uint32_t, std::uint32_t>, std::uint32_t> cells;
};

/// What is to be small. gzip packs a large matrix better than a small one with exceptions.
enum class SmallAs : std::uint8_t { ber, gzipped_ber };

/// The search is greedy, so there may be better classes. Where it would take more than a few
/// seconds, or finds nothing better than pairs, there are no cells.
FoundClasses find_classes(std::uint32_t glyph_count, const Vector<NumberedPair>& pairs,
                          SmallAs goal);

/// Rewrites the kerning of `mode` as classes and exceptions. `mode` is in `font` and is a copy of
/// `source`, whose glyphs must be in a tree and have distinct names. Raises ErrorKind::limit if the
/// classes of `source` imply more pairs than can be searched.
void reclassify(const ModeIndex& source, const FontResource& font, ModeEditor mode, SmallAs goal);

/// compact(), which raises its errors. For gzip, the BER itself may grow.
FontResource compacted(const FontResource& font, SmallAs goal);

}  // namespace fontwire::detail
