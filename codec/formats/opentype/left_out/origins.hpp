// Which characters each glyph may have come from, at one point in a line's lookups. With that, a
// rule about glyphs becomes a rule about text.
#pragma once

#include <map>
#include <span>

#include "formats/opentype/layout/layout.hpp"
#include "formats/opentype/left_out/record.hpp"

namespace fontwire::detail::opentype {

/// Runs of characters, with one pattern for all those of a length.
using Spellings = std::map<std::size_t, Pattern>;

/// Returns whether `all` has grown.
bool add_spellings(Spellings& all, const Spellings& more);

class Origins {
 public:
  /// `by_glyph` is the font's character map, sorted by glyph. It must outlive this object.
  Origins(std::span<const Mapping> by_glyph, std::size_t glyph_count, Record& record,
          ImportBudget& budget);

  [[nodiscard]] Spellings of(std::span<const GlyphId> glyphs) const;
  [[nodiscard]] Spellings of(GlyphId glyph) const { return of({&glyph, 1}); }
  /// The spellings of these glyphs, one after the other.
  [[nodiscard]] Spellings of_run(std::span<const GlyphId> run) const;
  /// Whether the glyph comes only from its own characters, of which it has some.
  [[nodiscard]] bool is_plain(GlyphId glyph) const {
    return !is_changed_[glyph] && !mappings_of(glyph).empty();
  }
  [[nodiscard]] bool can_occur(GlyphId glyph) const;
  /// Every glyph that can occur, sorted.
  [[nodiscard]] GlyphRun glyphs() const;

  /// Returns whether the glyph has gained a spelling.
  bool add(GlyphId glyph, const Spellings& more);
  void clear(GlyphId glyph) {
    changed_[glyph] = {};
    is_changed_[glyph] = true;
  }

  /// Records that the text of glyphs with these spellings, side by side, may not be set rightly.
  void doubt(hb_tag_t feature, std::vector<Spellings> places, std::size_t focus = 0,
             LeftOutRule::Kind kind = LeftOutRule::Kind::neighbours) const;

 private:
  [[nodiscard]] std::span<const Mapping> mappings_of(GlyphId glyph) const {
    return by_glyph_.subspan((*starts_)[glyph], (*starts_)[glyph + 1U] - (*starts_)[glyph]);
  }

  std::span<const Mapping> by_glyph_;
  std::shared_ptr<const std::vector<std::uint32_t>> starts_;  // of each glyph in by_glyph_
  Record* record_;
  ImportBudget* budget_;
  std::map<GlyphId, Spellings> changed_;
  std::vector<bool> is_changed_;
};

}  // namespace fontwire::detail::opentype
