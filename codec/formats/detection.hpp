// Which format an input is in, and which driver reads it.
#pragma once

#include "formats/common/driver.hpp"

namespace fontwire::detail {

/// How much of an input detect_format() looks at.
inline constexpr std::size_t sample_size = std::size_t{64} << 10;

/// For any format but BER.
const FormatDriver& driver_of(Format format);

/// detect_format() without looking through gzip.
std::optional<Format> detect_unpacked(Bytes start);

/// The error for an input in none of the formats that are read. It names the format if that is one
/// which people may take for a font. `start` may be only the first bytes.
Error unknown_format(Bytes start);

}  // namespace fontwire::detail
