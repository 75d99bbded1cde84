// The glyphs that a subset keeps of one mode.
#pragma once

#include <set>
#include <unordered_map>
#include <vector>

#include "model/metrics/mode_kerning.hpp"

namespace fontwire::detail {

/// A glyph brings with it all that is needed to set it as the whole font does: the ligatures that
/// it forms with the others, the glyphs that it is composed of, the letters that it
/// composes with the marks among the others, and any glyph that has a better claim to one of its
/// characters. So whatever can be set with these glyphs is set rightly.
class GlyphSet {
 public:
  explicit GlyphSet(const ModeIndex& mode) : mode_(&mode) {}

  /// no_slot adds nothing.
  void add(Slot glyph);

  [[nodiscard]] const ModeIndex& mode() const { return *mode_; }
  [[nodiscard]] bool has(Slot glyph) const { return glyphs_.contains(glyph); }
  [[nodiscard]] bool empty() const { return glyphs_.empty(); }
  /// In the font's order.
  [[nodiscard]] std::vector<Slot> slots() const { return {glyphs_.begin(), glyphs_.end()}; }

  /// Keeps only the glyphs that are not among `had`, and those that are kerned or form ligatures
  /// with them. If there are none, one of `had` stays. Nothing may be added after this.
  void leave_out(const std::set<Slot>& had);
  /// Whether it is here only for the sake of other glyphs, since the receiver has it.
  [[nodiscard]] bool was_sent(Slot glyph) const { return sent_.contains(glyph); }

 private:
  /// A ligature whose first glyph and first `matched` successors are here.
  struct Partial {
    const LigatureEntry* ligature;
    std::size_t matched;
  };

  void note(Slot glyph);
  void note_needs(Slot glyph);
  void note_character(char32_t character);
  void note_composed(char32_t letter, char32_t mark);
  void advance(Partial partial);

  const ModeIndex* mode_;
  std::set<Slot> glyphs_;
  std::set<Slot> sent_;
  std::set<char32_t> characters_;  // of the glyphs, and what they compose to, with a glyph or not
  std::vector<char32_t> fresh_characters_;
  std::vector<char32_t> letters_;  // those that are no longer fresh, and can compose
  std::vector<char32_t> marks_;
  std::vector<Slot> fresh_;                                 // whose needs are not yet noted
  std::unordered_map<Slot, std::vector<Partial>> awaited_;  // by the successor that they lack
};

/// The names in the glyph's property Composite.
std::vector<GlobalName> components_of(Glyph glyph, const NameTable& names);

/// `kept` has the modes to keep, in the font's order. It reads no other glyphs, and no shapes.
FontResource cut(const FontIndex& font, const std::vector<GlyphSet>& kept);

}  // namespace fontwire::detail
