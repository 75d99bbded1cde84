#include "model/show/added_lookup.hpp"

#include <algorithm>

#include "model/names/added_elements.hpp"
#include "model/names/own_names.hpp"
#include "tree/compare.hpp"
#include "values/text.hpp"

namespace fontwire::detail {

Vector<Property> AddedLookup::all(std::string_view name) const {
  Vector<Property> found;
  const String full = String(standard_owner).append(name);
  for (std::size_t i = begin_; i < end_; ++i) {
    if (names_->is(properties_[i].name(), full)) found.push_back(properties_[i]);
  }
  return found;
}

Vector<Property> AddedLookup::sorted(std::string_view name) const {
  Vector<Property> found = all(name);
  if (found.size() < 2) return found;
  Map<String, Property> by_value;
  for (const Property property : found) by_value.emplace(sort_key(node_of(property)), property);
  found.clear();
  for (const auto& entry : by_value) found.push_back(entry.second);
  return found;
}

std::optional<InterlinearLength> AddedLookup::length(std::string_view name) const {
  const AddedElement& added = *find_added_element(name);
  for (const Property property : all(name)) {
    const Node list = chosen_value(child(node_of(property), 1));
    if (!has_types(list, added)) continue;
    const std::string_view type = keyword_of(chosen_value(item(list, 0)), added);
    const auto amount = property.ordered_value_list()[1].rel_rational();
    if (amount && !type.empty()) return {{type == "RELATIVE", *amount}};
  }
  return std::nullopt;
}

std::optional<AddedLookup> AddedLookup::group(std::string_view name) const {
  for (const Property property : sorted(name)) {
    if (!property.ordered_property_list().empty())
      return AddedLookup(property.ordered_property_list(), *names_);
  }
  return std::nullopt;
}

Vector<AddedLookup> AddedLookup::objects_in(Property list) const {
  const List<Property> members = list.ordered_property_list();
  if (members.empty()) return {};
  const std::span<const AddedElement> known = find_added_element("ILCOBJ")->members();
  Vector<AddedLookup> objects = {AddedLookup(members, *names_)};
  Set<const AddedElement*> seen;
  for (std::size_t i = 0; i < members.size(); ++i) {
    const auto added = std::ranges::find_if(known, [&](const AddedElement& one) {
      return names_->is(members[i].name(), String(standard_owner).append(one.name));
    });
    if (added == known.end() || seen.insert(&*added).second) continue;
    objects.back().end_ = i;
    objects.emplace_back(members, *names_).begin_ = i;
    seen = {&*added};
  }
  return objects;
}

Vector<FillRatio> rows_of_fill_ratios(Property property) {
  Vector<FillRatio> rows;
  const List<Value> values = property.ordered_value_list();
  for (std::size_t i = 0; i + 1 < values.size(); i += 2) {
    const auto glyph = values[i].message();
    const auto ratio = values[i + 1].rational();
    if (glyph && ratio) rows.push_back({*glyph, *ratio});
  }
  return rows;
}

Vector<std::pair<String, Fraction>> fill_ratios_in(Property property, const NameTable& names) {
  Vector<std::pair<String, Fraction>> rows;
  const Node list = chosen_value(child(node_of(property), 1));
  if (!names.is(property.name(), "ISO/IEC 9541-1//FILLRATIO") ||
      !has_types(list, *find_added_element("FILLRATIO")))
    return rows;
  for (const auto& [glyph, ratio] : rows_of_fill_ratios(property)) {
    const Result<String> utf8 = utf8_of({glyph.type(), glyph.bytes()});
    rows.emplace_back(utf8 ? *utf8 : String(glyph.bytes()), Fraction(ratio));
  }
  return rows;
}

}  // namespace fontwire::detail
