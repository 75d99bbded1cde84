// The parts of an AFM file, written from a resource.
#pragma once

#include "formats/afm/afm_text.hpp"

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

}  // namespace fontwire::detail::afm
