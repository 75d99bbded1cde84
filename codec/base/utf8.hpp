// UTF-8 and hexadecimal, for messages and for the text formats.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "fontwire/values.hpp"

namespace fontwire::detail {

/// Takes one well-formed character from the front of `text`; otherwise leaves it as it is.
FONTWIRE_API std::optional<char32_t> take_utf8(std::string_view& text) noexcept;
FONTWIRE_API bool is_utf8(std::string_view text) noexcept;
FONTWIRE_API void append_utf8(std::string& text, char32_t character);
FONTWIRE_API std::string latin1_to_utf8(std::string_view text);

inline bool is_character(std::uint64_t code) {
  return code <= 0x10FFFF && (code < 0xD800 || code > 0xDFFF);
}

/// Upper case, two digits a byte.
FONTWIRE_API std::string to_hex(Bytes bytes);
/// Upper case, with at least `digits` digits.
FONTWIRE_API std::string to_hex(std::uint64_t number, std::size_t digits);
/// Either case. Empty unless `text` is pairs of digits and nothing else.
FONTWIRE_API std::optional<std::string> from_hex(std::string_view text);

/// ASCII letters in lower case; other bytes as they are.
FONTWIRE_API std::string lower_case(std::string_view text);

}  // namespace fontwire::detail
