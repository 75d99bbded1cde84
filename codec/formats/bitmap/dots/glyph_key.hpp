// How GB 25906.2 tells its glyphs apart: by a kind and a number.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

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

}  // namespace fontwire::detail::bitmap
