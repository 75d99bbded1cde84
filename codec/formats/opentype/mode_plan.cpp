#include "formats/opentype/mode_plan.hpp"

#include <algorithm>

#include "model/build/alphabets.hpp"

namespace fontwire::detail::opentype {
namespace {

/// It follows what GlyphSet (model/transport/) and the reading of a line may add to a text's
/// glyphs. It does not follow composed characters, and gives up at anything that could lead to one.
class Reach {
 public:
  Reach(const Layout& layout, const std::deque<ModePlan>& modes)
      : glyphs(layout.face.glyph_count()),
        layout_(layout),
        modes_(modes),
        is_free_(glyphs.size()) {}

  /// Returns false if it gives up.
  bool add_text(std::span<const char32_t> characters) {
    std::vector<char32_t> wanted(characters.begin(), characters.end());
    std::ranges::sort(wanted);
    CharacterSet mapped;
    for (const auto [character, glyph] : layout_.maps.characters) {
      const bool is_wanted = std::ranges::binary_search(wanted, character);
      if (is_wanted) mapped.add(character);
      if (!is_wanted && !kind_of(character).is_invisible()) continue;
      for (const ModePlan& mode : modes_)
        (is_wanted ? glyphs : is_free_)[mode.substitutions.alone(glyph)] = true;
    }
    const auto is_spelled = [&](char32_t character) {
      return kind_of(character).combines() ||
             (!mapped.has(character) && (decompose(character) || may_be_replaced(character)));
    };
    return std::ranges::none_of(wanted, is_spelled) && add_ligatures() && !has_marks();
  }

  /// These are not reached from the text, so nothing follows from them.
  void add_what_describes_the_font() {
    for (const auto [character, glyph] : layout_.maps.characters) {
      if (character - '0' >= 10 && !letter_of(character)) continue;
      for (const ModePlan& mode : modes_) glyphs[mode.substitutions.alone(glyph)] = true;
    }
    // The builder asks whether any glyph but .notdef has no character.
    std::size_t unmapped = 1;
    while (unmapped < glyphs.size() && !modes_[0].characters.of(unmapped).empty()) ++unmapped;
    if (unmapped < glyphs.size()) glyphs[unmapped] = true;
    // A subset keeps the adjustment KERN, even if it has none of its pairs.
    if (const auto& pairs = modes_[0].kerning.pairs; !pairs.empty())
      glyphs[pairs[0].first] = glyphs[pairs[0].second] = true;
  }

  std::vector<bool> glyphs;

 private:
  bool add_ligatures() {
    constexpr int most_rounds = 8;
    glyphs[0] = true;  // A subset gives it to a mode that would be empty.
    for (int round = 0; round < most_rounds; ++round) {
      const std::vector<bool> before = glyphs;
      for (const ModePlan& mode : modes_) {
        for (const auto& [run, result] : mode.ligatures) {
          const auto is_there = [&](GlyphId glyph) { return glyphs[glyph] || is_free_[glyph]; };
          if (!glyphs[run[0]] || !std::ranges::all_of(run, is_there)) continue;
          for (const GlyphId glyph : run) glyphs[glyph] = true;
          glyphs[result] = true;
        }
        for (const Variant& variant : mode.variants) {
          if (!glyphs[variant.base]) continue;
          glyphs[variant.result] = true;
          if (variant.glyph_of_selector) glyphs[*variant.glyph_of_selector] = true;
        }
      }
      if (glyphs == before) return true;
    }
    return false;
  }

  [[nodiscard]] bool has_marks() const {
    for (std::size_t glyph = 0; glyph < glyphs.size(); ++glyph) {
      const auto has_one = [&](const ModePlan& mode) {
        return std::ranges::any_of(mode.characters.of(glyph), ends_composition);
      };
      if (glyphs[glyph] && std::ranges::any_of(modes_, has_one)) return true;
    }
    return false;
  }

  const Layout& layout_;
  const std::deque<ModePlan>& modes_;
  std::vector<bool> is_free_;  // whether it is of an invisible character, which any text may have
};

}  // namespace

Layout::Layout(Face& opened)
    : face(opened),
      maps(read_character_maps(face)),
      gsub(face, HB_OT_TAG_GSUB, maps.characters),
      gpos(face, HB_OT_TAG_GPOS, maps.characters),
      by_glyph(maps.characters.size()) {
  std::vector<std::uint32_t> starts = starts_of_glyphs(maps.characters, face.glyph_count());
  for (const Mapping& mapping : maps.characters) by_glyph[starts[mapping.glyph]++] = mapping;
}

ModePlan::ModePlan(Layout& layout, Direction way, std::vector<std::int64_t> own_advances)
    : direction(way),
      scripts(layout.maps.characters, own_advances.size(),
              way == Direction::top_to_bottom ? HB_SCRIPT_HAN : HB_SCRIPT_LATIN),
      substitutions(layout.face, layout.gsub, scripts, way),
      characters(layout.maps.characters, substitutions, own_advances.size()),
      advances(std::move(own_advances)) {
  Face& face = layout.face;
  Positioning positioning(face, layout.gpos, scripts, way);
  ligatures = substitutions.ligatures();
  if (way != Direction::top_to_bottom) kerning = KerningPlan(face, positioning, scripts);
  if (face.has_tables()) {
    variants = find_what_is_left_out({face, way, layout.gsub, layout.gpos, scripts, substitutions,
                                      positioning, layout.by_glyph, ligatures, advances},
                                     layout.left_out);
  }
  for (std::size_t glyph = 0; glyph < advances.size(); ++glyph)
    advances[glyph] += positioning.change(static_cast<GlyphId>(glyph));
}

std::vector<bool> glyphs_for(std::span<const char32_t> characters, const Layout& layout,
                             const std::deque<ModePlan>& modes) {
  Reach reach(layout, modes);
  if (!reach.add_text(characters)) return {};
  reach.add_what_describes_the_font();
  // Above 4,096 glyphs a font names a collection, which must not be taken for the whole font's.
  return std::ranges::count(reach.glyphs, true) > 3800 ? std::vector<bool>() : reach.glyphs;
}

}  // namespace fontwire::detail::opentype
