// The setters that take a name in its string form.
#include "base/containers.hpp"
#include "fontwire/fields.hpp"
#include "values/name_parts.hpp"

namespace fontwire::detail {
namespace {

void fill(NameEditor name, std::string_view text) {
  const NameParts parts = split_name(text);
  for (std::size_t i = 0; i < parts.owner.size(); ++i) {
    if (const auto identifier = i == 0 ? owner_identifier(parts.owner[0]) : std::nullopt) {
      store_bytes(make_child(place_of(name.edit_owner()), 0), *identifier);
    } else {
      name.edit_owner().edit_components().push_back(parts.owner[i]);
    }
  }
  for (const String& component : parts.object) name.edit_components().push_back(component);
}

}  // namespace

void store_name(Place place, const NameText& name) {
  if (place.type == TypeId::structured_name) return fill(NameEditor(place), name.text);
  GlobalNameEditor global(place);
  if (name.prefix) global.set_prefix(*name.prefix);
  if (name.prefix && !name.text.empty() &&
      name.text.find_first_of(":/") == std::string_view::npos) {
    return global.edit_value().edit_components().push_back(name.text);
  }
  fill(global.edit_value(), name.text);
}

}  // namespace fontwire::detail
