// What all the glyphs of a mode add up to.
#pragma once

#include "model/metrics/units.hpp"

namespace fontwire::detail {

/// What `check` compares with a mode's own claims, and the builder writes.
struct GlyphSummary {
  Rectangle extents;  // the union over the glyphs that are not blank
  bool monospace = true;
};

GlyphSummary summarize(List<Glyph> glyphs, Units units);

}  // namespace fontwire::detail
