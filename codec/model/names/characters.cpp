#include "model/names/characters.hpp"

#include <algorithm>
#include <array>

#include "base/ascii.hpp"
#include "base/hex.hpp"
#include "base/utf8.hpp"
#include "model/names/own_names.hpp"
#include "model/names/ties.hpp"

namespace fontwire::detail {
namespace {

// The PostScript names of ASCII, in three runs around the letters.
struct Run {
  char32_t first;
  std::string_view names;
};
constexpr std::array<Run, 3> ascii_runs = {{
    {' ',
     " space exclam quotedbl numbersign dollar percent ampersand quotesingle parenleft parenright"
     " asterisk plus comma hyphen period slash zero one two three four five six seven eight nine"
     " colon semicolon less equal greater question at "},
    {'[', " bracketleft backslash bracketright asciicircum underscore grave "},
    {'{', " braceleft bar braceright asciitilde "},
}};

struct NamedCharacter {
  std::string_view name;
  char32_t character;
};

// Orders names by length first, which settles most comparisons.
constexpr auto comes_before = [](std::string_view a, std::string_view b) {
  return a.size() != b.size() ? a.size() < b.size() : a < b;
};

constexpr auto ascii_names = [] {
  std::array<NamedCharacter, 95 - 2 * 26> table = {};
  std::size_t count = 0;
  for (const Run& run : ascii_runs) {
    char32_t character = run.first;
    for (std::size_t begin = 1, end = 0; begin < run.names.size(); begin = end + 1) {
      for (end = begin; run.names[end] != ' ';) ++end;
      table[count++] = {run.names.substr(begin, end - begin), character++};
    }
  }
  std::ranges::sort(table, comes_before, &NamedCharacter::name);
  return table;
}();

}  // namespace

std::string name_for_character(char32_t character) {
  return (character > 0xFFFF ? "u" : "uni") + to_hex(character, 4);
}

std::string plain_name_for(char32_t character) {
  if (character < 0x80 && is_letter(static_cast<char>(character)))
    return {static_cast<char>(character)};
  const auto found = std::ranges::find(ascii_names, character, &NamedCharacter::character);
  return found != ascii_names.end() ? std::string(found->name) : name_for_character(character);
}

char32_t character_from_word(std::string_view name) {
  if (name.size() == 1 && is_letter(name[0])) return static_cast<char32_t>(name[0]);
  const auto found =
      std::ranges::lower_bound(ascii_names, name, comes_before, &NamedCharacter::name);
  if (found == ascii_names.end() || found->name != name) return no_character;
  return found->character;
}

std::optional<char32_t> registered_character(std::string_view number) {
  if (number.size() < 2 || number.size() > 3 || number[0] == '0') return std::nullopt;
  char32_t code = 0;
  for (const char digit : number) {
    if (!is_digit(digit)) return std::nullopt;
    code = 10 * code + static_cast<char32_t>(digit - '0');
  }
  const auto ascii = static_cast<char>(code);
  return code < 0x80 && (is_letter(ascii) || is_digit(ascii)) ? std::optional(code) : std::nullopt;
}

std::optional<char32_t> implied_character(const NameTable& names, GlobalName name,
                                          std::string_view short_name) {
  const auto registered = registered_character(short_name);
  if (!registered) return implied_character(short_name);
  return names.is(name, std::string(glyph_register).append("//Glyphs::").append(short_name))
             ? registered
             : std::nullopt;
}

Vector<char32_t> characters_of(const NameTable& names, Glyph glyph, std::string_view short_name) {
  Vector<char32_t> characters;
  const auto add = [&](Value value) {
    if (const auto code = value.cardinal(); code && is_character(*code))
      characters.push_back(*code);
  };
  if (const auto property = find_property(names, glyph.properties(), full_characters_property)) {
    if (const auto value = property->value()) add(*value);
    for (const Value value : property->ordered_value_list()) add(value);
  } else if (const auto implied = implied_character(names, glyph.name(), short_name)) {
    characters.push_back(*implied);
  }
  return characters;
}

}  // namespace fontwire::detail
