// The table of a dot-matrix font's glyphs and their heights, as people type it.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "formats/common/font/import_budget.hpp"
#include "formats/common/remarks.hpp"

namespace fontwire::detail::bitmap {

/// Nominal characters and punctuation have UCS codes. The other two have serial numbers, which
/// overlap those codes.
enum class GlyphKind : std::uint8_t { coded, presentation, ligature };

struct GlyphKey {
  GlyphKind kind = GlyphKind::coded;
  std::uint32_t code = 0;

  /// "uni1820", "presentation-0004" or "ligature-0171".
  [[nodiscard]] std::string name() const;
  friend bool operator<(const GlyphKey& a, const GlyphKey& b) {
    return a.kind != b.kind ? a.kind < b.kind : a.code < b.code;
  }
};

struct HeightRow {
  GlyphKey key;
  std::int32_t height = 0;
};

std::optional<GlyphKind> parse_kind(std::string_view word);
/// Hexadecimal, with or without U+ or 0x.
std::optional<std::uint32_t> parse_code(std::string_view word);

/// Whether one of the first lines has the headings of a table with kinds, codes and heights.
bool has_height_headings(std::string_view start);
/// In the table's order.
std::vector<HeightRow> parse_height_table(Bytes input, std::int32_t cell_height,
                                          ImportBudget& budget, Remarks& remarks);

}  // namespace fontwire::detail::bitmap
