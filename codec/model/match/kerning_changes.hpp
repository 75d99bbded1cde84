// Compares the kerning of two modes by the amount between each two glyphs, however it is written.
#pragma once

#include <functional>

#include "base/containers.hpp"
#include "model/match/value_keys.hpp"
#include "model/metrics/index/mode_index.hpp"

namespace fontwire::detail {

/// `adjustment`, `left` and `right` are short names.
struct KerningChange {
  String adjustment;
  std::size_t axis;
  String left;
  String right;
  std::array<Fraction, 2> amounts;
  bool by_sectors;  // whether either amount comes from sectors
};

/// The mode's glyphs must be in a tree and have distinct names. Both modes must share one NameIds.
struct ComparedMode {
  const ModeIndex& index;
  const ValueKeys& keys;
};

/// Skips pairs with a glyph that only one mode has. Subtracts each step of work from `steps_left`,
/// and raises ErrorKind::limit when the steps run out.
void compare_kerning(const ComparedMode& first, const ComparedMode& second,
                     std::uint64_t& steps_left,
                     const std::function<void(const KerningChange&)>& on_change);

}  // namespace fontwire::detail
