#include "formats/common/font/losses.hpp"

#include <algorithm>

#include "fontwire/fraction.hpp"
#include "model/names/own_names.hpp"
#include "tree/field_path.hpp"
#include "tree/schema.hpp"

namespace fontwire::detail {

void Losses::lose(const std::string& path, const std::string& what) {
  remarks_->lose(path, std::string(format_) + " cannot hold " + what);
}

void Losses::lose_others(Node record, const std::string& path,
                         std::initializer_list<std::string_view> held) {
  const std::span<const Member> members = type_of(record.type).members;
  for (std::size_t i = 0; i < members.size(); ++i) {
    if (!child(record, i) || std::ranges::find(held, members[i].label) != held.end()) continue;
    std::string inner = path;
    extend_path(inner, members[i]);
    lose(inner, "this field");
  }
}

void Losses::lose_properties(List<Property> properties, const std::string& path,
                             std::span<const std::string_view> held) {
  for (const Property property : properties) {
    if (std::ranges::any_of(held, [&](std::string_view name) {
          return names.is(property.name(), our_property(name));
        }))
      continue;
    // Release 1.1 did not import this property, so it must not make a conversion fail.
    if (names.is(property.name(), our_property(other_families_property))) {
      remarks_->add("families", {.message = "left out: the other names of the family"});
      continue;
    }
    lose(path + (path.empty() ? "" : ".") + "non-iso-properties",
         "the property " + names.short_name(property.name()));
  }
}

void Losses::lose_differences(Description description, Description imported,
                              std::initializer_list<std::string_view> labels) {
  const auto means_the_same = [&](Node a, Node b) {
    if (a && b && a.type == TypeId::global_name) return names.same(GlobalName(a), GlobalName(b));
    if (a && b && a.type == TypeId::rational)
      return Fraction(load_rational(a)) == Fraction(load_rational(b));
    return same_der(a, b);
  };
  for (const std::string_view label : labels) {
    if (!means_the_same(child(node_of(description), label), child(node_of(imported), label)))
      lose(std::string("fontdescription.").append(label), "this field");
  }
}

}  // namespace fontwire::detail
