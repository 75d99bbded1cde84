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
struct NumberedRun {
  char32_t first;
  std::string_view names;
};
constexpr std::array<NumberedRun, 3> ascii_runs = {{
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
  for (const NumberedRun& run : ascii_runs) {
    char32_t character = run.first;
    for (std::size_t begin = 1, end = 0; begin < run.names.size(); begin = end + 1) {
      for (end = begin; run.names[end] != ' ';) ++end;
      table[count++] = {run.names.substr(begin, end - begin), character++};
    }
  }
  std::ranges::sort(table, comes_before, &NamedCharacter::name);
  return table;
}();

// Glyphs of ISO/IEC 10036 whose numbers and characters both count up.
struct RegisteredRun {
  std::uint16_t number;
  char16_t character;
  std::uint8_t count;
};

// The register grew out of Xerox's character codes. Those keep printable ASCII, but exchange the
// dollar and currency signs. The other numbers are those of the names afiiN in Adobe's glyph list.
// clang-format off
constexpr RegisteredRun registered_runs[] = {
    {32, 0x20, 4}, {36, 0xA4, 1}, {37, 0x25, 90}, {164, 0x24, 1}, {208, 0x2015, 1},
    {299, 0x200E, 2}, {301, 0x200D, 1}, {8941, 0x20A4, 1}, {10017, 0x410, 6}, {10023, 0x401, 1},
    {10024, 0x416, 26}, {10050, 0x490, 1}, {10051, 0x402, 11}, {10062, 0x40E, 1},
    {10063, 0xF6C4, 2}, {10065, 0x430, 6}, {10071, 0x451, 1}, {10072, 0x436, 26}, {10098, 0x491, 1},
    {10099, 0x452, 11}, {10110, 0x45E, 1}, {10145, 0x40F, 1}, {10146, 0x462, 1}, {10147, 0x472, 1},
    {10148, 0x474, 1}, {10192, 0xF6C6, 1}, {10193, 0x45F, 1}, {10194, 0x463, 1}, {10195, 0x473, 1},
    {10196, 0x475, 1}, {10831, 0xF6C7, 2}, {10846, 0x4D9, 1}, {57381, 0x66A, 1}, {57388, 0x60C, 1},
    {57392, 0x660, 10}, {57403, 0x61B, 1}, {57407, 0x61F, 1}, {57409, 0x621, 26}, {57440, 0x640, 7},
    {57448, 0x648, 11}, {57470, 0x647, 1}, {57505, 0x6A4, 1}, {57506, 0x67E, 1}, {57507, 0x686, 1},
    {57508, 0x698, 1}, {57509, 0x6AF, 1}, {57511, 0x679, 1}, {57512, 0x688, 1}, {57513, 0x691, 1},
    {57514, 0x6BA, 1}, {57519, 0x6D2, 1}, {57534, 0x6D5, 1}, {57636, 0x20AA, 1}, {57645, 0x5BE, 1},
    {57658, 0x5C3, 1}, {57664, 0x5D0, 27}, {57694, 0xFB2A, 2}, {57700, 0xFB4B, 1},
    {57705, 0xFB1F, 1}, {57716, 0x5F0, 3}, {57723, 0xFB35, 1}, {57793, 0x5B4, 3}, {57796, 0x5BB, 1},
    {57797, 0x5B8, 1}, {57798, 0x5B7, 1}, {57799, 0x5B0, 1}, {57800, 0x5B2, 1}, {57801, 0x5B1, 1},
    {57802, 0x5B3, 1}, {57803, 0x5C2, 1}, {57804, 0x5C1, 1}, {57806, 0x5B9, 1}, {57807, 0x5BC, 1},
    {57839, 0x5BD, 1}, {57841, 0x5BF, 2}, {57929, 0x2BC, 1}, {61248, 0x2105, 1}, {61289, 0x2113, 1},
    {61352, 0x2116, 1}, {61573, 0x202C, 3}, {61664, 0x200C, 1}, {63167, 0x66D, 1},
    {64937, 0x2BD, 1}};
// clang-format on

std::optional<char32_t> registered_character(std::string_view digits) {
  if (digits.size() > 5 || !may_be_registered_number(digits) || digits[0] == '0')
    return std::nullopt;
  const std::int64_t number = parse_whole(digits).value.value_or(0);
  for (const RegisteredRun& run : registered_runs) {
    if (number >= run.number && number < run.number + run.count)
      return static_cast<char32_t>(run.character + (number - run.number));
  }
  return std::nullopt;
}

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

std::optional<char32_t> implied_character(const NameTable& names, GlobalName name,
                                          std::string_view short_name) {
  const auto registered = registered_character(short_name);
  if (!registered) return implied_character(short_name);
  return names.is(name, String(registered_glyphs).append(short_name)) ? registered : std::nullopt;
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
