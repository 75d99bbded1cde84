// Reading, writing and removing fontwire's own properties. A `name` here is such as "Char".
#pragma once

#include <optional>

#include "base/character_set.hpp"
#include "base/containers.hpp"
#include "fontwire/names.hpp"
#include "model/names/own_names.hpp"
#include "tree/places.hpp"

namespace fontwire::detail {

/// `holder` is a record with non-iso-properties.
inline void erase_own_property(Place holder, const NameTable& names, std::string_view name) {
  erase_items_if(holder, field::non_iso_properties,
                 [&](Node node) { return names.is(Property(node).name(), our_property(name)); });
}

inline void erase_own_property(GlyphEditor glyph, const NameTable& names, std::string_view name) {
  erase_own_property(make_child(place_of(glyph), field::glyph_properties), names, name);
}

/// The names in the glyph's property Composite.
Vector<GlobalName> components_of(Glyph glyph, const NameTable& names);

/// The octets of a property on `root`, which is a resource or a reference. There are no octets in
/// a property of another type.
FONTWIRE_API std::optional<Bytes> own_octets(Node root, const NameTable& names,
                                             std::string_view name);
/// Adds that property to `root`, or replaces it.
FONTWIRE_API void set_own_octets(Place root, const NameTable& names, std::string_view name,
                                 Bytes octets);

/// Whether this property of a resource is one of `marks`, and so says nothing about the font.
bool is_mark(Property property, const NameTable& names);

/// Writes the fields of such a property. docs/wire-format.md has the layout.
struct OctetWriter {
  OctetWriter& number(std::uint64_t value);
  OctetWriter& word(std::uint64_t value, int size = 8);
  /// Four characters, with spaces after a shorter text.
  OctetWriter& tag(std::string_view text);
  OctetWriter& characters(const CharacterSet& set);

  String octets;
};

/// Reads what an OctetWriter wrote. After a fault, every field reads as 0 or as empty.
class OctetReader {
 public:
  explicit OctetReader(Bytes octets) : rest_(octets) {}

  std::uint64_t number();
  std::uint64_t word(int size = 8);
  String tag();
  CharacterSet characters();
  /// Whether all the fields so far were whole and valid.
  [[nodiscard]] bool is_sound() const { return is_sound_; }

 private:
  std::uint8_t octet();

  Bytes rest_;
  bool is_sound_ = true;
};

}  // namespace fontwire::detail
