// Reads parts, or the messages of a session, that follow each other in one file or pipe.
#pragma once

#include <vector>

#include "fontwire/decode.hpp"

namespace fontwire::detail {

/// As Input::parts(). It raises its errors.
FONTWIRE_API std::vector<FontResource> decode_parts(Bytes input, const DecodeOptions& options);

}  // namespace fontwire::detail
