// Tells XML from SGML by how a document starts.
#pragma once

#include <optional>
#include <string_view>

#include "formats/markup/mapping.hpp"

namespace fontwire::detail {

/// Empty if `text` is not markup.
std::optional<MarkupSyntax> markup_syntax(std::string_view text);

}  // namespace fontwire::detail
