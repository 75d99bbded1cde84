// The characters that a glyph stands for.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "fontwire/names.hpp"

namespace fontwire::detail {

/// "uni20AC" or "u1F600".
FONTWIRE_API std::string name_for_character(char32_t character);
/// The same, but "a" or "space" for ASCII.
FONTWIRE_API std::string plain_name_for(char32_t character);
/// The character of a name of either kind.
FONTWIRE_API std::optional<char32_t> implied_character(std::string_view name);
/// The ASCII letter or digit that a glyph of ISO/IEC 10036 with this number stands for.
std::optional<char32_t> registered_character(std::string_view number);
/// Either of those, for a whole name.
FONTWIRE_API std::optional<char32_t> implied_character(const NameTable& names, GlobalName name,
                                                       std::string_view short_name);
/// From the glyph's property if it has one, else from `short_name`.
FONTWIRE_API std::vector<char32_t> characters_of(const NameTable& names, Glyph glyph,
                                                 std::string_view short_name);

}  // namespace fontwire::detail
