// The parts of an AFM file, written from a resource.
#pragma once

#include <string>

#include "formats/afm/afm_text.hpp"
#include "model/metrics/units.hpp"

namespace fontwire::detail::afm {

/// The mode that stands for one of AFM's two writing directions.
struct Side {
  Mode mode;
  std::string path;
};
using Sides = std::array<std::optional<Side>, 2>;

void write_header(const FontResource& font, const Sides& sides, Speller& spell, Output& out);
/// Nothing if the font has no kerning.
void write_kerning(const Sides& sides, Speller& spell, Output& out);

inline std::string glyph_path(const Side& side, std::size_t index) {
  return side.path + ".glyphmetrics.gmetric[" + std::to_string(index) + "]";
}

struct Subject {
  const FontResource& font;
  Mode mode;  // that of the first direction
  Units units = {1};
};

/// `kept` if it still holds, or else what follows from the font. Empty for no line.
std::string current_value(std::string_view key, const std::string& kept, const Subject& subject);

}  // namespace fontwire::detail::afm
