// Reading and writing UTF-8.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "fontwire/export.h"

namespace fontwire::detail {

/// Takes one well-formed character from the front of `text`; otherwise leaves it as it is.
FONTWIRE_API std::optional<char32_t> take_utf8(std::string_view& text) noexcept;
/// The size of the longest start of `text` that is well-formed.
FONTWIRE_API std::size_t utf8_length(std::string_view text) noexcept;
inline bool is_utf8(std::string_view text) noexcept { return utf8_length(text) == text.size(); }
FONTWIRE_API void append_utf8(std::string& text, char32_t character);

inline bool is_character(std::uint64_t code) {
  return code <= 0x10FFFF && (code < 0xD800 || code > 0xDFFF);
}

}  // namespace fontwire::detail
