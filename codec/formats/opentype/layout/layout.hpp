// What GSUB and GPOS share: which lookups apply to which glyphs, and the common table formats.
//
// OpenType chooses lookups by the script of the text, and a resource has one set of rules for all
// text. So each glyph is given the script of its character, and a pair or a ligature follows the
// lookups of its first glyph that has a script. Punctuation and digits alone count as Latin, or in
// the vertical mode as Han. left_out/ records where a line of another script would differ.
#pragma once

#include <set>
#include <span>
#include <vector>

#include "base/containers.hpp"
#include "fontwire/builder.hpp"
#include "formats/opentype/tables/character_maps.hpp"

namespace fontwire::detail::opentype {

using GlyphRun = std::vector<GlyphId>;
using RunSet = std::set<GlyphRun, ItemByItem>;

/// The scripts of a font's characters. Number 0 is for the glyphs that have none of their own.
class Scripts {
 public:
  Scripts(std::span<const Mapping> mappings, std::size_t glyph_count, hb_script_t usual);

  [[nodiscard]] const std::vector<hb_script_t>& all() const { return scripts_; }
  [[nodiscard]] std::size_t of(std::span<const GlyphId> glyphs) const;
  [[nodiscard]] std::size_t of(GlyphId glyph) const { return of_glyph_[glyph]; }
  /// For a glyph that stands in for others: it gets their script, unless its character decides.
  void inherit(GlyphId glyph, std::size_t script);

 private:
  std::vector<hb_script_t> scripts_;
  std::vector<std::uint8_t> of_glyph_;
  std::vector<bool> decided_;
};

/// With extension subtables already followed.
struct Lookup {
  std::uint16_t type = 0;
  std::uint16_t flags = 0;
  std::vector<BinaryTable> subtables;
  /// The only marks that the lookup sees, sorted, if it has such a set.
  std::optional<GlyphRun> seen_marks;
};

/// A lookup, and the feature that turns it on.
struct Applied {
  unsigned index;
  hb_tag_t feature;
  std::uint32_t value;
};

/// GSUB or GPOS. A font without the table, or with a damaged one, has no features.
class LayoutTable {
 public:
  LayoutTable(Face& face, hb_tag_t tag, std::span<const Mapping> characters);

  /// The lookups that a shaper applies to a line of `script`, in order, with the chosen language
  /// and features. None for a script that runs right to left.
  std::vector<Applied> lookups(hb_script_t script, Direction direction);
  /// Whether the font has the feature there, and it is not turned off.
  [[nodiscard]] bool has_feature(hb_script_t script, hb_tag_t feature) const;
  [[nodiscard]] std::vector<hb_tag_t> feature_tags() const;
  [[nodiscard]] hb_tag_t tag() const { return tag_; }

  /// Without the subtables that cannot be found, which are remarked on.
  Lookup lookup(unsigned index);
  /// Whether the lookup's flags make it pass over this glyph, or the font lacks it.
  bool skips(const Lookup& lookup, std::uint32_t glyph);
  /// By the class that GDEF gives the glyph, or that a shaper makes up from its character.
  [[nodiscard]] bool is_mark(GlyphId glyph) const {
    return class_of(glyph) == HB_OT_LAYOUT_GLYPH_CLASS_MARK;
  }
  /// The glyphs in the order of their coverage indexes.
  std::vector<GlyphId> coverage(BinaryTable table);
  /// The class of each glyph of the font.
  std::vector<std::uint16_t> classes(std::optional<BinaryTable> table);

 private:
  [[nodiscard]] unsigned class_of(std::uint32_t glyph) const;
  void read_lookup(const BinaryTable& table, unsigned index, Lookup& lookup);
  void read_seen_marks(Lookup& lookup, unsigned set);
  /// The indexes of the script and of its language system.
  [[nodiscard]] std::pair<unsigned, unsigned> language_system(hb_script_t script) const;
  [[nodiscard]] std::optional<unsigned> feature_index(hb_script_t script, hb_tag_t feature) const;

  Face* face_;
  hb_tag_t tag_;
  mutable std::vector<std::uint8_t> classes_;  // each is read from GDEF when it is first needed
  unsigned variation_ = HB_OT_LAYOUT_NO_VARIATIONS_INDEX;
};

bool runs_right_to_left(hb_script_t script);

}  // namespace fontwire::detail::opentype
