// The tags of an SGML document, from OpenSP, which supplies the omitted ones.
#pragma once

#include <memory>

#include "formats/markup/read/tag_cursor.hpp"

namespace fontwire::detail {

/// `text` is UTF-8 without an SGML declaration, starts on line `first_line`, and must outlive the
/// source. OpenSP is not safe for threads, so a second source waits until the first is destroyed.
std::unique_ptr<TagSource> open_sgml(std::string_view text, std::uint64_t first_line);

}  // namespace fontwire::detail
