// All that the layout tables say of one mode, before any glyph is built.
#pragma once

#include <deque>

#include "formats/opentype/layout/kerning.hpp"
#include "formats/opentype/left_out/analysis.hpp"

namespace fontwire::detail::opentype {

/// The characters of each glyph in one mode.
class Characters {
 public:
  Characters(std::span<const Mapping> mappings, const Substitutions& substitutions,
             std::size_t glyph_count)
      : starts_(glyph_count + 2), characters_(mappings.size()) {
    std::vector<GlyphId> glyphs;
    glyphs.reserve(mappings.size());
    for (const Mapping& mapping : mappings) {
      glyphs.push_back(substitutions.alone(mapping.glyph));
      ++starts_[glyphs.back() + 2U];
    }
    for (std::size_t i = 1; i < starts_.size(); ++i) starts_[i] += starts_[i - 1];
    for (std::size_t i = 0; i < mappings.size(); ++i)
      characters_[starts_[glyphs[i] + 1U]++] = mappings[i].character;
  }

  [[nodiscard]] std::span<const char32_t> of(std::size_t glyph) const {
    return std::span(characters_).subspan(starts_[glyph], starts_[glyph + 1] - starts_[glyph]);
  }

 private:
  std::vector<std::size_t> starts_;
  std::vector<char32_t> characters_;
};

/// What the modes of a font share.
struct Layout {
  explicit Layout(Face& opened);

  Face& face;
  CharacterMaps maps;
  LayoutTable gsub;
  LayoutTable gpos;
  std::vector<Mapping> by_glyph;
  LeftOutRules left_out;
};

struct ModePlan {
  /// `own_advances` are those of the glyphs before GPOS. It adds to `layout.left_out`.
  ModePlan(Layout& layout, Direction way, std::vector<std::int64_t> own_advances);
  ModePlan(const ModePlan&) = delete;
  ModePlan& operator=(const ModePlan&) = delete;

  Direction direction;
  Scripts scripts;
  Substitutions substitutions;
  Characters characters;
  std::vector<std::int64_t> advances;
  Ligatures ligatures;
  KerningPlan kerning;
  std::vector<Variant> variants;
};

/// The glyphs that measuring or a subset may reach from these characters, and those that the font's
/// averages come from. The result is empty if the whole font is to be built.
std::vector<bool> glyphs_for(std::span<const char32_t> characters, const Layout& layout,
                             const std::deque<ModePlan>& modes);

}  // namespace fontwire::detail::opentype
