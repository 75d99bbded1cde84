// Weight, width, posture and design group: from a variable font's axes, else from OS/2, else from
// the font's names.
#include <algorithm>
#include <array>
#include <cmath>

#include "formats/opentype/import.hpp"
#include "model/names/own_names.hpp"
#include "model/names/style_words.hpp"
#include "values/numbers.hpp"

namespace fontwire::detail::opentype {
namespace {

// Apple's first variable fonts give weight and width as multiples of the regular font's.
std::optional<double> place_on(const Face& face, hb_tag_t tag) {
  const std::optional<Axis> axis = face.instance().axis(tag);
  return axis && axis->range.max_value > 10 ? std::optional<double>(axis->value) : std::nullopt;
}

Weight weight_of_class(double weight) {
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

// From IBM's class and subclass, of which 0 stands for all the others, to annex A of 9541-1, as
// OpenType's page on those classes (ibmfc) has it. Where that names no group but the annex has one
// for the design, as for 0x101, 0x103, 0x105, 0x505 and 0x801, it is the annex's.
// clang-format off
constexpr std::pair<int, Group> family_classes[] = {
    {0x100, {4, 1, 0}}, {0x101, {4, 5, 1}}, {0x102, {4, 1, 2}}, {0x103, {4, 1, 1}},
    {0x104, {4, 2, 2}}, {0x105, {4, 5, 1}}, {0x106, {4, 5, 0}}, {0x107, {4, 4, 0}},
    {0x200, {4, 2, 0}}, {0x201, {4, 2, 1}}, {0x202, {4, 2, 1}},
    {0x300, {4, 3, 0}}, {0x301, {4, 3, 1}}, {0x302, {4, 3, 1}},
    {0x400, {4, 6, 0}}, {0x401, {4, 6, 2}}, {0x402, {4, 6, 2}}, {0x403, {4, 6, 2}},
    {0x404, {4, 6, 2}}, {0x405, {4, 6, 4}}, {0x407, {4, 6, 5}},
    {0x500, {4, 6, 0}}, {0x501, {4, 6, 1}}, {0x502, {4, 6, 1}}, {0x503, {4, 6, 1}},
    {0x504, {4, 6, 1}}, {0x505, {4, 6, 5}},
    {0x700, {4, 9, 0}},
    {0x800, {5, 0, 0}}, {0x801, {5, 1, 2}}, {0x802, {5, 2, 0}}, {0x803, {5, 5, 1}},
    {0x804, {5, 5, 1}}, {0x805, {5, 1, 2}}, {0x806, {5, 1, 2}}, {0x809, {5, 1, 3}},
    {0x900, {7, 0, 0}}, {0x901, {7, 1, 0}}, {0x902, {3, 0, 0}}, {0x903, {7, 3, 0}},
    {0x904, {7, 4, 0}},
    {0xA00, {6, 0, 0}}, {0xA01, {1, 0, 0}}, {0xA02, {6, 1, 2}}, {0xA03, {6, 1, 1}},
    {0xA04, {6, 1, 3}}, {0xA05, {6, 2, 6}}, {0xA06, {6, 2, 4}}, {0xA07, {6, 2, 1}},
    {0xA08, {6, 2, 3}},
    {0xC00, {8, 0, 0}}};
// clang-format on

Group design_group(const TT_OS2& os2) {
  for (const int key : {os2.sFamilyClass & 0xFFFF, os2.sFamilyClass & 0xFF00}) {
    const auto* found = std::ranges::find(family_classes, key, &std::pair<int, Group>::first);
    if (found != std::end(family_classes)) return found->second;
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

void describe_weight(const Face& face, const Words& words, const TT_OS2* os2, FontBuilder& font) {
  std::optional<double> weight = place_on(face, HB_OT_TAG_VAR_AXIS_WEIGHT);
  // OS/2 describes the default instance.
  const auto axis = face.instance().axis(HB_OT_TAG_VAR_AXIS_WEIGHT);
  const bool moved = axis && axis->value != axis->range.default_value;
  const int stated = os2 == nullptr || moved ? 0 : os2->usWeightClass;
  const auto kept = static_cast<std::uint32_t>(std::max(0L, std::lround(weight.value_or(stated))));
  if (!weight && stated != 0)
    weight = stated < 10 ? stated * 100 : stated;  // Old fonts count to 9.
  if (!weight) {
    const Weight named = weight_from_word(words.weight.empty() ? words.style : words.weight);
    font.description().set_weight(named);
    return;
  }
  font.description()
      .set_weight(weight_of_class(*weight))
      .edit_properties()
      .add()
      .set_name(font.property_name(weight_class_property))
      .edit_value()
      .set_cardinal(kept);
}

void describe_posture(Face& face, const Words& words, const TT_OS2* os2,
                      DescriptionEditor description) {
  const auto slant = face.instance().axis(HB_OT_TAG_VAR_AXIS_SLANT);
  const auto italic = face.instance().axis(HB_OT_TAG_VAR_AXIS_ITALIC);
  // The flags and the post table describe the default instance, which the axes may have left.
  bool flagged = (face.freetype()->style_flags & FT_STYLE_FLAG_ITALIC) != 0;
  if (slant && slant->value == 0 && slant->range.default_value != 0) flagged = false;
  if (italic) flagged = italic->value >= 0.5;
  const double degrees = slant ? slant->value : italic && !flagged ? 0 : words.italic_angle;

  // Hundredths of a degree undo the rounding to 16.16 bits.
  Fraction angle(std::lround(degrees * 100), 100);
  if (abs(angle) >= 90) {
    face.leave_out("an italic angle of " + angle.to_decimal(2) + " degrees");
    angle = 0;
  }
  std::string style = words.style + " " + words.full_name;
  if (slant && !flagged) style += " oblique";
  if (os2 != nullptr && (os2->fsSelection & 0x200) != 0) style = "oblique";
  if (italic && flagged) style = "italic";
  if ((slant || italic) && !flagged && angle == 0) style.clear();
  Posture posture = posture_from(angle, style);
  if (posture == Posture::upright && flagged) posture = Posture::italic_forward;
  description.set_posture(posture).set_posture_angle(narrow(angle + 90).value_or(90));
}

}  // namespace

void describe_style(Face& face, const Words& words, FontBuilder& font) {
  DescriptionEditor description = font.description();
  const TT_OS2* os2 = face.parsed_table<TT_OS2>(FT_SFNT_OS2);
  if (os2 == nullptr && face.has_table(HB_TAG('O', 'S', '/', '2')))
    face.leave_out("the OS/2 table, which is damaged");
  describe_weight(face, words, os2, font);
  describe_posture(face, words, os2, description);
  description.set_width(width_from_name(words.full_name + " " + words.style));
  if (const auto width = place_on(face, HB_OT_TAG_VAR_AXIS_WIDTH)) {
    description.set_width(width_of_percentage(*width));
  } else if (os2 != nullptr && os2->usWidthClass >= 1 && os2->usWidthClass <= 9) {
    description.set_width(static_cast<Width>(os2->usWidthClass));
  }
  if (os2 == nullptr) return;
  const Group group = design_group(*os2);
  description.edit_design_group().set_group(group[0]).set_subgroup(group[1]).set_specific_group(
      group[2]);
  if ((os2->fsSelection & 0x8) != 0) description.set_structure(Structure::outline);
}

}  // namespace fontwire::detail::opentype
