// Measuring as both bindings offer it. The options come as text, the results are plain data that
// refers to no font, and a place in a text is counted as the language counts it. Errors are thrown
// as fontwire::Exception.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "fontwire/metrics.hpp"

namespace bindings {

/// What the index of a string counts: Python has code points, and JavaScript has UTF-16 units.
enum class Unit : std::uint8_t { code_point, utf16 };

/// An empty text takes the default.
struct Request {
  std::string mode;
  std::string size;  // such as "12pt"
  std::string fit;   // in ems, such as "30.5" or "61/2"
  std::string script;
  std::vector<std::string> adjustments;
  bool adjust = true;
  bool ligatures = true;
  bool nearest = false;
  bool skip_missing = false;
  std::vector<fontwire::Metrics> fallback;
};

/// Lengths are in ems. The name is printable(), so it is always UTF-8.
struct Glyph {
  std::string name;
  double x;
  double y;
  double scale_x;
  double scale_y;
  std::size_t cluster;
  std::size_t font;
};

struct Line {
  fontwire::TextWidth width;
  std::vector<Glyph> glyphs;
  std::vector<fontwire::Note> doubts;
};

Line measure(const fontwire::Metrics& font, std::string_view utf8, const Request& request,
             Unit unit);

std::vector<fontwire::TextWidth> widths(const fontwire::Metrics& font,
                                        std::span<const std::string_view> texts,
                                        const Request& request, Unit unit);

}  // namespace bindings
