#include "formats/markup/added_elements.hpp"

#include <iterator>

namespace fontwire::detail {
namespace {

using enum AddedElement::Form;

constexpr std::string_view rotations[] = {"0", "90", "180", "270"};
constexpr std::string_view formattings[] = {"HEAD", "CENTER", "TAIL", "JUSTIFICATION"};
constexpr std::string_view measures[] = {"ABS", "RELATIVE"};

constexpr AddedCell blackness[] = {{"reference-glyph", TypeId::message},
                                   {"fillratio-value", TypeId::rational}};
constexpr AddedCell letter_face[] = {{"dsnarea-glyphset-name", TypeId::message},
                                     {"dsnarea-height", TypeId::rel_rational},
                                     {"dsnarea-width", TypeId::rel_rational}};
constexpr AddedCell average_length[] = {{"averlen-glyphset-name", TypeId::message},
                                        {"averlen-height", TypeId::rel_rational},
                                        {"averlen-width", TypeId::rel_rational}};

constexpr AddedElement table_of(std::string_view name, std::string_view stem, std::string_view row,
                                std::span<const AddedCell> cells) {
  return {.name = name, .stem = stem, .form = rows, .row = row, .cells = cells};
}

constexpr AddedElement group_of(std::string_view name, std::string_view stem,
                                std::span<const AddedElement> members, bool takes_lists) {
  return {.name = name,
          .stem = stem,
          .form = group,
          .first_member = members.data(),
          .member_count = members.size(),
          .takes_lists = takes_lists};
}

constexpr AddedElement measure_of(std::string_view name, std::string_view stem, bool type_last) {
  return {
      .name = name, .stem = stem, .form = measure, .keywords = measures, .type_last = type_last};
}

constexpr AddedElement design_areas[] = {
    table_of("DSNAREA", "designarea", "letter-face", letter_face)};
constexpr AddedElement average_lengths[] = {
    table_of("AVRLEN", "averagelen", "average-length", average_length)};

constexpr AddedElement kendot[] = {
    {"GENKENDOTOFFSETX", "genkendot-offsetx", value, TypeId::rel_rational},
    {"GENKENDOTOFFSETY", "genkendot-offsety", value, TypeId::rel_rational},
    {"GENKENDOTTHICK", "genkendot-thick", value, TypeId::rel_rational},
    {"GENKENDOTSHAPE", "genkendot-shape", value},
};

constexpr AddedElement interlinear[] = {
    {"ILCTYPE", "ILC-type", value},
    {"ILCTYPEFACE", "ILC-typeface", value},
    {"ILCROTATION", "ILC-rotation", keyword, TypeId::cardinal, rotations},
    {"ILCFORMATTINGTYPE", "ILC-formatting-type", keyword, TypeId::match_string, formattings},
    measure_of("ILCFONTSIZE", "ILC-font-size", false),
    measure_of("ILCWRITINGOFFSET", "ILC-writing-direction-offset", false),
    measure_of("ILCLINEOFFSET", "ILC-line-progression-direction-offset", true),
};

constexpr AddedElement in_description[] = {
    {"VUNITS", "verticalunit", value, TypeId::cardinal},
    {"HUNITS", "horizontalunit", value, TypeId::cardinal},
    {"TYPEFACECLASS", "typefaceclass", bare},
    {"KIND", "kind", bare},
    {"SERIFSTYLE", "serifstyle", bare},
    table_of("FILLRATIO", "fillratio", "blackness", blackness),
    group_of("DSNAREAS", "designareas", design_areas, true),
};

constexpr AddedElement in_mode[] = {
    group_of("AVRESC", "averageesc", average_lengths, true),
    group_of("GENKENDOT", "genkendot", kendot, false),
    group_of("ILCOBJ", "ILC", interlinear, false),
};

}  // namespace

std::span<const AddedElement> added_elements(TypeId record) {
  switch (record) {
    case TypeId::font_description:
    case TypeId::reference_description: return in_description;
    case TypeId::writing_mode:
    case TypeId::reference_writing_mode: return in_mode;
    default: return {};
  }
}

}  // namespace fontwire::detail
