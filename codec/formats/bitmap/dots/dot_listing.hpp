// Dots as annex D of GB 25906.2 prints them: a line with the codes of one or more glyphs, and
// under it their rows side by side, in hexadecimal bytes.
#pragma once

#include <functional>

#include "formats/bitmap/dots/glyph_key.hpp"
#include "formats/common/font/glyph_dots.hpp"
#include "formats/common/remarks.hpp"

namespace fontwire::detail::bitmap {

struct ListedGlyph {
  Label label;
  std::uint64_t line;
  std::string rows;
};

bool looks_like_listing(std::string_view start);
void read_listing(std::string_view text, const DotBox& cell, Remarks& remarks,
                  const std::function<void(ListedGlyph)>& add);

}  // namespace fontwire::detail::bitmap
