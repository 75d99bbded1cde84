// The contents octets of an INTEGER (X.690 8.3), a BIT STRING, an OBJECT IDENTIFIER and a UTCTime.
#pragma once

#include <array>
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

inline bool is_valid_bits(const Bits& bits) {
  return bits.unused >= 0 && bits.unused <= (bits.bytes.empty() ? 0 : 7);
}

/// The last byte of valid bits that have one, with its unused bits zero (X.690 11.2.1).
inline std::uint8_t last_used_bits(const Bits& bits) {
  return static_cast<std::uint8_t>(bits.bytes.back() & 0xFFU << bits.unused);
}

inline constexpr const char* bad_bits = "a BIT STRING with a wrong count of unused bits";

FONTWIRE_API bool is_valid_oid(Bytes contents);

inline constexpr const char* bad_oid = "not a well-formed OBJECT IDENTIFIER";

/// YYMMDDhhmmssZ for any form of X.680 47.3; empty if `contents` is not a UTCTime.
FONTWIRE_API std::optional<std::array<std::uint8_t, 13>> canonical_time(Bytes contents);

/// The years that the two digits stand for, as in RFC 5280.
inline constexpr int first_utc_year = 1950;
inline constexpr int last_utc_year = 2049;

/// Whether its offset takes it out of those years, so that canonical_time() is a century off.
FONTWIRE_API bool leaves_century(Bytes contents);

inline constexpr const char* bad_time = "not a UTCTime (YYMMDDhhmm[ss], then Z, +hhmm or -hhmm)";

}  // namespace fontwire::detail
