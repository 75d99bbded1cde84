// What the two halves of writing a bitmap font share: the resource, as BDF can spell it.
#pragma once

#include "formats/bitmap/bitmap_font.hpp"
#include "formats/common/font/losses.hpp"

namespace fontwire::detail::bitmap {

class Speller : public Losses {
 public:
  Speller(const FontResource& font, Remarks& remarks)
      : Losses("BDF", font, remarks), per_em(dots_per_em(font)) {}

  /// One of our properties, and its single value.
  [[nodiscard]] std::optional<Property> find(List<Property> properties,
                                             std::string_view name) const;
  [[nodiscard]] std::optional<Value> value(List<Property> properties, std::string_view name) const;

  std::string one_line(std::string text);
  /// Empty if there is none.
  std::string text_of(const std::optional<Text>& text);
  std::string text_of(const std::optional<Value>& found);

  std::int32_t whole_dots(const Fraction& dots, std::int32_t most = most_dots);
  /// Of fractions of the body size.
  Offset whole_dots(const Point& point);

  const Point per_em;
};

/// Everything but the glyphs, which `font` already has.
void write_header(const FontResource& resource, const std::optional<Mode>& horizontal,
                  Speller& spell, Font& font);

}  // namespace fontwire::detail::bitmap
