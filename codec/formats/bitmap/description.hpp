// What a bitmap font's header says of the font as a whole, and of what its codes stand for.
#pragma once

#include <optional>

#include "base/charset.hpp"
#include "fontwire/fields.hpp"
#include "formats/bitmap/bitmap_font.hpp"

namespace fontwire::detail::bitmap {

/// The body size in dots, if the header has a usable one.
std::optional<std::int32_t> pixel_size(const Font& font);
/// A name that fits a structured name, if the header gives one.
std::optional<std::string> short_name(const Font& font);
void describe(const Font& font, DescriptionEditor description);

// The character that a code stands for, by the font's CHARSET_REGISTRY and CHARSET_ENCODING.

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
