// Sets a field by its label, from text.
#pragma once

#include "fontwire/detail/node.hpp"

namespace fontwire::detail {

/// `font` is a resource or a reference. `path` is "fontname", or leads from its description or its
/// last mode to a single value, as "minlinesp.minlinesp-left" does. Raises with that path.
void set_field(Place font, std::string_view path, std::string_view value);

}  // namespace fontwire::detail
