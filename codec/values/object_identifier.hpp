// The contents of an OBJECT IDENTIFIER.
#pragma once

#include "fontwire/values.hpp"

namespace fontwire::detail {

FONTWIRE_API bool is_valid_oid(Bytes contents);

inline constexpr const char* bad_oid = "not a well-formed OBJECT IDENTIFIER";

}  // namespace fontwire::detail
