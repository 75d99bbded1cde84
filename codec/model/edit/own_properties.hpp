// Removing fontwire's own properties.
#pragma once

#include "fontwire/names.hpp"
#include "model/names/own_names.hpp"
#include "tree/places.hpp"

namespace fontwire::detail {

/// `holder` is a record with non-iso-properties, and `name` is a short name such as "Char".
inline void erase_own_property(Place holder, const NameTable& names, std::string_view name) {
  erase_items_if(holder, field::non_iso_properties,
                 [&](Node node) { return names.is(Property(node).name(), our_property(name)); });
}

inline void erase_own_property(GlyphEditor glyph, const NameTable& names, std::string_view name) {
  erase_own_property(make_child(place_of(glyph), field::glyph_properties), names, name);
}

}  // namespace fontwire::detail
