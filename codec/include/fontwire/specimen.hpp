// A specimen sheet of a resource, as SVG. This header belongs to fontwire::formats.
#pragma once

#include <cstddef>
#include <optional>
#include <string>

#include "fontwire/fields.hpp"

namespace fontwire {

struct SpecimenOptions {
  /// UTF-8 for the measured line. If absent, something that the font can set.
  std::optional<std::string> text = {};
  /// A writing mode, as for Metrics::choose_mode().
  std::string mode = {};
  /// The most glyphs on the sheet; 0 leaves the sheet out.
  std::size_t max_glyphs = 256;
  /// UTF-8 to set as ruby for the line, and whether its glyphs get emphasis dots.
  std::optional<std::string> ruby = {};
  bool kendots = false;
};

/// An SVG document with the description, a measured line and a sheet of glyphs. It has no script
/// and refers to no other file, whatever the font holds. ErrorKind::not_found names a mode or a
/// character that the font lacks.
FONTWIRE_API Result<std::string> specimen_svg(const FontResource& font,
                                              const SpecimenOptions& options = {});

}  // namespace fontwire
