// The substitutions that a shaper makes unasked. One glyph for another changes which glyph a
// character maps to; one for several is a ligature.
#pragma once

#include <map>
#include <vector>

#include "fontwire/builder.hpp"
#include "formats/opentype/layout/layout.hpp"

namespace fontwire::detail::opentype {

using GlyphRun = std::vector<GlyphId>;

class Substitutions {
 public:
  /// Gives the glyphs that result from substitutions their place in `scripts`.
  Substitutions(Face& face, LayoutTable& gsub, Scripts& scripts, Direction direction);

  /// What a glyph becomes when it stands alone.
  GlyphId alone(GlyphId glyph);
  /// Ligatures that give the font's results when the longest match is taken and its result is
  /// looked up again.
  std::map<GlyphRun, GlyphId> ligatures();

 private:
  struct Rule {
    GlyphRun successors;
    GlyphId result;
  };
  /// By first glyph, in the order in which they are tried.
  using Rules = std::map<GlyphId, std::vector<Rule>>;

  Rules read_rules(LayoutTable& gsub, unsigned index);
  void read_singles(LayoutTable& gsub, const Lookup& lookup, BinaryTable table, Rules& rules);
  void read_ligatures(LayoutTable& gsub, const Lookup& lookup, BinaryTable table, Rules& rules);
  void pass_on_scripts(const Rules& rules, std::size_t script);
  void apply(GlyphRun& run);
  std::vector<GlyphRun> runs_to_try();

  Face* face_;
  Scripts* scripts_;
  std::map<unsigned, Rules> lookups_;
  std::vector<std::vector<const Rules*>> by_script_;
};

}  // namespace fontwire::detail::opentype
