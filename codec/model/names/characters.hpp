// The characters that a glyph stands for.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>

#include "base/ascii.hpp"
#include "base/compiler.hpp"
#include "base/containers.hpp"
#include "base/utf8.hpp"
#include "fontwire/names.hpp"

namespace fontwire::detail {

/// The glyph name for a character, such as "uni20AC" or "u1F600".
FONTWIRE_API std::string name_for_character(char32_t character);
/// Like name_for_character(), but ASCII gets its PostScript name, such as "a" or "space".
FONTWIRE_API std::string plain_name_for(char32_t character);

/// The value of each upper-case hexadecimal digit. Other bytes get one too large for a character.
inline constexpr auto digit_values = [] {
  std::array<std::uint32_t, 256> values = {};
  values.fill(0x200000);
  for (std::uint32_t i = 0; i < 16; ++i)
    values[static_cast<std::uint8_t>("0123456789ABCDEF"[i])] = i;
  return values;
}();

/// Stands for an empty result where a std::optional would be slow.
inline constexpr char32_t no_character = 0x200000;

FONTWIRE_INLINE inline char32_t character_from_hex(std::string_view digits) {
  std::uint64_t code = 0;
#pragma GCC unroll 4
  for (const char digit : digits) code = code << 4 | digit_values[static_cast<std::uint8_t>(digit)];
  return is_character(code) ? static_cast<char32_t>(code) : no_character;
}

/// The character of a name from plain_name_for() that is not hexadecimal, or no_character.
FONTWIRE_API char32_t character_from_word(std::string_view name);

/// The inverse of name_for_character() and plain_name_for(). Any other name gives no_character.
FONTWIRE_INLINE inline char32_t character_from_name(std::string_view name) {
  if (name.size() == 7 && name.starts_with("uni")) return character_from_hex({&name[3], 4});
  if (name.size() >= 5 && name.size() <= 7 && name[0] == 'u')
    return character_from_hex(name.substr(1));
  if (name.empty() || !is_letter(name.back())) return no_character;  // as in "gid123"
  return character_from_word(name);
}

/// The same, but empty for any other name.
inline std::optional<char32_t> implied_character(std::string_view name) {
  const char32_t character = character_from_name(name);
  return character == no_character ? std::nullopt : std::optional(character);
}

/// Whether a glyph with this short name may be one of ISO/IEC 10036, which are named by numbers.
inline bool may_be_registered_number(std::string_view name) {
  return !name.empty() && is_digit(name[0]);
}
/// The character of a glyph of ISO/IEC 10036 if it is known, or the one that `short_name` implies.
FONTWIRE_API std::optional<char32_t> implied_character(const NameTable& names, GlobalName name,
                                                       std::string_view short_name);
/// The characters in the glyph's Char property if it has one, else the one that its name implies.
FONTWIRE_API Vector<char32_t> characters_of(const NameTable& names, Glyph glyph,
                                            std::string_view short_name);

}  // namespace fontwire::detail
