// The contents of a UTCTime.
#pragma once

#include <array>
#include <cstdint>
#include <optional>

#include "fontwire/values.hpp"

namespace fontwire::detail {

/// YYMMDDhhmmssZ for any form of X.680 47.3; empty if `contents` is not a UTCTime.
FONTWIRE_API std::optional<std::array<std::uint8_t, 13>> canonical_time(Bytes contents);

/// The years that the two digits stand for, as in RFC 5280.
inline constexpr int first_utc_year = 1950;
inline constexpr int last_utc_year = 2049;

/// Whether its offset takes it out of those years, so that canonical_time() is a century off.
FONTWIRE_API bool leaves_century(Bytes contents);

inline constexpr const char* bad_time = "not a UTCTime (YYMMDDhhmm[ss], then Z, +hhmm or -hhmm)";

}  // namespace fontwire::detail
