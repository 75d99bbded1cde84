// Finds the classes in a list of pairs that make a font smallest. It knows only numbers.
#pragma once

#include <cstdint>
#include <map>
#include <tuple>
#include <vector>

#include "model/metrics/index/mode_index.hpp"

namespace fontwire::detail {

/// `amount` stands for an amount other than 0, which is 0. Equal amounts have equal numbers.
struct NumberedPair {
  std::uint32_t layer;
  std::uint32_t left;
  std::uint32_t right;
  std::uint32_t amount;
};

struct FoundClasses {
  /// Of each glyph.
  std::vector<std::uint32_t> forward;
  std::vector<std::uint32_t> backward;
  /// By layer, forward class and backward class; without those that are 0. A pair that differs from
  /// its cell is an exception.
  std::map<std::tuple<std::uint32_t, std::uint32_t, std::uint32_t>, std::uint32_t> cells;
};

/// The search is greedy, so there may be better classes. Where it would take more than a few
/// seconds, or finds nothing better than pairs, there are no cells.
FoundClasses find_classes(std::uint32_t glyph_count, const std::vector<NumberedPair>& pairs);

/// `mode`, in `font`, is a copy of `source`, whose glyphs are in a tree and have distinct names.
/// Raises ErrorKind::limit if its classes imply more pairs than can be searched.
void reclassify(const ModeIndex& source, const FontResource& font, ModeEditor mode);

}  // namespace fontwire::detail
