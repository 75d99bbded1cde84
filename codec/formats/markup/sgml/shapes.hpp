// The content of <gshapes> belongs to ISO/IEC 9541-3, whose elements our DTD does not have.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace fontwire::detail {

/// The document with only the line ends of that content. Empty if it has no such element.
std::optional<std::string> without_shapes(std::string_view text);

}  // namespace fontwire::detail
