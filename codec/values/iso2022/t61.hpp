// The supplementary sets of ITU-T T.61 and ISO 6937. Their codes are given without the high bit.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace fontwire::detail {

/// Whether the code is an accent for the letter that follows it.
inline bool is_accent(std::uint8_t code) { return (code & 0x70) == 0x40; }

/// `code` is from 20 to 7F. These two give nothing for a code or a pair that has no meaning.
std::optional<char32_t> supplementary_character(std::uint8_t code, bool of_iso_6937);
std::optional<char32_t> accented_letter(std::uint8_t accent, char letter);

/// The text in T.61's code of eight bits, or nothing if that lacks one of its characters.
std::optional<std::string> in_t61(std::string_view utf8);

}  // namespace fontwire::detail
