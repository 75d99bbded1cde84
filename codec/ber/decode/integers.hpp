// The contents of an INTEGER (X.690 8.3).
#pragma once

#include <cstdint>
#include <optional>

#include "fontwire/values.hpp"

namespace fontwire::detail {

/// Whether an INTEGER starts with nine equal bits, which X.690 8.3.2 forbids.
inline bool is_padded(Bytes contents) {
  return contents.size() > 1 && contents[0] == (contents[1] < 0x80 ? 0x00 : 0xFF);
}

/// Empty if the number needs more than 64 bits. `contents` must not be empty.
inline std::optional<std::int64_t> parse_integer(Bytes contents) {
  while (is_padded(contents)) contents = contents.subspan(1);
  if (contents.size() > 8) return std::nullopt;
  std::uint64_t value = contents[0] < 0x80 ? 0 : ~std::uint64_t{0};
  for (const std::uint8_t byte : contents) value = value << 8 | byte;
  return static_cast<std::int64_t>(value);
}

}  // namespace fontwire::detail
