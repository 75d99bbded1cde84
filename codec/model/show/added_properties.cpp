#include "fontwire/added_properties.hpp"

#include "model/names/own_names.hpp"
#include "model/names/ties.hpp"
#include "model/show/added_lookup.hpp"

namespace fontwire {
namespace {

using detail::AddedLookup;

std::optional<std::string> name_in(const AddedLookup& list, std::string_view name,
                                   const NameTable& names) {
  const auto value = list.single(name, &Value::global_name);
  return value ? std::optional(names.to_string(*value)) : std::nullopt;
}

std::vector<GlyphSetSize> sizes_in(const AddedLookup& list, std::string_view outer,
                                   std::string_view inner, const NameTable& names) {
  std::vector<GlyphSetSize> found;
  for (const Property group : list.all(outer)) {
    for (const Property entry : AddedLookup(group.ordered_property_list(), names).all(inner)) {
      const List<Value> values = entry.ordered_value_list();
      for (std::size_t i = 0; i + 2 < values.size(); i += 3) {
        const auto set = values[i].message();
        const auto height = values[i + 1].rel_rational();
        const auto width = values[i + 2].rel_rational();
        if (set && height && width) found.push_back({*set, *height, *width});
      }
    }
  }
  return found;
}

}  // namespace

AddedDescription added_description(List<Property> properties, const NameTable& names) {
  const AddedLookup list(properties, names);
  AddedDescription added{list.single("VUNITS", &Value::cardinal),
                         list.single("HUNITS", &Value::cardinal),
                         {},
                         sizes_in(list, "DSNAREAS", "DSNAREA", names),
                         name_in(list, "TYPEFACECLASS", names),
                         name_in(list, "KIND", names),
                         name_in(list, "SERIFSTYLE", names)};
  for (const Property property : list.all("FILLRATIO")) {
    for (const FillRatio& row : detail::rows_of_fill_ratios(property))
      added.fill_ratios.push_back(row);
  }
  return added;
}

AddedMode added_mode(List<Property> properties, const NameTable& names) {
  const AddedLookup list(properties, names);
  AddedMode added{sizes_in(list, "AVRESC", "AVRLEN", names), std::nullopt, {}};
  if (const auto parts = list.group("GENKENDOT")) {
    added.kendot = {parts->single("GENKENDOTOFFSETX", &Value::rel_rational),
                    parts->single("GENKENDOTOFFSETY", &Value::rel_rational),
                    parts->single("GENKENDOTTHICK", &Value::rel_rational),
                    name_in(*parts, "GENKENDOTSHAPE", names)};
  }
  for (const Property property : list.all("ILCOBJ")) {
    for (const AddedLookup& parts : list.objects_in(property)) {
      const auto formatting = parts.single("ILCFORMATTINGTYPE", &Value::match_string);
      added.interlinear_objects.push_back(
          {name_in(parts, "ILCTYPE", names), parts.length("ILCFONTSIZE"),
           name_in(parts, "ILCTYPEFACE", names), parts.single("ILCROTATION", &Value::cardinal),
           parts.length("ILCWRITINGOFFSET"),
           formatting ? std::optional(to_string(*formatting)) : std::nullopt,
           parts.length("ILCLINEOFFSET")});
    }
  }
  return added;
}

std::optional<RelRational> detail::line_gap_of(List<Property> properties, const NameTable& names) {
  const auto property = detail::find_property(names, properties, our_property(line_gap_property));
  const auto value = property ? property->value() : std::nullopt;
  return value ? value->rel_rational() : std::nullopt;
}

std::vector<std::pair<std::string, std::string>> detail::import_choices_of(
    List<Property> properties, const NameTable& names) {
  std::vector<std::pair<std::string, std::string>> choices;
  for (const std::string_view name : choice_properties) {
    const auto property = detail::find_property(names, properties, our_property(name));
    const auto value = property ? property->value() : std::nullopt;
    if (const auto text = value ? value->message() : std::nullopt)
      choices.emplace_back(name, to_string(*text));
  }
  return choices;
}

}  // namespace fontwire
