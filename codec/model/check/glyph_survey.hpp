// A first pass over all the glyphs. The rules need its results before they reach any glyph, because
// the description, which states the glyph count, comes first.
#pragma once

#include <memory>

#include "base/containers.hpp"
#include "model/metrics/glyph_summary.hpp"
#include "model/names/name_keys.hpp"

namespace fontwire::detail {

struct ModeSurvey {
  /// Consecutive modes share this index if they have the same glyphs in the same order, as is
  /// usual.
  std::shared_ptr<const NameSlots> names;
  GlyphSummary summary;
};

/// One for each mode of a resource or reference. With `per_em` 0 there are no summaries.
Vector<ModeSurvey> survey_modes(Node root, NameKeys& keys, std::uint32_t per_em);

/// The number of distinct glyph names in all the modes together.
std::size_t count_distinct_glyphs(const Vector<ModeSurvey>& modes);

}  // namespace fontwire::detail
