// The table of a dot-matrix font's glyphs and their heights, as people type it.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "formats/bitmap/dots/glyph_key.hpp"
#include "formats/common/font/import_budget.hpp"
#include "formats/common/remarks.hpp"

namespace fontwire::detail::bitmap {

struct HeightRow {
  GlyphKey key;
  std::int32_t height = 0;
};

/// Whether one of the first lines has the headings of a table of codes and heights.
bool has_height_headings(std::string_view start);
/// In the table's order. Errors and remarks have the path "height table".
std::vector<HeightRow> parse_height_table(Bytes input, std::int32_t cell_height,
                                          ImportBudget& budget, Remarks& remarks);

}  // namespace fontwire::detail::bitmap
