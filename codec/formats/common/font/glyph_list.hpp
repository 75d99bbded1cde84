// The character that a PostScript glyph name stands for, by the Adobe Glyph List.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace fontwire::detail {

/// `font` decides whether names such as "a12" are Zapf's dingbats.
std::optional<char32_t> listed_character(std::string_view glyph, std::string_view font);

/// The other character that a name such as "Delta" or "mu" stands for, if no other glyph has it.
std::optional<char32_t> second_character(std::string_view glyph);

/// The name that Adobe recommends for a character's glyph: "eacute", or else "uni4E00".
std::string listed_name(char32_t character);

}  // namespace fontwire::detail
