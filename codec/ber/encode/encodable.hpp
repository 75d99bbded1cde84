// For whatever computes with a tree that an editor may have given a value such as 1/0.
#pragma once

#include "fontwire/detail/node.hpp"
#include "fontwire/options.hpp"

namespace fontwire::detail {

/// The error that encode() would give, if any. For a tree as it was decoded, this costs nothing.
FONTWIRE_API Result<void> check_encodable(const Owner& value);

/// validate() for one form.
Result<void> validate(Node value, Form form);

}  // namespace fontwire::detail
