// One mode of an index. It starts with nothing but its glyphs' source. Each table, and the entry of
// each glyph, is made when it is first needed. Any number of threads may use it.
#pragma once

#include <memory>

#include "base/containers.hpp"
#include "model/metrics/index/adjustments.hpp"
#include "model/metrics/index/character_map.hpp"
#include "model/metrics/left_out/rule_matcher.hpp"

namespace fontwire::detail {

struct FontIndex;

/// The data behind one GlyphMetrics.
struct GlyphDetails {
  Glyph fields;
  String name;
  Vector<char32_t> characters;
  Point advance;
};

/// Visits the names in a glyph that the index needs: its own, and those in its ligatures and
/// kerning.
template <class Visit>
void for_each_glyph_name(Glyph glyph, Visit visit) {
  visit(glyph.name());
  for (const Ligature ligature : glyph.ligatures()) {
    visit(ligature.name());
    for (const GlobalName successor : ligature.successors()) visit(successor);
  }
  for (const Kerning kerning : glyph.kerning()) {
    visit(kerning.name());
    for (const KerningPair pair : kerning.pairs_x()) visit(pair.successor());
    for (const KerningPair pair : kerning.pairs_y()) visit(pair.successor());
  }
}

struct ModeIndex {
  using Spacings = LazyArray<GlyphSpacing>;

  /// Raises if a name that the index will need is not usable.
  ModeIndex(FontIndex& index, Mode mode, std::unique_ptr<GlyphSource> source);

  [[nodiscard]] std::size_t glyph_count() const { return glyphs_->size(); }
  /// The slots of all the glyphs.
  [[nodiscard]] Vector<Slot> slots() const {
    Vector<Slot> all(glyph_count());
    std::iota(all.begin(), all.end(), 0);
    return all;
  }
  [[nodiscard]] const NameIndex& glyph_names() const { return glyph_names_; }
  /// The slot of the named glyph, or no_slot. The name must come from within a glyph of this font.
  [[nodiscard]] Slot slot_of(GlobalName glyph) const;
  [[nodiscard]] const CharacterMap& characters() const;
  [[nodiscard]] const Adjustments& adjustments() const;
  [[nodiscard]] const RuleMatcher& left_out_rules() const;
  /// Whether the line runs more up or down than sideways.
  [[nodiscard]] bool is_vertical() const { return axis == 1; }
  [[nodiscard]] const NameIndex& scores() const;
  [[nodiscard]] const NameIndex& scripts() const;
  [[nodiscard]] const NameIndex& alignments() const;
  [[nodiscard]] const GlyphDetails& details(Slot glyph) const;
  /// A glyph that says that it is a word space, or no_slot.
  [[nodiscard]] Slot marked_word_space() const;
  /// Whether the glyph `a` wins a tie with the glyph `b`.
  [[nodiscard]] bool is_preferred(Slot a, Slot b) const;
  /// Returns `fields`, after adding any glyphs that are missing from it.
  [[nodiscard]] Mode whole() const;

  /// The array to pass to spacing(). It is a separate call so that a line fetches it only once.
  [[nodiscard]] const Spacings& spacings() const;
  [[nodiscard]] const GlyphSpacing& spacing(const Spacings& all, Slot glyph) const {
    return all.get(glyph, names_.mutex, [this, glyph] { return read_spacing(glyph); });
  }

  // For a mode in a tree that grows. No other thread may use the index during these three. Names
  // must be usable, and may not bring a new adjustment.
  /// Appends `glyph` to `list`, which is the mode's own. After std::bad_alloc, the index can still
  /// be read but may not find the glyph.
  void add_glyph(ListEditor<GlyphEditor> list, Glyph glyph);
  /// Call this when a glyph gains pairs or ligatures.
  void forget_spacing(Slot glyph);
  /// Call this before the font's left-out rules change.
  void forget_rules() { left_out_rules_.reset(); }

  const FontIndex& font;
  /// The mode's fields. Its glyphs may be missing until whole() is called.
  const Mode fields;
  const String name;
  /// The line runs mostly along this axis, where 0 is x, and towards this end of it.
  std::size_t axis = 0;
  int sign = 1;

 private:
  void require_usable_names();
  template <class Item>
  [[nodiscard]] const NameIndex& index_of(const Lazy<NamedItems>& named, List<Item> items) const;
  [[nodiscard]] GlyphSpacing read_spacing(Slot slot) const;
  [[nodiscard]] Vector<LigatureEntry> read_ligatures(Slot slot, Glyph glyph) const;
  [[nodiscard]] Vector<GlyphKerning> read_kerning(Slot slot, Glyph glyph) const;
  /// The slot of a glyph that a pair or ligature of `owner` names, or no_slot.
  [[nodiscard]] Slot partner_of(Slot owner, GlobalName partner) const;

  FontNames& names_;
  std::unique_ptr<GlyphSource> glyphs_;
  NameIndex glyph_names_;
  Lazy<CharacterMap> characters_;
  Lazy<Adjustments> adjustments_;
  Lazy<NamedItems> scores_;
  Lazy<NamedItems> scripts_;
  Lazy<NamedItems> alignments_;
  Lazy<LazyArray<GlyphDetails>> details_;
  Lazy<Spacings> spacings_;
  /// The names that no glyph had when a spacing was read, each with the glyph of that spacing.
  mutable Set<std::pair<NameId, Slot>> awaited_;
  Lazy<RuleMatcher> left_out_rules_;
  Lazy<Mode> whole_;
  Lazy<Slot> marked_word_space_;
};

}  // namespace fontwire::detail
