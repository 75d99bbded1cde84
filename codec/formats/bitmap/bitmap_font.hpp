// A bitmap font as BDF describes it. BDF, PCF and dot-matrix data are all read into this form, and
// a resource is put back into it to be written.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "base/raise.hpp"
#include "formats/common/driver.hpp"
#include "formats/common/font/glyph_dots.hpp"
#include "formats/common/font/import_budget.hpp"

namespace fontwire::detail::bitmap {

/// On the description: the header of a BDF or PCF file.
inline constexpr std::string_view version_property = "BdfVersion";
inline constexpr std::string_view name_property = "BdfName";
inline constexpr std::string_view size_property = "BdfSize";
inline constexpr std::string_view bounds_property = "BdfBoundingBox";
inline constexpr std::string_view content_version_property = "BdfContentVersion";
inline constexpr std::string_view comments_property = "BdfComments";
inline constexpr std::string_view header_property = "BdfProperties";
/// On a glyph.
inline constexpr std::string_view scalable_property = "ScalableWidth";

/// Starts a comment that holds a line of BDF 2.2 in a file of version 2.1.
inline constexpr std::string_view hidden_keyword = "COMMENT fontwire: ";

using Offset = std::array<std::int32_t, 2>;

/// How far a glyph moves the pen in one writing direction.
struct Advance {
  std::optional<Offset> dots;      // DWIDTH
  std::optional<Offset> scalable;  // SWIDTH, in thousandths of the size
};

struct Char {
  std::optional<std::uint64_t> line;
  std::string name;
  std::optional<std::uint32_t> code;
  std::optional<std::uint32_t> other_code;  // ENCODING -1 n
  std::array<Advance, 2> advance;           // horizontal, vertical
  Offset vertical_origin = {};
  std::uint32_t attributes = 0;
  DotBox box;
  /// Empty where only the metrics are known; the box is then the glyph's extents.
  std::optional<std::string> rows;
};

using HeaderValue = std::variant<std::int32_t, std::string>;

struct Font {
  std::string version;  // empty if the font was never a BDF or PCF file
  std::string name;
  std::array<std::int32_t, 3> size = {};  // points, and dots an inch in x and y
  std::optional<DotBox> bounds;
  std::optional<std::int32_t> content_version;
  std::vector<std::string> comments;
  std::vector<std::pair<std::string, HeaderValue>> properties;
  std::array<bool, 2> directions = {true, false};
  std::vector<Char> chars;

  /// A property's text, or else that field of a name such as -Misc-Fixed-Medium-R-Normal--13-...
  [[nodiscard]] std::string text(std::string_view property) const;
  [[nodiscard]] std::optional<std::int32_t> number(std::string_view property) const;
  void set(std::string_view property, HeaderValue value);
  /// set(), and the same in a name that has that field.
  void replace(std::string_view property, const HeaderValue& value);
  void erase(std::string_view property);
  /// What only the old name said becomes properties.
  void rename(std::string new_name);
  /// The width of a dot over its height, by the two resolutions.
  [[nodiscard]] Fraction dot_aspect() const;
  /// The box around all the glyphs' boxes.
  [[nodiscard]] DotBox union_of_boxes() const;
  /// The SWIDTH that goes with a DWIDTH at this font's size.
  [[nodiscard]] Offset scalable(Offset dots) const;

  [[nodiscard]] Weight weight() const;
  [[nodiscard]] Posture posture() const;
};

/// The SLANT of each Posture.
inline constexpr std::array<std::string_view, 7> slants = {"", "R", "O", "RO", "I", "RI", "OT"};

[[noreturn]] inline void refuse(std::optional<std::uint64_t> line, std::string_view key,
                                std::string message, ErrorKind kind = ErrorKind::malformed) {
  raise({.kind = kind, .message = std::move(message), .path = std::string(key), .line = line});
}

Font parse_bdf(std::string_view text, ImportBudget& budget, Remarks& remarks);
bool looks_like_pcf(Bytes start);
Font parse_pcf(Bytes input, ImportBudget& budget, Remarks& remarks);
/// Hexadecimal lines or a height table; raw records have no mark.
bool looks_like_dots(std::string_view start);
Font parse_dots(Bytes input, const ReadOptions& options, ImportBudget& budget, Remarks& remarks);
/// parse_dots() for input that is known to be raw records.
Font parse_records(Bytes input, const ReadOptions& options, ImportBudget& budget, Remarks& remarks);
void write_dots(const Owner& value, Output& output, Remarks& remarks);

/// Whether these are the lines of GNU Unifont's .hex, with 16 rows of 8 to 32 dots.
bool looks_like_unifont(std::string_view start);
Font parse_unifont(std::string_view text, ImportBudget& budget, Remarks& remarks);

FontResource to_resource(const Font& font, Remarks& remarks);
Font from_resource(const FontResource& resource, Remarks& remarks);
void write_bdf(const Font& font, Output& output);

}  // namespace fontwire::detail::bitmap
