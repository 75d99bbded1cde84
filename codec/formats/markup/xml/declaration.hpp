// The XML declaration, which the parser is never given.
#pragma once

#include <string_view>

namespace fontwire::detail {

/// Where it ends, after any blank lines that an editor has put before it; 0 if there is none.
std::size_t xml_declaration_end(std::string_view text);
/// The encoding that it names, if any.
std::string_view declared_encoding(std::string_view text);

}  // namespace fontwire::detail
