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
/// The character of such a name, or of the PostScript name of an ASCII character.
FONTWIRE_API std::optional<char32_t> implied_character(std::string_view name);
/// From the glyph's property if it has one, else from `short_name`.
FONTWIRE_API std::vector<char32_t> characters_of(const NameTable& names, Glyph glyph,
                                                 std::string_view short_name);

}  // namespace fontwire::detail
