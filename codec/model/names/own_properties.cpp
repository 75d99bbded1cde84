#include "model/names/own_properties.hpp"

#include "model/names/structured_name.hpp"
#include "model/names/ties.hpp"

namespace fontwire::detail {

Vector<GlobalName> components_of(Glyph glyph, const NameTable& names) {
  Vector<GlobalName> components;
  if (const auto property = find_property(names, glyph.properties(), full_composite_property)) {
    for (const Value value : property->ordered_value_list()) {
      if (const auto name = value.global_name()) components.push_back(*name);
    }
  }
  return components;
}

std::optional<Bytes> own_octets(Node root, const NameTable& names, std::string_view name) {
  const List<Property> properties(child(root, field::non_iso_properties));
  const auto property =
      properties.empty() ? std::nullopt : find_property(names, properties, our_property(name));
  if (!property) return std::nullopt;
  const auto value = property->value();
  return value ? value->octets().value_or(Bytes()) : Bytes();
}

void set_own_octets(Place root, const NameTable& names, std::string_view name, Bytes octets) {
  erase_own_property(root, names, name);
  PropertyEditor property =
      ListEditor<PropertyEditor>(make_child(root, field::non_iso_properties)).add();
  property.edit_value().set_octets(octets);
  for (const auto& entry : resolved_prefixes(names).by_index) {
    property.set_name({entry.first, name});
    if (names.is(property.name(), our_property(name))) return;
  }
  property.set_name(our_property(name));
}

bool is_mark(Property property, const NameTable& names) {
  return std::ranges::any_of(
      marks, [&](std::string_view name) { return names.is(property.name(), our_property(name)); });
}

OctetWriter& OctetWriter::number(std::uint64_t value) {
  for (; value >= 0x80; value >>= 7) octets += static_cast<char>(value | 0x80);
  octets += static_cast<char>(value);
  return *this;
}

OctetWriter& OctetWriter::word(std::uint64_t value, int size) {
  for (int shift = 8 * (size - 1); shift >= 0; shift -= 8)
    octets += static_cast<char>(value >> shift);
  return *this;
}

OctetWriter& OctetWriter::tag(std::string_view text) {
  octets += (String(text) + "    ").substr(0, 4);
  return *this;
}

OctetWriter& OctetWriter::characters(const CharacterSet& set) {
  number(set.ranges().size());
  char32_t end = 0;
  for (const auto& [first, last] : set.ranges()) {
    number((first - end) << 1 | (last != first ? 1U : 0U));
    if (last != first) number(last - first);
    end = last + 1;
  }
  return *this;
}

std::uint8_t OctetReader::octet() {
  is_sound_ = is_sound_ && !rest_.empty();
  return is_sound_ ? std::exchange(rest_, rest_.subspan(1))[0] : 0;
}

std::uint64_t OctetReader::number() {
  std::uint64_t value = 0;
  for (int shift = 0; shift < 63; shift += 7) {
    const std::uint64_t next = octet();
    value |= (next & 0x7F) << shift;
    if (next < 0x80) return is_sound_ ? value : 0;
  }
  is_sound_ = false;
  return 0;
}

std::uint64_t OctetReader::word(int size) {
  std::uint64_t value = 0;
  for (int i = 0; i < size; ++i) value = value << 8 | octet();
  return is_sound_ ? value : 0;
}

String OctetReader::tag() {
  String text;
  while (text.size() < 4) text += static_cast<char>(octet());
  return text.erase(text.find_last_not_of(' ') + 1);
}

CharacterSet OctetReader::characters() {
  CharacterSet set;
  std::uint64_t end = 0;
  for (std::uint64_t count = number(); count != 0; --count) {
    const std::uint64_t gap = number();
    const std::uint64_t first = end + (gap >> 1);
    const std::uint64_t last = first + ((gap & 1) != 0 ? number() : 0);
    is_sound_ = is_sound_ && last <= 0x10FFFF;
    if (!is_sound_) return {};
    set.add(static_cast<char32_t>(first), static_cast<char32_t>(last));
    end = last + 1;
  }
  return set;
}

}  // namespace fontwire::detail
