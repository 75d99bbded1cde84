// All that metrics say, as text that can be compared.
#pragma once

#include <string>

#include "fontwire/metrics.hpp"

namespace support {

/// Each glyph's place and pen, and the advance; or the error.
std::string answers(const fontwire::Result<fontwire::Measurement>& line);
/// For the first few modes and glyphs: every look-up, and lines with every kind of option.
std::string answers(const fontwire::Result<fontwire::Metrics>& metrics);

}  // namespace support
