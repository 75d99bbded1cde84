#include "model/match/repertoire.hpp"

#include "model/names/characters.hpp"
#include "model/names/structured_name.hpp"

namespace fontwire::detail {

NameSet names_in(Node list, const ValueKeys& keys) {
  NameSet names;
  for (std::size_t i = 0; i < item_count(list); ++i) names.insert(keys.name(item(list, i)));
  return names;
}

Repertoire::Repertoire(const FontResource& font, const ValueKeys& keys)
    : excluded(names_in(node_of(font.description().complement().excluded_glyphs()), keys)) {
  const NameTable names(font);
  const auto admit = [&](GlobalName name) {
    const NameId id = keys.name(node_of(name));
    if (!excluded.contains(id)) glyphs.insert(id);
    return !excluded.contains(id);
  };
  for (const GlobalName name : font.description().complement().included_glyphs()) admit(name);
  for (const Mode mode : font.modes()) {
    for (const Glyph glyph : mode.glyphs()) {
      if (!admit(glyph.name())) continue;
      for (const char32_t character :
           characters_of(names, glyph, short_name_of(names, glyph.name())))
        characters.insert(character);
    }
  }
}

}  // namespace fontwire::detail
