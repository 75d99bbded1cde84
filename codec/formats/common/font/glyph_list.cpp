#include "formats/common/font/glyph_list.hpp"

#include <algorithm>
#include <span>
#include <unordered_map>

#include "model/names/characters.hpp"

namespace fontwire::detail {
namespace {

// Without pointers, so that the tables need no relocation when a program starts.
struct Entry {
  char name[60];
  char32_t character;
};

constexpr Entry adobe_entries[] = {
#include "glyphlist.inc"
};

constexpr Entry dingbat_entries[] = {
#include "zapfdingbats.inc"
};

constexpr Entry recommended_entries[] = {
#include "aglfn.inc"
};

using Table = std::unordered_map<std::string_view, char32_t>;

Table index(std::span<const Entry> entries) {
  Table table(entries.size());
  for (const Entry& entry : entries) table.emplace(entry.name, entry.character);
  return table;
}

}  // namespace

std::optional<char32_t> listed_character(std::string_view glyph, std::string_view font) {
  static const Table adobe = index(adobe_entries);
  static const Table dingbats = index(dingbat_entries);
  if (font.find("Dingbats") != std::string_view::npos || font == "D050000L") {
    if (const auto found = dingbats.find(glyph); found != dingbats.end()) return found->second;
  }
  const auto found = adobe.find(glyph);
  return found != adobe.end() ? found->second : implied_character(glyph);
}

std::optional<char32_t> second_character(std::string_view glyph) {
  static constexpr Entry entries[] = {
      {"Delta", 0x394},        {"Omega", 0x3A9},     {"mu", 0x3BC},     {"Tcommaaccent", 0x21A},
      {"tcommaaccent", 0x21B}, {"fraction", 0x2215}, {"macron", 0x2C9}, {"periodcentered", 0x2219}};
  const auto* found =
      std::ranges::find_if(entries, [&](const Entry& entry) { return glyph == entry.name; });
  return found == std::end(entries) ? std::nullopt : std::optional(found->character);
}

std::string listed_name(char32_t character) {
  const auto* found = std::ranges::find(recommended_entries, character, &Entry::character);
  // The two lists disagree on a few names, such as Delta.
  return found != std::end(recommended_entries) && listed_character(found->name, "") == character
             ? found->name
             : name_for_character(character);
}

}  // namespace fontwire::detail
