// Merges the modes of one name that several parts have.
#pragma once

#include "base/containers.hpp"
#include "model/match/value_keys.hpp"
#include "model/metrics/index/font_index.hpp"
#include "model/transport/agreement.hpp"

namespace fontwire::detail {

struct ModeOfPart {
  std::size_t part;
  const ModeIndex* mode;
};

/// Writes the glyphs, pairs, classes and ligatures of `modes` into `merged`, which is a copy of the
/// first of them in `font`. All names must use the prefixes of `font`, which `keys` reads. Two
/// parts that seem to contradict each other are handed to `agreement`.
void merge_modes(const Vector<ModeOfPart>& modes, const ValueKeys& keys, Agreement& agreement,
                 const FontResource& font, ModeEditor merged);

}  // namespace fontwire::detail
