// How GB 25906.2 writes things: glyphs by a kind and a number, printed dots, and height tables.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formats/common/font/glyph_dots.hpp"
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

/// What stands before a glyph's dots. A code alone may be a serial number too.
struct Label {
  std::optional<GlyphKind> kind;
  std::uint32_t code;
};

std::optional<GlyphKind> parse_kind(std::string_view word);
/// Hexadecimal, with or without U+ or 0x.
std::optional<std::uint32_t> parse_code(std::string_view word);
/// "1820", "U+1820", "presentation-0004" or "ligature 0171".
std::optional<Label> parse_label(std::string_view text);

/// The one kind that a title names, as 表 C.4 强制性合体字点阵字型字高数据 does.
std::optional<GlyphKind> kind_in_title(std::string_view title);
GlyphKind kind_of_serial(std::uint32_t number);

/// As UTF-8, with ASCII in place of its full-width and other look-alike forms.
std::string decode_printed_line(std::string_view line, std::uint64_t number, Remarks& remarks);

/// Whether a decoded line is a table's caption or the running head of a page.
bool is_caption(std::string_view line);
/// Only the caption of a new table.
bool starts_table(std::string_view line);
bool is_page_number(std::string_view line);

struct ListedGlyph {
  Label label;
  std::uint64_t line;
  std::string rows;
};

bool looks_like_listing(std::string_view start);
void read_listing(std::string_view text, const DotBox& cell, Remarks& remarks,
                  const std::function<void(ListedGlyph)>& add);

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
