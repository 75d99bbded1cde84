// What a bitmap font's header says of the font as a whole.
#pragma once

#include "fontwire/fields.hpp"
#include "formats/bitmap/bitmap_font.hpp"

namespace fontwire::detail::bitmap {

/// The body size in dots, if the header has a usable one.
std::optional<std::int32_t> pixel_size(const Font& font);
/// A name that fits a structured name, if the header gives one.
std::optional<std::string> short_name(const Font& font);
void describe(const Font& font, DescriptionEditor description);

}  // namespace fontwire::detail::bitmap
