// Annex A of ISO/IEC 9541-1, beyond the names that <fontwire/added_properties.hpp> gives.
#pragma once

#include "fontwire/fields.hpp"

namespace fontwire::detail {

/// Whether the annex is known not to have this group. False where our copy of it has a gap.
bool is_unlisted(DesignGroup group);

}  // namespace fontwire::detail
