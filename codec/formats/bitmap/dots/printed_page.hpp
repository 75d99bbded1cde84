// Lines that are typed or copied from the pages of GB 25906.2.
#pragma once

#include <string>
#include <string_view>

#include "formats/common/remarks.hpp"

namespace fontwire::detail::bitmap {

/// As UTF-8, with ASCII in place of its full-width and other look-alike forms.
std::string decode_printed_line(std::string_view line, std::uint64_t number, Remarks& remarks);

/// Whether a decoded line is a table's caption or the running head of a page.
bool is_caption(std::string_view line);
/// Only the caption of a new table.
bool starts_table(std::string_view line);
bool is_page_number(std::string_view line);

}  // namespace fontwire::detail::bitmap
