// The one way into the code that needs FreeType and HarfBuzz.
#pragma once

#include "formats/common/driver.hpp"

namespace fontwire::detail::opentype {

/// `question` is null for the whole font.
FontResource read(Bytes input, const Question* question, const ReadOptions& options,
                  Remarks& remarks);

}  // namespace fontwire::detail::opentype
