// Random conforming fonts with everything that spaces a line: two modes, two adjustments, pairs in
// x and y, classes, sectors, scale corrections, and ligatures that lead to more ligatures.
#pragma once

#include <string>
#include <string_view>

#include "fontwire/metrics.hpp"
#include "support/choices.hpp"

namespace support {

/// Every such font has these in both modes.
inline constexpr std::string_view kerned_letters = "abcdefghijkl";

fontwire::FontResource kerned_font(Choices& choices);

/// At least one of kerned_letters.
std::string some_letters(Choices& choices);

/// Every glyph's name and position, or the error, in each mode: for any two of these characters of
/// ASCII under TIGHT, and for lines that hold any three of them under KERN.
std::string all_lines(const fontwire::FontResource& font, std::string_view characters);

}  // namespace support
