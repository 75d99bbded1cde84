// Inputs built to be deep.
#pragma once

#include <string>

#include "support/files.hpp"

namespace support {

inline std::string repeated(const std::string& bytes, std::size_t count) {
  std::string all;
  for (std::size_t i = 0; i < count; ++i) all += bytes;
  return all;
}

/// A reference whose one property holds a property list, and so on `depth` times.
inline std::string nested_lists(std::size_t depth) {
  return hex("3080 A580") + repeated(hex("3080 A002 3000 A180 A380 3180"), depth) +
         repeated(hex("0000"), 4 * depth + 2);
}

/// A reference whose typeface is a string of segments within segments.
inline std::string nested_segments(std::size_t depth) {
  return hex("3080 A280 A780 A480 3A80") + repeated(hex("2480"), depth) + hex("0401 41") +
         repeated(hex("0000"), depth + 5);
}

}  // namespace support
