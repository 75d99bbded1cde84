// The contents of a BIT STRING.
#pragma once

#include "fontwire/values.hpp"

namespace fontwire::detail {

inline bool is_valid_bits(const Bits& bits) {
  return bits.unused >= 0 && bits.unused <= (bits.bytes.empty() ? 0 : 7);
}

/// The last byte of valid bits that have one, with its unused bits zero (X.690 11.2.1).
inline std::uint8_t last_used_bits(const Bits& bits) {
  return static_cast<std::uint8_t>(bits.bytes.back() & 0xFFU << bits.unused);
}

inline constexpr const char* bad_bits = "a BIT STRING with a wrong count of unused bits";

}  // namespace fontwire::detail
