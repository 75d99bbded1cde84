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

  [[nodiscard]] bool has_no_glyphs() const { return names->keys().empty(); }
};

/// One for each mode of a resource or reference. With `per_em` 0 there are no summaries.
Vector<ModeSurvey> survey_modes(Node root, NameKeys& keys, std::uint32_t per_em);

/// The glyph names of all the modes together.
class MeasuredGlyphs {
 public:
  explicit MeasuredGlyphs(const Vector<ModeSurvey>& modes);

  [[nodiscard]] std::size_t distinct_count() const;
  /// It is quicker if `name` is the first mode's glyph number `place`, as it usually is.
  [[nodiscard]] bool has(const NameKey& name, std::size_t place) const;

 private:
  NameSlots others_{Vector<NameKey>()};  // those that the first mode lacks
  const NameSlots* first_ = nullptr;
};

}  // namespace fontwire::detail
