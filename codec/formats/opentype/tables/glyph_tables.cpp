// The tables with an entry for each glyph. If one is too short, FreeType and HarfBuzz read what is
// missing as zeros, without a word.
#include <algorithm>

#include "formats/opentype/import.hpp"

namespace fontwire::detail::opentype {
namespace {

void require_advances(Face& face, hb_tag_t header_tag, hb_tag_t table_tag) {
  const std::optional<BinaryTable> header = face.table(header_tag);
  if (!header) raise(ErrorKind::malformed, "the " + tag_text(header_tag) + " table is missing");
  BinaryTable fields = *header;
  fields.take(34);
  const std::size_t count = std::min<std::size_t>(fields.u16(), face.glyph_count());
  if (count == 0 || face.table_size(table_tag) + 2 < 4 * count) {
    raise(ErrorKind::malformed,
          "the " + tag_text(table_tag) + " table lacks the advances of some glyphs");
  }
}

void require_outlines(Face& face, BinaryTable places) {
  const bool wide = face.parsed_table<TT_Header>(FT_SFNT_HEAD)->Index_To_Loc_Format != 0;
  const std::size_t size = face.table_size(HB_TAG('g', 'l', 'y', 'f'));
  // The last entry is an end, which may count padding that is not there.
  for (std::size_t glyph = 0; glyph < face.glyph_count(); ++glyph) {
    if ((wide ? places.u32() : 2U * places.u16()) > size + 3)
      places.fail("points beyond the glyf table");
  }
}

}  // namespace

void check_glyph_tables(Face& face) {
  if (!face.has_table(HB_TAG('h', 'm', 't', 'x'))) return;
  require_advances(face, HB_TAG('h', 'h', 'e', 'a'), HB_TAG('h', 'm', 't', 'x'));
  const auto places = face.table(HB_TAG('l', 'o', 'c', 'a'));
  if (places && face.parsed_table<TT_Header>(FT_SFNT_HEAD) != nullptr)
    face.unless_damaged("the box of each such glyph", [&] { require_outlines(face, *places); });
}

bool has_vertical_metrics(Face& face) {
  return face.has_table(HB_TAG('v', 'm', 't', 'x')) &&
         face.unless_damaged("the vertical mode", [&] {
           require_advances(face, HB_TAG('v', 'h', 'e', 'a'), HB_TAG('v', 'm', 't', 'x'));
         });
}

FT_Pos vertical_origin(Face& face, hb_codepoint_t glyph, FT_Pos top) {
  if (face.has_table(HB_TAG('g', 'l', 'y', 'f')) || face.has_table(HB_TAG('V', 'O', 'R', 'G'))) {
    hb_position_t x = 0;
    hb_position_t y = 0;
    hb_font_get_glyph_v_origin(face.font(), glyph, &x, &y);
    return y;
  }
  // Here HarfBuzz would not use the top side bearing. The glyphs after the last advance have only
  // that in the table.
  const std::size_t advances = face.table(HB_TAG('v', 'h', 'e', 'a')).value().at(34).u16();
  const std::size_t place = glyph < advances ? 4 * glyph + 2 : 2 * (advances + glyph);
  const BinaryTable bearings = face.table(HB_TAG('v', 'm', 't', 'x')).value();
  return top + (place + 2 <= bearings.left() ? bearings.at(place).i16() : 0);
}

}  // namespace fontwire::detail::opentype
