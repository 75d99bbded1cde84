// What an absent field means (ISO/IEC 9541-1, 8.2).
#pragma once

#include <optional>

#include "fontwire/fraction.hpp"
#include "tree/schema.hpp"

namespace fontwire::detail {

/// The number that a member has when it is absent, if it has one.
std::optional<Fraction> default_of(const Member& member);

}  // namespace fontwire::detail
