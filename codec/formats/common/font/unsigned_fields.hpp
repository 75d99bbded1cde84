// Real fonts sometimes state a negative height or thickness, which ISO/IEC 9541 does not allow.
#pragma once

#include "formats/common/remarks.hpp"

namespace fontwire::detail {

/// Leaves each such field out of an imported font, with a remark.
FontResource without_negative_sizes(FontResource font, Remarks& remarks);

}  // namespace fontwire::detail
