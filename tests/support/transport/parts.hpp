// Cutting subsets, and what a font is like as text that a failed test can show.
#pragma once

#include <string>

#include "fontwire/fontwire.hpp"

namespace support {

inline fontwire::Result<fontwire::FontResource> cut(const fontwire::FontResource& font,
                                                    const fontwire::SubsetOptions& options) {
  return subset(fontwire::Metrics::of(font).value(), options);
}

inline fontwire::FontResource cut_after(const fontwire::FontResource& font,
                                        const fontwire::FontResource& had,
                                        const std::string& text) {
  return cut(font, {.text = text, .after = fontwire::Metrics::of(had).value()}).value();
}

inline std::string glyph_names(const fontwire::FontResource& font) {
  const fontwire::NameTable names(font);
  std::string text;
  for (const fontwire::Glyph glyph : font.modes()[0].glyphs())
    text += names.short_name(glyph.name()) + " ";
  return text;
}

inline std::string findings(const fontwire::FontResource& font) {
  std::string text;
  for (const fontwire::Finding& finding : check(font).findings) text += to_string(finding) + "\n";
  return text;
}

inline std::string changes(const fontwire::FontResource& a, const fontwire::FontResource& b) {
  std::string text;
  const auto note = [&](const fontwire::Change& change) {
    return !(text += to_string(change) + "\n").empty();
  };
  diff(a, b, note).value();
  return text;
}

}  // namespace support
