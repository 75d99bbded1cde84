// The characters that a glyph stands for.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "fontwire/names.hpp"

namespace fontwire::detail {

/// The glyph name for a character, such as "uni20AC" or "u1F600".
FONTWIRE_API std::string name_for_character(char32_t character);
/// Like name_for_character(), but ASCII gets its PostScript name, such as "a" or "space".
FONTWIRE_API std::string plain_name_for(char32_t character);
/// The inverse of name_for_character() and plain_name_for(). Empty for any other name.
FONTWIRE_API std::optional<char32_t> implied_character(std::string_view name);
/// The ASCII letter or digit that a glyph of ISO/IEC 10036 with this number stands for.
std::optional<char32_t> registered_character(std::string_view number);
/// registered_character() for a glyph of ISO/IEC 10036, else the character `short_name` implies.
FONTWIRE_API std::optional<char32_t> implied_character(const NameTable& names, GlobalName name,
                                                       std::string_view short_name);
/// The characters in the glyph's Char property if it has one, else the one that its name implies.
FONTWIRE_API std::vector<char32_t> characters_of(const NameTable& names, Glyph glyph,
                                                 std::string_view short_name);

}  // namespace fontwire::detail
