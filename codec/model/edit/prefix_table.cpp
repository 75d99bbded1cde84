#include "model/edit/prefix_table.hpp"

#include <array>

#include "fontwire/names.hpp"
#include "tree/places.hpp"
#include "tree/prefixes.hpp"

namespace fontwire::detail {
namespace {

std::bitset<256> used_prefixes(Place root) {
  std::bitset<256> used;
  for_each_name(root, [&](GlobalName name) {
    if (const auto prefix = name.prefix()) used.set(*prefix);
  });
  return used;
}

bool may_hold_names(TypeId type) {
  return type != TypeId::rel_rational && type != TypeId::extents &&
         type != TypeId::rel_rational_sequence;
}

}  // namespace

void for_each_name(Place root, const std::function<void(GlobalNameEditor)>& visit) {
  for_each_value(root, [&](Place value) {
    if (value.type != TypeId::global_name) return may_hold_names(value.type);
    visit(GlobalNameEditor(value));
    return false;
  });
}

void drop_unused_prefixes(Place root) {
  if (root.type == TypeId::font_resource && item_count(child(root, field::shapes)) != 0) return;
  const std::bitset<256> used = used_prefixes(root);
  erase_items_if(root, field::name_prefixes,
                 [&](Node prefix) { return !used[NamePrefix(prefix).index()]; });
}

PrefixTable::PrefixTable(FontResource& font) : font_(font), taken_(used_prefixes(place_of(font))) {
  for (const NamePrefix prefix : font.prefixes()) taken_.set(prefix.index());
}

std::optional<std::uint8_t> PrefixTable::find(Name prefix) const {
  std::optional<std::uint8_t> found;
  for_each_prefix(font_.prefixes(), [&](NamePrefix known) {
    if (!found && known.name() == prefix) found = known.index();
  });
  return found;
}

std::optional<std::uint8_t> PrefixTable::index_for(Name prefix) {
  if (const auto known = find(prefix)) return known;
  if (taken_.all()) return std::nullopt;
  std::uint8_t index = 0;
  while (taken_[index]) ++index;
  font_.edit_prefixes().add().set_index(index).set_name(prefix);
  taken_.set(index);
  return index;
}

void PrefixTable::write(GlobalNameEditor name, std::string_view folder, std::string_view last) {
  StructuredName prefix;
  store_name(place_of(prefix), folder);
  if (const auto index = index_for(Name(prefix))) {
    name.set_prefix(*index);
  } else {
    name.set_value(Name(prefix));
  }
  name.edit_value().edit_components().push_back(last);
}

void PrefixTable::adopt_names(FontResource& other) {
  std::array<std::optional<std::uint8_t>, 256> indexes;
  for_each_prefix(other.prefixes(),
                  [&](NamePrefix prefix) { indexes[prefix.index()] = index_for(prefix.name()); });
  const NameTable names(other);
  for_each_name(place_of(other), [&](GlobalNameEditor name) {
    const auto own = name.prefix();
    if (!own) return;
    if (const auto index = indexes[*own]) {
      name.set_prefix(*index);
    } else {
      const StructuredName whole = names.resolve(name).value();
      name.clear_prefix().set_value(Name(whole));
    }
  });
}

}  // namespace fontwire::detail
