// The little of a font that ranking it as a substitute needs.
#include <algorithm>
#include <functional>

#include "formats/opentype/import.hpp"
#include "formats/opentype/layout/positioning.hpp"
#include "formats/opentype/layout/substitutions.hpp"
#include "model/build/alphabets.hpp"
#include "model/names/characters.hpp"

namespace fontwire::detail::opentype {
namespace {

std::int64_t advance_of(const Face& face, GlyphId glyph) {
  if (face.has_tables()) return face.advance(glyph, false);
  FT_Face font = face.freetype();
  return FT_Load_Glyph(font, glyph, FT_LOAD_NO_SCALE) == 0 ? font->glyph->metrics.horiAdvance : 0;
}

}  // namespace

FontResource read_widths(Face& face, std::span<const char32_t> characters) {
  check_glyph_tables(face);
  std::vector<Mapping> mappings = read_character_maps(face).characters;
  FontBuilder font(font_name(face), face.units_per_em());
  describe(face, mappings, font);
  ModeBuilder mode = font.add_mode();
  // A font needs a glyph. If none had a width, the font's kind would seem to be unknown.
  mode.add_glyph(".notdef", std::max<std::int64_t>(advance_of(face, 0), 1), {});

  std::vector<char32_t> wanted(characters.begin(), characters.end());
  std::ranges::sort(wanted);
  const auto is_wanted = [&](Mapping one) {
    return !wanted.empty() && one.character <= wanted.back() &&
           std::ranges::binary_search(wanted, one.character);
  };
  // The averages of the letters and digits tell what kind of font it is.
  for (const Mapping one : mappings) {
    const bool is_telling = one.character - '0' < 10 || letter_of(one.character);
    if (is_telling && !is_wanted(one))
      mode.add_glyph(plain_name_for(one.character), advance_of(face, one.glyph), {});
  }
  std::erase_if(mappings, std::not_fn(is_wanted));
  if (!mappings.empty()) {
    LayoutTable gsub(face, HB_OT_TAG_GSUB, mappings);
    LayoutTable gpos(face, HB_OT_TAG_GPOS, mappings);
    Scripts scripts(mappings, face.glyph_count(), HB_SCRIPT_LATIN);
    const Substitutions substitutions(face, gsub, scripts, Direction::left_to_right);
    const Positioning positioning(face, gpos, scripts, Direction::left_to_right,
                                  Positioning::Pairs::left_out);
    for (const auto [character, mapped] : mappings) {
      const GlyphId glyph = substitutions.alone(mapped);
      mode.add_glyph(plain_name_for(character), advance_of(face, glyph) + positioning.change(glyph),
                     {});
    }
  }
  return font.finish().value();
}

}  // namespace fontwire::detail::opentype
