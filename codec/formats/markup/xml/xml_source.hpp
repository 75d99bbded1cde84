// The tags of an XML document, from libxml2's push parser a piece at a time.
#pragma once

#include <memory>

#include "formats/markup/read/tag_cursor.hpp"

namespace fontwire::detail {

/// `text` is UTF-8 without an XML declaration, starts on line `first_line`, and must outlive the
/// source. Nothing else is ever read: an external DTD is ignored, an external entity refused.
std::unique_ptr<TagSource> open_xml(std::string_view text, std::uint64_t first_line);

}  // namespace fontwire::detail
