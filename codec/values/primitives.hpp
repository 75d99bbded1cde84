// The contents octets of primitive values.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>

#include "tree/schema.hpp"

namespace fontwire::detail {

/// Whether an INTEGER starts with nine equal bits, which X.690 8.3.2 forbids.
inline bool is_padded(Bytes contents) {
  return contents.size() > 1 && contents[0] == (contents[1] < 0x80 ? 0x00 : 0xFF);
}

/// Empty if the number needs more than 64 bits. `contents` must not be empty.
std::optional<std::int64_t> parse_integer(Bytes contents);

/// "256 is outside 0..255".
FONTWIRE_API std::string range_message(std::optional<std::int64_t> value, const Type& type);

FONTWIRE_API bool is_valid_oid(Bytes contents);

inline bool is_valid_bits(const Bits& bits) {
  return bits.unused >= 0 && bits.unused <= (bits.bytes.empty() ? 0 : 7);
}

/// YYMMDDhhmmssZ for any form of X.680 47.3; empty if `contents` is not a UTCTime.
FONTWIRE_API std::optional<std::array<std::uint8_t, 13>> canonical_time(Bytes contents);

/// Whether `bytes` is exactly one BER value with sound framing, as an ANY must be.
FONTWIRE_API bool is_one_value(Bytes bytes);

inline constexpr const char* padded_note = "an INTEGER with a needless leading byte";
inline constexpr const char* bad_oid = "not a well-formed OBJECT IDENTIFIER";
inline constexpr const char* bad_time = "not a UTCTime (YYMMDDhhmm[ss], then Z, +hhmm or -hhmm)";
inline constexpr const char* bad_bits = "a BIT STRING with a wrong count of unused bits";

}  // namespace fontwire::detail
