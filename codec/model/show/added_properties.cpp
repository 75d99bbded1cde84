#include "fontwire/added_properties.hpp"

#include "model/names/own_names.hpp"
#include "model/names/ties.hpp"

namespace fontwire {
namespace {

// One list of properties, looked up by standard name.
class Lookup {
 public:
  Lookup(List<Property> properties, const NameTable& names)
      : properties_(properties), names_(names) {}

  [[nodiscard]] std::vector<Property> all(std::string_view name) const {
    const std::string full = detail::standard_name(name);
    std::vector<Property> found;
    for (const Property property : properties_) {
      if (names_.is(property.name(), full)) found.push_back(property);
    }
    return found;
  }

  [[nodiscard]] Lookup inside(Property property) const {
    return {property.ordered_property_list(), names_};
  }

  template <class T>
  [[nodiscard]] std::optional<T> single(std::string_view name,
                                        std::optional<T> (Value::*as)() const) const {
    const auto property = detail::find_property(names_, properties_, detail::standard_name(name));
    const auto value = property ? property->value() : std::nullopt;
    return value ? (*value.*as)() : std::nullopt;
  }

  [[nodiscard]] std::optional<std::string> name(std::string_view name) const {
    const auto value = single(name, &Value::global_name);
    return value ? std::optional(names_.to_string(*value)) : std::nullopt;
  }

  [[nodiscard]] std::optional<InterlinearLength> length(std::string_view name) const {
    for (const Property property : all(name)) {
      const List<Value> values = property.ordered_value_list();
      if (values.size() != 2) continue;
      const std::string type = to_string(values[0].match_string().value_or(Text()));
      const auto amount = values[1].rel_rational();
      if (amount && (type == "ABS" || type == "RELATIVE")) return {{type == "RELATIVE", *amount}};
    }
    return std::nullopt;
  }

  [[nodiscard]] std::vector<GlyphSetSize> sizes(std::string_view outer,
                                                std::string_view inner) const {
    std::vector<GlyphSetSize> found;
    for (const Property group : all(outer)) {
      for (const Property entry : inside(group).all(inner)) {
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

 private:
  List<Property> properties_;
  const NameTable& names_;
};

}  // namespace

AddedDescription added_description(List<Property> properties, const NameTable& names) {
  const Lookup list(properties, names);
  AddedDescription added{list.single("VUNITS", &Value::cardinal),
                         list.single("HUNITS", &Value::cardinal),
                         {},
                         list.sizes("DSNAREAS", "DSNAREA"),
                         list.name("TYPEFACECLASS"),
                         list.name("KIND"),
                         list.name("SERIFSTYLE")};
  for (const Property property : list.all("FILLRATIO")) {
    const List<Value> values = property.ordered_value_list();
    for (std::size_t i = 0; i + 1 < values.size(); i += 2) {
      const auto glyph = values[i].message();
      const auto ratio = values[i + 1].rational();
      if (glyph && ratio) added.fill_ratios.push_back({*glyph, *ratio});
    }
  }
  return added;
}

AddedMode added_mode(List<Property> properties, const NameTable& names) {
  const Lookup list(properties, names);
  AddedMode added{list.sizes("AVRESC", "AVRLEN"), std::nullopt, {}};
  for (const Property property : list.all("GENKENDOT")) {
    if (added.kendot || !property.ordered_property_list().present()) continue;
    const Lookup parts = list.inside(property);
    added.kendot = {parts.single("GENKENDOTOFFSETX", &Value::rel_rational),
                    parts.single("GENKENDOTOFFSETY", &Value::rel_rational),
                    parts.single("GENKENDOTTHICK", &Value::rel_rational),
                    parts.name("GENKENDOTSHAPE")};
  }
  for (const Property property : list.all("ILCOBJ")) {
    if (!property.ordered_property_list().present()) continue;
    const Lookup parts = list.inside(property);
    const auto formatting = parts.single("ILCFORMATTINGTYPE", &Value::match_string);
    added.interlinear_objects.push_back(
        {parts.name("ILCTYPE"), parts.length("ILCFONTSIZE"), parts.name("ILCTYPEFACE"),
         parts.single("ILCROTATION", &Value::cardinal), parts.length("ILCWRITINGOFFSET"),
         formatting ? std::optional(to_string(*formatting)) : std::nullopt,
         parts.length("ILCLINEOFFSET")});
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
