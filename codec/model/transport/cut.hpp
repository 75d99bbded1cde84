// Makes a resource of some of a font's glyphs.
#pragma once

#include "base/containers.hpp"
#include "model/transport/glyph_set.hpp"

namespace fontwire::detail {

/// Copies the font with these modes, but with no glyph, class matrix, list of glyphs or shape.
FontResource head_of(const FontIndex& font, const Vector<const ModeIndex*>& modes);

/// Builds the subset. `kept` lists its modes in the font's order. No other glyph or shape is read.
FontResource cut(const FontIndex& font, const Vector<GlyphSet>& kept, const PartMark& mark,
                 const LeftOutRules& rules);

/// The left-out rules of the font for the modes of `sets`.
RuleFilter filter_for(const FontIndex& font, const Vector<GlyphSet>& sets);
CharacterSet characters_of(const ModeIndex& mode, const Vector<Slot>& glyphs);
/// The left-out rules that the characters of `sets` can trigger.
LeftOutRules rules_for(const FontIndex& font, const Vector<GlyphSet>& sets);

/// Only the nominal mode has a glyph's bitmap and codes. This gives them to `glyph`, a copy of the
/// one in `slot` of `mode`, unless its namesake in the nominal mode is among `kept`.
void inherit_from_nominal_mode(GlyphEditor glyph, const ModeIndex& mode, Slot slot,
                               const Vector<GlyphSet>& kept);

/// Derives the totals of a part whose glyphs are all in place, and gives it `mark` and `rules` in
/// place of its own. If the mark says so, this also removes all but the widths.
void finish_part(FontResource& part, const std::optional<PartMark>& mark,
                 const LeftOutRules& rules);

}  // namespace fontwire::detail
