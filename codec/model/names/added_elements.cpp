#include "model/names/added_elements.hpp"

#include <algorithm>
#include <iterator>

#include "values/text.hpp"

namespace fontwire::detail {
namespace {

using AddedForm = AddedElement::Form;

constexpr std::string_view rotations[] = {"0", "90", "180", "270"};
// Formatting, in metrics/line/interlinear.cpp, has the same order.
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
  return {.name = name, .stem = stem, .form = AddedForm::rows, .row = row, .cells = cells};
}

constexpr AddedElement group_of(std::string_view name, std::string_view stem,
                                std::span<const AddedElement> members, bool takes_lists) {
  return {.name = name,
          .stem = stem,
          .form = AddedForm::group,
          .first_member = members.data(),
          .member_count = members.size(),
          .takes_lists = takes_lists};
}

constexpr AddedElement measure_of(std::string_view name, std::string_view stem, bool type_last) {
  return {.name = name,
          .stem = stem,
          .form = AddedForm::measure,
          .keywords = measures,
          .type_last = type_last};
}

constexpr AddedElement design_areas[] = {
    table_of("DSNAREA", "designarea", "letter-face", letter_face)};
constexpr AddedElement average_lengths[] = {
    table_of("AVRLEN", "averagelen", "average-length", average_length)};

constexpr AddedElement kendot[] = {
    {"GENKENDOTOFFSETX", "genkendot-offsetx", AddedForm::value, TypeId::rel_rational},
    {"GENKENDOTOFFSETY", "genkendot-offsety", AddedForm::value, TypeId::rel_rational},
    {"GENKENDOTTHICK", "genkendot-thick", AddedForm::value, TypeId::rel_rational},
    {"GENKENDOTSHAPE", "genkendot-shape", AddedForm::value},
};

constexpr AddedElement interlinear[] = {
    {"ILCTYPE", "ILC-type", AddedForm::value},
    {"ILCTYPEFACE", "ILC-typeface", AddedForm::value},
    {"ILCROTATION", "ILC-rotation", AddedForm::keyword, TypeId::cardinal, rotations},
    {"ILCFORMATTINGTYPE", "ILC-formatting-type", AddedForm::keyword, TypeId::match_string,
     formattings},
    measure_of("ILCFONTSIZE", "ILC-font-size", false),
    measure_of("ILCWRITINGOFFSET", "ILC-writing-direction-offset", false),
    measure_of("ILCLINEOFFSET", "ILC-line-progression-direction-offset", true),
};

constexpr AddedElement in_description[] = {
    {"VUNITS", "verticalunit", AddedForm::value, TypeId::cardinal},
    {"HUNITS", "horizontalunit", AddedForm::value, TypeId::cardinal},
    {"TYPEFACECLASS", "typefaceclass", AddedForm::bare},
    {"KIND", "kind", AddedForm::bare},
    {"SERIFSTYLE", "serifstyle", AddedForm::bare},
    table_of("FILLRATIO", "fillratio", "blackness", blackness),
    group_of("DSNAREAS", "designareas", design_areas, true),
};

constexpr AddedElement in_mode[] = {
    group_of("AVRESC", "averageesc", average_lengths, true),
    group_of("GENKENDOT", "genkendot", kendot, false),
    group_of("ILCOBJ", "ILC", interlinear, false),
};

const AddedElement* find_among(std::span<const AddedElement> table, std::string_view name) {
  for (const AddedElement& added : table) {
    if (added.name == name) return &added;
    if (const AddedElement* member = find_among(added.members(), name)) return member;
  }
  return nullptr;
}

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

const AddedElement* find_added_element(std::string_view name) {
  const AddedElement* found = find_among(in_description, name);
  return found != nullptr ? found : find_among(in_mode, name);
}

Node chosen_value(Node choice) {
  while (choice.type == TypeId::value || choice.type == TypeId::property_value)
    choice = child(choice, chosen(choice) - 1);
  return choice;
}

bool has_types(Node value, const AddedElement& added) {
  if (added.form == AddedForm::group)
    return value.type == TypeId::ordered_property_list && item_count(value) != 0;
  if (added.form != AddedForm::measure && added.form != AddedForm::rows)
    return value.type == added.type;
  if (value.type != TypeId::ordered_value_list) return false;
  const std::size_t count = item_count(value);
  const auto type_at = [&](std::size_t i) { return chosen_value(item(value, i)).type; };
  if (added.form == AddedForm::measure)
    return count == 2 && type_at(0) == TypeId::match_string && type_at(1) == TypeId::rel_rational;
  for (std::size_t i = 0; i < count; ++i) {
    if (type_at(i) != added.cells[i % added.cells.size()].type) return false;
  }
  return count != 0 && count % added.cells.size() == 0;
}

std::string_view keyword_of(Node value, const AddedElement& added) {
  const auto found = std::ranges::find_if(added.keywords, [&](std::string_view word) {
    return value.type == TypeId::cardinal ? word == std::to_string(load_integer(value))
                                          : word == text_at(value).bytes;
  });
  return found != added.keywords.end() ? *found : "";
}

}  // namespace fontwire::detail
