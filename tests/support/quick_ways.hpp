// Compares each way that reads only a part of a resource with decode() and the same question.
#pragma once

#include <functional>
#include <string>

#include "fontwire/decode.hpp"

namespace support {

/// The name of the first quick way whose result or error differs, or nothing. The input is any
/// bytes, and is cut at the sizes that `next_size` gives.
std::string quick_way_that_differs(fontwire::Bytes input,
                                   const std::function<std::size_t()>& next_size,
                                   const fontwire::DecodeOptions& options = {});

}  // namespace support
