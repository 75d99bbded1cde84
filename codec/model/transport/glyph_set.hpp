// The glyphs that a subset keeps of one mode.
#pragma once

#include "base/containers.hpp"
#include "model/metrics/mode_kerning.hpp"

namespace fontwire::detail {

/// Adding a glyph also adds all that is needed to set it as the whole font does: its ligatures with
/// glyphs of the set, its components, the letters that it composes with marks of the set, any
/// glyph that the font prefers for one of its characters, the glyph of the emphasis dot, and
/// for a space, a glyph that the font marks as a word space. So any text that these glyphs can set
/// comes out as it does with the whole font.
class GlyphSet {
 public:
  explicit GlyphSet(const ModeIndex& mode) : mode_(&mode) {}

  /// no_slot adds nothing.
  void add(Slot glyph);

  [[nodiscard]] const ModeIndex& mode() const { return *mode_; }
  [[nodiscard]] bool has(Slot glyph) const { return glyphs_.contains(glyph); }
  [[nodiscard]] bool empty() const { return glyphs_.empty(); }
  /// In the font's order.
  [[nodiscard]] Vector<Slot> slots() const { return {glyphs_.begin(), glyphs_.end()}; }

  /// What the set has gained.
  struct Growth {
    Vector<Slot> glyphs;
    /// The ligatures that can now be formed, each with its first glyph.
    Vector<std::pair<Slot, const LigatureEntry*>> ligatures;
  };
  /// The growth since the last call.
  Growth take_growth() { return std::exchange(growth_, {}); }

  /// Keeps only the glyphs that are not in `sent`, and those that are kerned or form ligatures with
  /// them. If that leaves none, one glyph of `sent` stays. Call add() for each of them first, and
  /// not afterwards.
  void leave_out(const Set<Slot>& sent);
  /// Whether the receiver already has `glyph`, which is then kept only for other glyphs' sake.
  [[nodiscard]] bool was_sent(Slot glyph) const { return sent_.contains(glyph); }

 private:
  /// A ligature whose first glyph and first `matched` successors are in the set.
  struct Partial {
    Slot first;
    const LigatureEntry* ligature;
    std::size_t matched;
  };

  void enqueue(Slot glyph);
  void enqueue_dependencies(Slot glyph);
  void enqueue_character(char32_t character);
  void enqueue_composed(char32_t letter, char32_t mark);
  void advance(Partial partial);

  const ModeIndex* mode_;
  Set<Slot> glyphs_;
  Set<Slot> sent_;
  Growth growth_;
  Set<char32_t> characters_;  // the glyphs' characters and their compositions, mapped or not
  Vector<char32_t> pending_characters_;
  Vector<char32_t> letters_;  // the processed characters that can compose with a mark
  Vector<char32_t> marks_;
  Vector<Slot> pending_glyphs_;             // their dependencies are not yet added
  HashMap<Slot, Vector<Partial>> waiting_;  // keyed by the missing successor
};

inline Vector<const ModeIndex*> modes_of(const Vector<GlyphSet>& sets) {
  Vector<const ModeIndex*> modes;
  modes.reserve(sets.size());
  for (const GlyphSet& set : sets) modes.push_back(&set.mode());
  return modes;
}

}  // namespace fontwire::detail
