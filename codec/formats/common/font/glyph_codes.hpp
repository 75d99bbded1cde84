// A glyph's codes in its source's own encoding, and how a resource holds them.
#pragma once

#include <span>
#include <vector>

#include "fontwire/builder.hpp"
#include "fontwire/names.hpp"
#include "model/names/own_names.hpp"
#include "model/names/ties.hpp"

namespace fontwire::detail {

inline void write_codes(FontBuilder& font, GlyphEditor glyph,
                        std::span<const std::uint32_t> codes) {
  const auto add = [&](std::string_view name) {
    return glyph.edit_properties().add().set_name(font.property_name(name));
  };
  if (!codes.empty()) add(code_property).edit_value().set_cardinal(codes[0]);
  if (codes.size() < 2) return;
  ListEditor<ValueEditor> more = add(more_codes_property).edit_ordered_value_list();
  for (const std::uint32_t code : codes.subspan(1)) more.add().set_cardinal(code);
}

inline std::vector<std::uint32_t> codes_of(const NameTable& names, Glyph glyph) {
  std::vector<std::uint32_t> codes;
  const auto add = [&](const std::optional<Value>& value) {
    if (const auto code = value ? value->cardinal() : std::nullopt) codes.push_back(*code);
  };
  if (const auto first = find_property(names, glyph.properties(), our_property(code_property)))
    add(first->value());
  if (const auto more =
          find_property(names, glyph.properties(), our_property(more_codes_property))) {
    for (const Value value : more->ordered_value_list()) add(value);
  }
  return codes;
}

}  // namespace fontwire::detail
