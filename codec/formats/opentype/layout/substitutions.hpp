// The substitutions that a shaper makes, as far as a resource can state them. One glyph for another
// changes which glyph a character maps to; one for several is a ligature.
#pragma once

#include <map>
#include <vector>

#include "formats/opentype/layout/substitution_lookups.hpp"

namespace fontwire::detail::opentype {

using Ligatures = std::map<GlyphRun, GlyphId, ItemByItem>;

/// What measuring makes of `run` with these ligatures.
GlyphRun join_longest(const Ligatures& ligatures, GlyphRun run);

class Substitutions {
 public:
  /// The lookups for a line of one script, in order.
  using Plan = std::vector<std::pair<Applied, const Substitution*>>;
  /// The places in a plan of the first and of the last lookup that formed a ligature.
  struct Joins {
    std::size_t first = SIZE_MAX;
    std::size_t last = 0;
  };

  /// Gives the glyphs that result from substitutions their place in `scripts`.
  Substitutions(Face& face, LayoutTable& gsub, Scripts& scripts, Direction direction);

  /// What a glyph becomes when it stands alone.
  [[nodiscard]] GlyphId alone(GlyphId glyph) const { return alone_[glyph]; }
  /// Ligatures that give the font's results when the longest match is taken and its result is
  /// looked up again. One that an earlier lookup keeps from forming is not among them.
  Ligatures ligatures();

  Plan plan_for(hb_script_t script);
  /// Applies the rules of `plan` that need no context.
  static Joins apply(const Plan& plan, GlyphRun& run, ImportBudget& budget);

  SubstitutionLookups lookups;

 private:
  void pass_on_scripts(const Substitution::Rules& rules, std::size_t script);
  void substitute_single_glyphs();
  void apply(GlyphRun& run) { apply(by_script_[scripts_->of(run)], run, face_->budget()); }
  std::vector<GlyphRun> runs_to_try();

  Face* face_;
  LayoutTable* gsub_;
  Scripts* scripts_;
  Direction direction_;
  std::vector<Plan> by_script_;
  GlyphRun alone_;
};

}  // namespace fontwire::detail::opentype
