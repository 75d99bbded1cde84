// A name in a tree, taken apart.
#pragma once

#include "fontwire/fields.hpp"
#include "values/name_parts.hpp"

namespace fontwire::detail {

NameParts parts_of(Name name);

}  // namespace fontwire::detail
