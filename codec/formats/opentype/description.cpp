// What a font says about itself as a whole: the name, OS/2, post, hhea and vhea tables, or a
// Type 1 font's dictionaries.
#include <ft2build.h>
#include FT_TYPE1_TABLES_H

#include <algorithm>
#include <array>
#include <cstdlib>
#include <set>

#include "formats/common/font/version_numbers.hpp"
#include "formats/common/text/lines.hpp"
#include "formats/opentype/import.hpp"
#include "formats/opentype/type1.hpp"
#include "model/build/alphabets.hpp"
#include "model/names/own_names.hpp"
#include "values/numbers.hpp"

namespace fontwire::detail::opentype {
namespace {

std::string text_of(const Face& face, const char* text) {
  return text == nullptr ? "" : face.utf8(text);
}

// With the variations of the chosen instance. Fonts write 0 for what they do not state.
std::optional<std::int64_t> metric(const Face& face, hb_ot_metrics_tag_t tag) {
  hb_position_t value = 0;
  hb_ot_metrics_get_position(face.font(), tag, &value);
  return value == 0 ? std::nullopt : std::optional<std::int64_t>(value);
}

// The top of the first of these letters that the font has, in the first alphabet that has one.
std::optional<std::int64_t> top_of(const Face& face, std::span<const Mapping> characters,
                                   std::u32string_view Alphabet::*letters) {
  FT_Face font = face.freetype();
  for (const Alphabet& alphabet : alphabets) {
    for (const char32_t letter : alphabet.*letters) {
      const auto found = std::ranges::find(characters, letter, &Mapping::character);
      if (found != characters.end() && FT_Load_Glyph(font, found->glyph, FT_LOAD_NO_SCALE) == 0 &&
          font->glyph->metrics.horiBearingY > 0)
        return font->glyph->metrics.horiBearingY;
    }
  }
  return std::nullopt;
}

Words words_of(const Face& face) {
  FT_Face font = face.freetype();
  Words words{text_of(face, font->family_name), {}, {}, {}, {}, text_of(face, font->style_name)};
  if (PS_FontInfoRec info{}; FT_Get_PS_Font_Info(font, &info) == 0) {
    words.full_name = text_of(face, info.full_name);
    words.notice = text_of(face, info.notice);
    words.version = text_of(face, info.version);
    words.weight = text_of(face, info.weight);
    words.italic_angle = italic_angle_of(face, info.italic_angle);
  }
  const auto prefer = [&](std::string& word, hb_ot_name_id_t id) {
    if (std::string name = face.name(id); !name.empty()) word = std::move(name);
  };
  prefer(words.family, HB_OT_NAME_ID_FONT_FAMILY);
  prefer(words.family, HB_OT_NAME_ID_TYPOGRAPHIC_FAMILY);
  prefer(words.full_name, HB_OT_NAME_ID_FULL_NAME);
  prefer(words.notice, HB_OT_NAME_ID_COPYRIGHT);
  prefer(words.version, HB_OT_NAME_ID_VERSION_STRING);
  if (const auto* post = face.parsed_table<TT_Postscript>(FT_SFNT_POST)) {
    words.italic_angle = static_cast<double>(post->italicAngle) / 65536;
  }
  if (face.instance().index) {
    words.style = face.instance().subfamily;
    words.full_name = words.family + " " + words.style;
    words.weight.clear();
  }
  return words;
}

// Windows keeps only Regular, Bold and their italics in one family. ID 1 names the family that it
// makes for the default instance, and for a named instance it adds the other words of the style.
std::set<std::string> other_family_names(const Face& face, const Words& words) {
  std::vector<std::string> all = face.all_names(HB_OT_NAME_ID_TYPOGRAPHIC_FAMILY);
  if (all.empty() || !face.instance().is_chosen)
    std::ranges::move(face.all_names(HB_OT_NAME_ID_FONT_FAMILY), std::back_inserter(all));
  if (face.instance().index) {
    std::vector<std::string_view> style = split_words(words.style);
    std::erase_if(style, [](auto word) { return word == "Italic" || word == "Regular"; });
    if (style.size() == 1 && style[0] == "Bold") style.clear();
    all.push_back(words.family);
    for (const std::string_view word : style) all.back().append(" ").append(word);
  }
  constexpr std::size_t longest = 256;
  std::erase_if(all, [&](const std::string& name) {
    return name.empty() || name.size() > longest || name == words.family;
  });
  return {all.begin(), all.end()};
}

void describe_dimensions(const Face& face, std::span<const Mapping> characters,
                         DescriptionEditor description) {
  auto capitals = metric(face, HB_OT_METRICS_TAG_CAP_HEIGHT);
  auto lowercase = metric(face, HB_OT_METRICS_TAG_X_HEIGHT);
  if (!capitals) capitals = top_of(face, characters, &Alphabet::flat_capitals);
  if (!lowercase) lowercase = top_of(face, characters, &Alphabet::flat_lowercase);
  if (capitals) description.set_cap_height(*capitals);
  if (lowercase) description.set_x_height(*lowercase);
  // FreeType's standard_height is StdVW, the width of vertical stems.
  if (PS_PrivateRec hints{};
      FT_Get_PS_Font_Private(face.freetype(), &hints) == 0 && hints.standard_height[0] != 0) {
    description.set_cap_stem_width(hints.standard_height[0]);
  }
  unsigned decipoints = 0;
  hb_ot_layout_get_size_params(face.harfbuzz(), &decipoints, nullptr, nullptr, nullptr, nullptr);
  if (decipoints >= 10 && decipoints <= 10000) {
    description.set_design_size(
        narrow(from_points(Fraction(decipoints, 10))).value_or(description.design_size()));
  }
}

// OpenType gives the top of the stroke, and 9541 its middle.
void add_score(const Face& face, ModeEditor mode, const BuiltName& name, hb_ot_metrics_tag_t top,
               hb_ot_metrics_tag_t size) {
  const auto thickness = metric(face, size);
  if (!thickness) return;
  const std::int64_t halves = 2 * metric(face, top).value_or(0) - *thickness;
  const RelRational middle = halves % 2 == 0
                                 ? RelRational(halves / 2)
                                 : RelRational(halves, 2 * std::int64_t{face.units_per_em()});
  mode.edit_scores().add().set_name(name).set_offset_y(middle).set_thickness(*thickness);
}

void add_scripts(const Face& face, FontBuilder& font, ModeEditor mode) {
  const std::int64_t em = face.units_per_em();
  const auto add = [&](const char* name, int up, std::array<hb_ot_metrics_tag_t, 4> tags) {
    const auto width = metric(face, tags[0]);
    const auto height = metric(face, tags[1]);
    if (!width || !height) return;
    ScriptEditor script = mode.edit_scripts().add();
    script.set_name(font.standard_name(name)).set_scale_x({*width, em}).set_scale_y({*height, em});
    script.set_offset_x(metric(face, tags[2]).value_or(0));
    script.set_offset_y(up * metric(face, tags[3]).value_or(0));
  };
  add("LEFT-VSCRIPT", 1,
      {HB_OT_METRICS_TAG_SUPERSCRIPT_EM_X_SIZE, HB_OT_METRICS_TAG_SUPERSCRIPT_EM_Y_SIZE,
       HB_OT_METRICS_TAG_SUPERSCRIPT_EM_X_OFFSET, HB_OT_METRICS_TAG_SUPERSCRIPT_EM_Y_OFFSET});
  add("RIGHT-VSCRIPT", -1,
      {HB_OT_METRICS_TAG_SUBSCRIPT_EM_X_SIZE, HB_OT_METRICS_TAG_SUBSCRIPT_EM_Y_SIZE,
       HB_OT_METRICS_TAG_SUBSCRIPT_EM_X_OFFSET, HB_OT_METRICS_TAG_SUBSCRIPT_EM_Y_OFFSET});
}

struct LineMetrics {
  std::int64_t ascender;
  std::int64_t descender;
  std::int64_t gap;
};

// Where hhea is empty: OS/2's typographic metrics, or else its clipping metrics.
LineMetrics line_metrics(const Face& face, bool vertical) {
  const auto stated = [&](hb_ot_metrics_tag_t tag) { return metric(face, tag).value_or(0); };
  if (vertical) {
    return {stated(HB_OT_METRICS_TAG_VERTICAL_ASCENDER),
            stated(HB_OT_METRICS_TAG_VERTICAL_DESCENDER),
            stated(HB_OT_METRICS_TAG_VERTICAL_LINE_GAP)};
  }
  const LineMetrics usual = {stated(HB_OT_METRICS_TAG_HORIZONTAL_ASCENDER),
                             stated(HB_OT_METRICS_TAG_HORIZONTAL_DESCENDER),
                             stated(HB_OT_METRICS_TAG_HORIZONTAL_LINE_GAP)};
  const TT_OS2* os2 = face.parsed_table<TT_OS2>(FT_SFNT_OS2);
  if (usual.ascender != 0 || usual.descender != 0 || os2 == nullptr) return usual;
  if (os2->sTypoAscender != 0 || os2->sTypoDescender != 0)
    return {os2->sTypoAscender, -std::abs(os2->sTypoDescender), os2->sTypoLineGap};
  return {stated(HB_OT_METRICS_TAG_HORIZONTAL_CLIPPING_ASCENT),
          -stated(HB_OT_METRICS_TAG_HORIZONTAL_CLIPPING_DESCENT), usual.gap};
}

}  // namespace

std::string font_name(Face& face) {
  std::string name = face.postscript_name();
  if (name.empty()) name = words_of(face).full_name;
  if (fits_font_name(name)) return name;
  face.remark("the font's name is missing or too long, so it is Untitled", ErrorCode::untitled);
  return "Untitled";
}

void describe(Face& face, std::span<const Mapping> characters, FontBuilder& font) {
  const Words words = words_of(face);
  DescriptionEditor description = font.description();
  if (!words.family.empty()) description.set_family(words.family);
  if (!words.full_name.empty()) description.set_typeface(words.full_name);
  if (!words.notice.empty()) description.set_design_copyright(words.notice);
  VersionNumbers::within(words.version).store(description);
  const auto keep = [&](std::string_view name, const std::string& text) {
    if (text.empty()) return;
    description.edit_properties()
        .add()
        .set_name(font.property_name(name))
        .edit_value()
        .set_message(text);
  };
  keep("Version", words.version);
  keep(weight_property, words.weight);
  const std::array<std::string, 3> choices = face.choices().texts();
  for (std::size_t i = 0; i < choices.size(); ++i) keep(choice_properties.at(i), choices.at(i));
  if (const std::set<std::string> others = other_family_names(face, words); !others.empty()) {
    auto list = description.edit_properties()
                    .add()
                    .set_name(font.property_name(other_families_property))
                    .edit_ordered_value_list();
    for (const std::string& name : others) list.add().set_message(name);
  }
  describe_style(face, words, font);
  describe_dimensions(face, characters, description);
}

bool states_line_spacing(const Face& face) {
  const auto is_stated = [&](bool vertical) {
    const LineMetrics line = line_metrics(face, vertical);
    return line.ascender != 0 || line.descender != 0;
  };
  return is_stated(false) && (is_stated(true) || !face.has_table(HB_TAG('v', 'm', 't', 'x')));
}

void describe_mode(Face& face, FontBuilder& font, ModeEditor mode, Direction direction) {
  const bool vertical = direction == Direction::top_to_bottom;
  const LineMetrics line = line_metrics(face, vertical);
  if (line.ascender != 0 || line.descender != 0)
    mode.edit_min_line_spacing().set_left(line.ascender).set_right(-line.descender);
  if (line.gap != 0) {
    mode.edit_properties()
        .add()
        .set_name(font.property_name(line_gap_property))
        .edit_value()
        .set_rel_rational(line.gap);
  }
  if (vertical) return;
  if (FT_Face type1 = face.freetype(); !face.has_tables() && type1->underline_thickness != 0) {
    mode.edit_scores()
        .add()
        .set_name(font.standard_name("RIGHTSCORE"))
        .set_offset_y(type1->underline_position)
        .set_thickness(type1->underline_thickness);
  }
  add_score(face, mode, font.standard_name("RIGHTSCORE"), HB_OT_METRICS_TAG_UNDERLINE_OFFSET,
            HB_OT_METRICS_TAG_UNDERLINE_SIZE);
  add_score(face, mode, font.standard_name("THROUGHSCORE"), HB_OT_METRICS_TAG_STRIKEOUT_OFFSET,
            HB_OT_METRICS_TAG_STRIKEOUT_SIZE);
  add_scripts(face, font, mode);
}

}  // namespace fontwire::detail::opentype
