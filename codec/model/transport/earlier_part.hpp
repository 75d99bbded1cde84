// What a receiver already has, found again in the sender's font.
#pragma once

#include "base/containers.hpp"
#include "model/metrics/index/font_index.hpp"

namespace fontwire::detail {

struct EarlierPart {
  /// The receiver has nothing.
  EarlierPart() = default;
  /// Raises unless all that measuring uses of `part` is as in `font`.
  EarlierPart(const FontIndex& font, const FontIndex& part);

  /// The part's modes and glyphs, as those of the font.
  Map<const ModeIndex*, Set<Slot>> glyphs;
  PartMark mark;
  /// Whether the part lacks pairs or ligatures among its glyphs.
  bool has_gap = false;
};

}  // namespace fontwire::detail
