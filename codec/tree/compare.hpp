// What same_der() shares with comparing by meaning.
#pragma once

#include <string_view>

#include "base/containers.hpp"
#include "tree/schema.hpp"

namespace fontwire::detail {

/// A string of any kind as DER has it, in `spare` if that differs. One that is not valid stays as
/// it is.
std::string_view canonical_bytes(Node leaf, Kind kind, String& spare);

/// A key for putting values of one type in an order that neither DER nor a shuffled set changes.
/// `value` must be encodable.
String sort_key(Node value);

}  // namespace fontwire::detail
