// The steps of importing an outline font.
#pragma once

#include "fontwire/builder.hpp"
#include "formats/common/driver.hpp"
#include "formats/opentype/face.hpp"
#include "formats/opentype/tables/character_maps.hpp"

namespace fontwire::detail::opentype {

/// Raises unless every glyph has its horizontal advance. Missing outlines get a remark.
void check_glyph_tables(Face& face);
/// Vertical metrics that are there but damaged get a remark, and do not count.
bool has_vertical_metrics(Face& face);
/// The height of a glyph's vertical origin, in a font that has_vertical_metrics(). `top` is the
/// top of its outline.
FT_Pos vertical_origin(Face& face, hb_codepoint_t glyph, FT_Pos top);

std::string font_name(Face& face);
void describe(Face& face, std::span<const Mapping> characters, FontBuilder& font);
/// Line spacing and, for horizontal text, the scores and variant scripts.
void describe_mode(Face& face, FontBuilder& font, ModeEditor mode, Direction direction);

/// Whether describe_mode() finds line spacing for each mode that the font may have.
bool states_line_spacing(const Face& face);

/// What an OpenType font says in its tables, and a Type 1 font in its dictionaries.
struct Words {
  std::string family;
  std::string full_name;
  std::string notice;
  std::string version;
  std::string weight;
  std::string style;
  double italic_angle = 0;
};

void describe_style(Face& face, const Words& words, FontBuilder& font);

/// As FT_Outline_Get_BBox(), which in FreeType 2.12 is off by up to three units for cubic curves.
FT_Error find_bounds(FT_Outline& outline, FT_BBox& bounds);

/// For Question::only_ranks.
FontResource read_widths(Face& face, std::span<const char32_t> characters);

}  // namespace fontwire::detail::opentype
