// The little of a font that ranking it as a substitute needs.
#pragma once

#include "formats/common/driver.hpp"

namespace fontwire::detail::opentype {

/// FormatDriver::read_widths.
FontResource read_widths(Bytes input, std::span<const char32_t> characters,
                         const ReadOptions& options, Remarks& remarks);

}  // namespace fontwire::detail::opentype
