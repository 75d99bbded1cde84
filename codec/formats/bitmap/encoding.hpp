// The character that a code stands for, by the font's CHARSET_REGISTRY and CHARSET_ENCODING.
#pragma once

#include <optional>

#include "base/charset.hpp"
#include "formats/bitmap/bitmap_font.hpp"

namespace fontwire::detail::bitmap {

class Encoding {
 public:
  Encoding(const Font& font, Remarks& remarks);

  /// In an encoding that is not known, it follows from the glyph's name.
  std::optional<char32_t> character(const Char& glyph);

 private:
  bool unicode_ = false;
  std::optional<Charset> charset_;
  std::uint32_t high_bits_ = 0;  // that make a code of the set into its EUC form
};

}  // namespace fontwire::detail::bitmap
