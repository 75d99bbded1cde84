// Compares two modes by what they add between each two glyphs, however that is written.
#pragma once

#include <functional>
#include <string>

#include "model/match/value_keys.hpp"
#include "model/metrics/index/mode_index.hpp"

namespace fontwire::detail {

/// Names are the short ones.
struct KerningChange {
  std::string adjustment;
  std::size_t axis;
  std::string left;
  std::string right;
  std::array<Fraction, 2> amounts;
};

/// A mode whose glyphs are in a tree, and have distinct names. Two of them share their NameIds.
struct ComparedMode {
  const ModeIndex& index;
  const ValueKeys& keys;
};

/// Pairs with a glyph that only one mode has are passed over. Each step of work is taken from
/// `steps_left`, and it raises when there are no more.
void compare_kerning(const ComparedMode& first, const ComparedMode& second,
                     std::uint64_t& steps_left,
                     const std::function<void(const KerningChange&)>& on_change);

}  // namespace fontwire::detail
