// The file of `measure --glyph-table`.
#pragma once

#include <map>
#include <string>

namespace cli {

/// Each line is a character, as itself or as U+00E9, and then the name of its glyph.
std::map<char32_t, std::string> read_glyph_table(const std::string& file);

}  // namespace cli
