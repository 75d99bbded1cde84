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

template <class Allocator>
void append_utf8(std::basic_string<char, std::char_traits<char>, Allocator>& text,
                 char32_t character) {
  const int more = character < 0x80 ? 0 : character < 0x800 ? 1 : character < 0x10000 ? 2 : 3;
  const unsigned marker = more == 0 ? 0 : 0xFF80U >> more;
  text += static_cast<char>(marker | character >> (6 * more));
  for (int i = more - 1; i >= 0; --i)
    text += static_cast<char>(0x80 | (character >> (6 * i) & 0x3F));
}

inline bool is_character(std::uint64_t code) {
  return code <= 0x10FFFF && (code < 0xD800 || code > 0xDFFF);
}

}  // namespace fontwire::detail
