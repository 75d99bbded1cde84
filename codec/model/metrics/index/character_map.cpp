#include "model/metrics/index/character_map.hpp"

#include <unordered_map>

#include "model/names/characters.hpp"
#include "model/names/ties.hpp"

namespace fontwire::detail {

CharacterMap::CharacterMap(GlyphSource& glyphs, const FontNames& names) {
  slots_.reserve(glyphs.size() + page_size);
  add_from(0, glyphs, names);
}

void CharacterMap::add_from(Slot first, GlyphSource& glyphs, const FontNames& names) {
  // A glyph with many characters may be in many ties, so each name is looked up once.
  std::unordered_map<Slot, NameRank> tied;
  const auto rank = [&](Slot slot) -> const NameRank& {
    const auto found = tied.find(slot);
    return found != tied.end() ? found->second
                               : tied[slot] = rank_of(names.table, glyphs.name(slot));
  };
  const auto claim = [&](char32_t character, Slot slot) {
    Slot& entry = entry_for(character);
    if (entry == no_slot || rank(slot) < rank(entry)) entry = slot;
  };
  const std::size_t count = glyphs.size();
  for (Slot slot = first; slot < count; ++slot) {
    const auto simple =
        glyphs.may_have_char_property(slot) ? std::nullopt : glyphs.simple_name(slot);
    if (simple && !names.escapes(simple->prefix) && !registered_character(simple->component)) {
      if (const auto character = implied_character(simple->component)) claim(*character, slot);
      continue;
    }
    const Glyph glyph = glyphs.peek(slot);
    for (const char32_t character :
         characters_of(names.table, glyph, names.table.short_name(glyph.name()))) {
      claim(character, slot);
    }
  }
}

Slot& CharacterMap::entry_for(char32_t character) {
  const std::size_t page = character / page_size;
  if (page >= pages_.size()) pages_.resize(page + 1);
  if (page != 0 && pages_[page] == 0) {
    pages_[page] = static_cast<std::uint16_t>(slots_.size() / page_size);
    slots_.resize(slots_.size() + page_size, no_slot);
  }
  return slots_[pages_[page] * page_size + character % page_size];
}

}  // namespace fontwire::detail
