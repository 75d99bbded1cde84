// Checks design groups against ISO/IEC 9541-1, annex A. <fontwire/added_properties.hpp> names them.
#pragma once

#include "fontwire/fields.hpp"

namespace fontwire::detail {

/// Whether the annex is known not to have this group. False where our copy of it has a gap.
bool is_unlisted(DesignGroup group);

}  // namespace fontwire::detail
