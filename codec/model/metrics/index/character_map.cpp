#include "model/metrics/index/character_map.hpp"

#include "model/names/characters.hpp"
#include "model/names/ties.hpp"

namespace fontwire::detail {

CharacterMap::CharacterMap(GlyphSource& glyphs, const FontNames& names) {
  slots_.reserve(glyphs.size() + page_size);
  add_from(0, glyphs, names);
}

void CharacterMap::add_from(Slot first, GlyphSource& glyphs, const FontNames& names) {
  // A glyph with many characters may be in many ties, so each name is looked up once.
  HashMap<Slot, NameRank> tied;
  const auto rank = [&](Slot slot) -> const NameRank& {
    const auto found = tied.find(slot);
    return found != tied.end() ? found->second
                               : tied[slot] = rank_of(names.table, glyphs.name(slot));
  };
  const auto wins = [&](Slot slot, Slot other) { return rank(slot) < rank(other); };
  const auto claim = [&](char32_t character, Slot slot) FONTWIRE_INLINE {
    Slot& entry = entry_for(character);
    if (entry == no_slot || wins(slot, entry)) entry = slot;
  };
  glyphs.for_each_name(first, [&](Slot slot, const QuickName& name) {
    if (name.is_simple() && !name.may_have_char_property && !names.escapes(name.prefix) &&
        !may_be_registered_number(name.simple().component)) {
      const char32_t character = character_from_name(name.simple().component);
      if (character != no_character) claim(character, slot);
      return;
    }
    std::array<std::uint32_t, 8> room = {};
    const auto listed = glyphs.quick_characters(slot, room);
    for (const std::uint32_t code : listed) {
      if (is_character(code)) claim(code, slot);
    }
    if (!listed.empty()) return;
    const Glyph glyph = glyphs.peek(slot);
    for (const char32_t character :
         characters_of(names.table, glyph, short_name_of(names.table, glyph.name()))) {
      claim(character, slot);
    }
  });
}

void CharacterMap::add_page(std::size_t page) {
  if (page >= pages_.size()) pages_.resize(page + 1);
  const std::size_t position = slots_.size() / page_size;
  static constexpr auto blank = [] {
    std::array<Slot, page_size> slots = {};
    slots.fill(no_slot);
    return slots;
  }();
  slots_.insert(slots_.end(), blank.begin(), blank.end());
  pages_[page] = static_cast<std::uint16_t>(position);
}

}  // namespace fontwire::detail
