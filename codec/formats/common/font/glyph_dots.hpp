// A glyph's bitmap, and how a resource holds it.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <tuple>
#include <unordered_map>
#include <vector>

#include "fontwire/metrics.hpp"
#include "fontwire/names.hpp"
#include "model/names/own_names.hpp"

namespace fontwire::detail {

/// No size or offset in dots is larger, so their sums and products are safe. X has the same bound.
inline constexpr std::int32_t most_dots = 32767;

/// As BDF's BBX: the size, and the lower left corner in the glyph's own coordinates.
struct DotBox {
  std::int32_t width = 0;
  std::int32_t height = 0;
  std::int32_t x = 0;
  std::int32_t y = 0;

  [[nodiscard]] bool empty() const { return width == 0 || height == 0; }
  [[nodiscard]] std::size_t row_bytes() const { return (static_cast<std::size_t>(width) + 7) / 8; }
  [[nodiscard]] std::size_t bytes() const { return row_bytes() * static_cast<std::size_t>(height); }
  [[nodiscard]] std::vector<std::int32_t> numbers() const { return {width, height, x, y}; }
  /// Empty unless they are four numbers that make a box.
  static std::optional<DotBox> of(std::span<const std::int32_t> numbers);

  friend bool operator==(const DotBox&, const DotBox&) = default;
  friend bool operator<(const DotBox& a, const DotBox& b) {
    return std::tie(a.width, a.height, a.x, a.y) < std::tie(b.width, b.height, b.x, b.y);
  }
};

struct Dots {
  DotBox box;
  std::string_view rows;  // box.bytes() of them

  [[nodiscard]] bool at(std::int32_t column, std::int32_t row) const {
    const auto across = static_cast<std::size_t>(column);
    const char byte = rows[static_cast<std::size_t>(row) * box.row_bytes() + across / 8];
    return (static_cast<unsigned char>(byte) << across % 8 & 0x80) != 0;
  }
  /// The least box around the dots that are set; all 0 if there are none.
  [[nodiscard]] DotBox ink() const;
};

/// Clears the bits that fill each row up to a whole byte, and tells whether any was set.
bool clear_padding(std::string& rows, const DotBox& box);

/// The integers of a property that is an ordered list.
std::vector<std::int32_t> integers_of(const std::optional<Property>& property);

/// How many dots make up the body size, across and up.
Point dots_per_em(const FontResource& font);

/// The bitmaps of a resource by glyph name. Each is stored once, in any of the modes. They point
/// into the resource. Raises if one does not fit its box.
std::unordered_map<std::string, Dots> collect_dots(const FontResource& font,
                                                   const Metrics& metrics);

}  // namespace fontwire::detail
