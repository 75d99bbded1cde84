// A small conforming font for tests to start from.
#pragma once

#include "fontwire/builder.hpp"

namespace support {

/// A (700), V (600), f (300), i (250), fi (520) and space (200); A V is kerned by -100.
inline fontwire::FontResource sample_font(std::string_view name = "Sample") {
  fontwire::FontBuilder builder(name);
  fontwire::ModeBuilder mode = builder.add_mode();
  mode.add_glyph("A", 700, {10, 0, 690, 680});
  mode.add_glyph("V", 600, {5, -10, 595, 670});
  mode.add_glyph("f", 300, {20, 0, 380, 690});
  mode.add_glyph("i", 250, {15, 0, 240, 660});
  mode.add_glyph("fi", 520, {20, 0, 500, 690});
  mode.add_glyph("space", 200);
  mode.add_kerning("A", "V", -100);
  mode.add_ligature("f", {"i"}, "fi");
  return builder.finish().value();
}

/// The prefixes that FontBuilder gives to standard names and to glyphs.
inline constexpr std::uint8_t standard = 0;
inline constexpr std::uint8_t glyphs = 1;

}  // namespace support
