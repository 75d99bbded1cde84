// Finds the text for which one mode of an import may differ from HarfBuzz.
//
// Take a shaper that applies only the rules that need no context. As long as no other rule matches,
// the real one does the same. So it is enough to find, for each other rule, the text in which it
// could be the first to match. Origins follows the lookups of a script for that, and may take too
// much text, but never too little. It remains to compare the rules without context with the one set
// of characters, ligatures and pairs that the resource has for all scripts.
#pragma once

#include "formats/opentype/layout/positioning.hpp"
#include "formats/opentype/layout/substitutions.hpp"
#include "formats/opentype/left_out/origins.hpp"

namespace fontwire::detail::opentype {

/// A glyph that a variation selector chooses, and that a line must be set with.
struct Variant {
  char32_t selector;
  GlyphId base;
  GlyphId result;
  /// Empty if the font maps the selector to none.
  std::optional<GlyphId> glyph_of_selector;
};

/// The layout of one mode, as the resource has it.
struct ModeLayout {
  Face& face;
  Direction direction;
  LayoutTable& gsub;
  LayoutTable& gpos;
  const Scripts& scripts;
  Substitutions& substitutions;
  Positioning& positioning;
  /// The font's character map, sorted by glyph.
  std::span<const Mapping> by_glyph;
  const Ligatures& ligatures;
  /// Of each glyph, before GPOS changes it.
  std::span<const std::int64_t> advances;
};

/// Adds the mode's rules to `all`. Returns the variants that the resource must state.
std::vector<Variant> find_what_is_left_out(const ModeLayout& mode, LeftOutRules& all);

/// What the steps of that share, for the lines of the scripts that have the same lookups.
struct Analysis {
  const ModeLayout& mode;
  ImportBudget& budget;
  Record& record;
  const Set<ScriptTag>& scripts;
  const Substitutions::Plan& substitutions;
  const Positioning::Plan& positioning;
  /// For each glyph, a number that two share if no advance and no pair tells them apart.
  std::span<const std::uint64_t> spacing;
  /// The glyphs that the resource gives no room.
  const std::vector<bool>& takes_no_room;
  Origins origins;

  /// How a rule of this lookup sees its neighbours: the record's matching passes over only marks.
  [[nodiscard]] LeftOutRule::Kind kind_for(const Lookup& lookup) const;
};

/// Follows GSUB, and leaves `origins` as GPOS finds them.
void doubt_substitutions(Analysis& analysis);
void doubt_positions(Analysis& analysis);

/// Every run of the character map's glyphs that may become a ligature, in a shaper or in the
/// resource.
RunSet runs_of_ligatures(const ModeLayout& mode, const std::vector<const Substitution*>& lookups,
                         ImportBudget& budget);
/// Doubts the runs that the shaper joins in another way than the resource. Call it before
/// doubt_substitutions().
void doubt_ligatures(Analysis& analysis, const RunSet& runs);

}  // namespace fontwire::detail::opentype
