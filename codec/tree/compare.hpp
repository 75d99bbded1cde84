// What same_der() shares with comparing by meaning.
#pragma once

#include <string>
#include <string_view>

#include "tree/schema.hpp"

namespace fontwire::detail {

/// A string of any kind as DER has it, in `spare` if that differs. One that is not valid stays as
/// it is.
std::string_view canonical_bytes(Node leaf, Kind kind, std::string& spare);

}  // namespace fontwire::detail
