// Formats that people may give for a font, and that are known but not read.
#pragma once

#include "fontwire/error.hpp"
#include "fontwire/values.hpp"

namespace fontwire::detail {

/// For an input in none of the formats that are read. `start` may be only its first bytes.
Error unknown_format(Bytes start);

}  // namespace fontwire::detail
