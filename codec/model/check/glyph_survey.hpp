// What the rules need to know of all the glyphs before they reach any: the description, which
// states their count, comes first.
#pragma once

#include <memory>
#include <vector>

#include "model/metrics/glyph_summary.hpp"
#include "model/names/name_keys.hpp"

namespace fontwire::detail {

struct ModeSurvey {
  /// Modes usually have the same glyphs in the same order, and then share this.
  std::shared_ptr<const NameSlots> names;
  GlyphSummary summary;
};

/// One for each mode of a resource or reference. With `per_em` 0 there are no summaries.
std::vector<ModeSurvey> survey_modes(Node root, NameKeys& keys, std::uint32_t per_em);

/// Over all the modes.
std::size_t count_distinct_glyphs(const std::vector<ModeSurvey>& modes);

}  // namespace fontwire::detail
