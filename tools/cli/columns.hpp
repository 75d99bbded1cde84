#pragma once

#include <algorithm>
#include <string>

namespace cli {

/// Aligned to the right.
inline std::string padded(const std::string& text, std::size_t width) {
  return std::string(width - std::min(width, text.size()), ' ') + text;
}

}  // namespace cli
