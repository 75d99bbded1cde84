// A document's own SGML declaration, which the parser is never given: it could lift our limits.
#pragma once

#include <string_view>

namespace fontwire::detail {

/// Where it ends; 0 if there is none.
std::size_t sgml_declaration_end(std::string_view text);

}  // namespace fontwire::detail
