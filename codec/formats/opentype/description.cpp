#include "formats/opentype/description.hpp"

#include FT_TRUETYPE_TABLES_H
#include FT_TYPE1_TABLES_H

#include <algorithm>
#include <array>
#include <cmath>

#include "formats/common/font/data_version.hpp"
#include "formats/common/font/style_words.hpp"
#include "model/names/source_names.hpp"
#include "values/rationals.hpp"
#include "values/sizes.hpp"

namespace fontwire::detail::opentype {
namespace {

template <class Table>
const Table* parsed_table(const Face& face, FT_Sfnt_Tag tag) {
  return static_cast<const Table*>(FT_Get_Sfnt_Table(face.freetype(), tag));
}

std::string text_of(const Face& face, const char* text) {
  return text == nullptr ? "" : face.utf8(text);
}

// With the variations of the chosen instance. Fonts write 0 for what they do not state.
std::optional<std::int64_t> metric(const Face& face, hb_ot_metrics_tag_t tag) {
  hb_position_t value = 0;
  hb_ot_metrics_get_position(face.font(), tag, &value);
  return value == 0 ? std::nullopt : std::optional<std::int64_t>(value);
}

std::optional<std::int64_t> top_of(const Face& face, char character) {
  FT_Face font = face.freetype();
  const FT_UInt glyph = FT_Get_Char_Index(font, static_cast<FT_ULong>(character));
  if (glyph == 0 || FT_Load_Glyph(font, glyph, FT_LOAD_NO_SCALE) != 0) return std::nullopt;
  return font->glyph->metrics.horiBearingY;
}

/// The same facts from either kind of font.
struct Words {
  std::string family;
  std::string full_name;
  std::string notice;
  std::string version;
  std::string weight;
  std::string style;
  double italic_angle = 0;
};

Words words_of(const Face& face) {
  FT_Face font = face.freetype();
  Words words{text_of(face, font->family_name), {}, {}, {}, {}, text_of(face, font->style_name)};
  if (PS_FontInfoRec info{}; FT_Get_PS_Font_Info(font, &info) == 0) {
    words.full_name = text_of(face, info.full_name);
    words.notice = text_of(face, info.notice);
    words.version = text_of(face, info.version);
    words.weight = text_of(face, info.weight);
    // For a bare CFF font too, FreeType gives whole degrees.
    words.italic_angle = static_cast<double>(info.italic_angle);
  }
  const auto prefer = [&](std::string& word, hb_ot_name_id_t id) {
    if (std::string name = face.name(id); !name.empty()) word = std::move(name);
  };
  prefer(words.family, HB_OT_NAME_ID_FONT_FAMILY);
  prefer(words.family, HB_OT_NAME_ID_TYPOGRAPHIC_FAMILY);
  prefer(words.full_name, HB_OT_NAME_ID_FULL_NAME);
  prefer(words.notice, HB_OT_NAME_ID_COPYRIGHT);
  prefer(words.version, HB_OT_NAME_ID_VERSION_STRING);
  if (const auto* post = parsed_table<TT_Postscript>(face, FT_SFNT_POST)) {
    words.italic_angle = static_cast<double>(post->italicAngle) / 65536;
  }
  if (!face.instance().empty()) {
    words.style = face.instance();
    words.full_name = words.family + " " + words.style;
    words.weight.clear();
    words.italic_angle = face.axis(HB_OT_TAG_VAR_AXIS_SLANT).value_or(words.italic_angle);
  }
  return words;
}

// The first "2.37" in such text as "Version 2.37; build 5".
void set_version(DescriptionEditor description, const std::string& text) {
  const std::size_t start = std::min(text.find_first_of("0123456789"), text.size());
  set_data_version(description, text.substr(start), {.separators = ".", .largest = UINT16_MAX});
}

Weight weight_of_class(double weight) {
  if (weight < 10) weight *= 100;  // Old fonts count from 1 to 9.
  // 9541 has one step for both 400 and 500, and one for 350.
  constexpr std::array starts = {150, 250, 325, 375, 550, 650, 750, 850};
  return static_cast<Weight>(
      1 + std::ranges::count_if(starts, [&](int start) { return weight >= start; }));
}

Width width_of_percentage(double width) {
  constexpr std::array starts = {56.25, 68.75, 81.25, 93.75, 106.25, 118.75, 137.5, 175.0};
  return static_cast<Width>(
      1 + std::ranges::count_if(starts, [&](double start) { return width >= start; }));
}

using Group = std::array<std::uint8_t, 3>;

// From IBM's class and subclass, of which 0 stands for all the others, to annex A of 9541-1.
constexpr std::array<std::pair<int, Group>, 24> family_classes = {{
    {0x100, {4, 1, 0}}, {0x101, {4, 5, 1}}, {0x102, {4, 1, 2}}, {0x103, {4, 1, 1}},
    {0x105, {4, 5, 1}}, {0x106, {4, 1, 3}}, {0x200, {4, 2, 0}}, {0x201, {4, 2, 1}},
    {0x300, {4, 3, 0}}, {0x400, {4, 6, 2}}, {0x500, {4, 6, 0}}, {0x501, {4, 6, 1}},
    {0x505, {4, 6, 5}}, {0x700, {4, 9, 0}}, {0x800, {5, 0, 0}}, {0x801, {5, 1, 2}},
    {0x802, {5, 2, 0}}, {0x805, {5, 1, 2}}, {0x809, {5, 1, 3}}, {0x900, {7, 0, 0}},
    {0x902, {3, 0, 0}}, {0xA00, {6, 0, 0}}, {0xA01, {1, 0, 0}}, {0xC00, {8, 0, 0}},
}};

Group design_group(const TT_OS2& os2) {
  for (const int key : {os2.sFamilyClass & 0xFFFF, os2.sFamilyClass & 0xFF00}) {
    const auto* found = std::ranges::find(family_classes, key, &std::pair<int, Group>::first);
    if (found != family_classes.end()) return found->second;
  }
  const int serifs = os2.panose[1];
  switch (os2.panose[0]) {
    case 2: return serifs < 2 || serifs > 15 ? Group{} : serifs <= 10 ? Group{4} : Group{5};
    case 3: return {6};
    case 4: return {7};
    case 5: return {8};
    default: return {};
  }
}

void describe_style(Face& face, const Words& words, FontBuilder& font) {
  DescriptionEditor description = font.description();
  const TT_OS2* os2 = parsed_table<TT_OS2>(face, FT_SFNT_OS2);
  const double weight =
      face.axis(HB_OT_TAG_VAR_AXIS_WEIGHT).value_or(os2 != nullptr ? os2->usWeightClass : 0);
  if (weight >= 1) {
    description.set_weight(weight_of_class(weight));
    description.edit_properties()
        .add()
        .set_name(font.property_name("WeightClass"))
        .edit_value()
        .set_cardinal(static_cast<std::uint32_t>(std::lround(weight)));
  } else {
    const auto named = weight_from_word(words.weight.empty() ? words.style : words.weight);
    description.set_weight(named.value_or(Weight::medium));
  }
  description.set_width(width_from_name(words.full_name + " " + words.style));
  if (const auto width = face.axis(HB_OT_TAG_VAR_AXIS_WIDTH)) {
    description.set_width(width_of_percentage(*width));
  } else if (os2 != nullptr && os2->usWidthClass >= 1 && os2->usWidthClass <= 9) {
    description.set_width(static_cast<Width>(os2->usWidthClass));
  }

  // Hundredths of a degree undo the rounding to 16.16 bits.
  Fraction angle(std::lround(words.italic_angle * 100), 100);
  if (abs(angle) >= 90) {
    face.leave_out("an italic angle of " + angle.to_decimal(2) + " degrees");
    angle = 0;
  }
  std::string style = words.style + " " + words.full_name;
  if (os2 != nullptr && (os2->fsSelection & 0x200) != 0) style = "oblique";
  Posture posture = posture_from(angle, style);
  const bool flagged = (face.freetype()->style_flags & FT_STYLE_FLAG_ITALIC) != 0 ||
                       face.axis(HB_OT_TAG_VAR_AXIS_ITALIC).value_or(0) >= 0.5;
  if (posture == Posture::upright && flagged) posture = Posture::italic_forward;
  description.set_posture(posture).set_posture_angle(narrow(angle + 90).value_or(90));
  if (os2 == nullptr) return;
  const Group group = design_group(*os2);
  description.edit_design_group().set_group(group[0]).set_subgroup(group[1]).set_specific_group(
      group[2]);
  if ((os2->fsSelection & 0x8) != 0) description.set_structure(Structure::outline);
}

void describe_dimensions(const Face& face, DescriptionEditor description) {
  auto capitals = metric(face, HB_OT_METRICS_TAG_CAP_HEIGHT);
  auto lowercase = metric(face, HB_OT_METRICS_TAG_X_HEIGHT);
  if (!capitals) capitals = top_of(face, 'H');
  if (!lowercase) lowercase = top_of(face, 'x');
  if (!lowercase) lowercase = capitals;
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
  const RelRational middle =
      halves % 2 == 0 ? RelRational(halves / 2)
                      : RelRational(halves, 2 * std::int64_t{face.freetype()->units_per_EM});
  mode.edit_scores().add().set_name(name).set_offset_y(middle).set_thickness(*thickness);
}

void add_scripts(const Face& face, FontBuilder& font, ModeEditor mode) {
  const std::int64_t em = face.freetype()->units_per_EM;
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

}  // namespace

std::string font_name(Face& face) {
  std::string name = text_of(face, FT_Get_Postscript_Name(face.freetype()));
  if (name.empty()) name = words_of(face).full_name;
  if (fits_font_name(name)) return name;
  face.remark("the font's name is missing or too long, so it is Untitled");
  return "Untitled";
}

void describe(Face& face, FontBuilder& font) {
  const Words words = words_of(face);
  DescriptionEditor description = font.description();
  if (!words.family.empty()) description.set_family(words.family);
  if (!words.full_name.empty()) description.set_typeface(words.full_name);
  if (!words.notice.empty()) description.set_design_copyright(words.notice);
  set_version(description, words.version);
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
  describe_style(face, words, font);
  describe_dimensions(face, description);
}

void describe_mode(Face& face, FontBuilder& font, ModeEditor mode, Direction direction) {
  const bool vertical = direction == Direction::top_to_bottom;
  const auto before = metric(
      face, vertical ? HB_OT_METRICS_TAG_VERTICAL_ASCENDER : HB_OT_METRICS_TAG_HORIZONTAL_ASCENDER);
  const auto after = metric(face, vertical ? HB_OT_METRICS_TAG_VERTICAL_DESCENDER
                                           : HB_OT_METRICS_TAG_HORIZONTAL_DESCENDER);
  if (before || after)
    mode.edit_min_line_spacing().set_left(before.value_or(0)).set_right(-after.value_or(0));
  if (const auto gap = metric(face, vertical ? HB_OT_METRICS_TAG_VERTICAL_LINE_GAP
                                             : HB_OT_METRICS_TAG_HORIZONTAL_LINE_GAP)) {
    mode.edit_properties()
        .add()
        .set_name(font.property_name("LineGap"))
        .edit_value()
        .set_rel_rational(*gap);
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
