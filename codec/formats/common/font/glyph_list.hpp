// The character that a PostScript glyph name stands for, by the Adobe Glyph List.
#pragma once

#include <optional>
#include <string_view>

namespace fontwire::detail {

/// `font` decides whether names such as "a12" are Zapf's dingbats.
std::optional<char32_t> listed_character(std::string_view glyph, std::string_view font);

}  // namespace fontwire::detail
