// The few SVG elements that a specimen needs. Coordinates are pixels, with y downwards.
#pragma once

#include <string>
#include <string_view>

namespace fontwire::detail::svg {

struct Spot {
  double x = 0;
  double y = 0;

  friend Spot operator+(Spot a, Spot b) { return {a.x + b.x, a.y + b.y}; }
  friend Spot operator-(Spot a, Spot b) { return {a.x - b.x, a.y - b.y}; }
  friend Spot operator*(Spot a, double factor) { return {a.x * factor, a.y * factor}; }
};

/// At most `most` characters of any bytes, made printable, with an ellipsis if there were more.
std::string shortened(std::string_view text, std::size_t most);

/// Each `style` is a class of the style sheet. All other text is escaped.
class Canvas {
 public:
  void rectangle(std::string_view style, Spot corner, Spot opposite);
  void line(std::string_view style, Spot from, Spot to);
  void circle(std::string_view style, Spot centre, double radius);
  void text(std::string_view style, Spot at, std::string_view text);
  /// A character in the viewer's copy of the font, or whatever stands in for it.
  void letter(Spot origin, double size, char32_t character);
  /// `path` is in dots, from `corner`.
  void dots(Spot corner, Spot dot_size, std::string_view path);

  /// `title` is what a viewer shows on pointing at the group.
  void open_group(std::string_view style, std::string_view title);
  /// What follows is drawn about the origin, and is then scaled, turned clockwise and moved `to`.
  void open_transformed(std::string_view style, Spot to, double degrees, Spot scale);
  void close_group();

  /// `letter_style` is the CSS that chooses the font of the letters.
  [[nodiscard]] std::string document(Spot size, std::string_view title,
                                     std::string_view letter_style) const;

 private:
  void open(std::string_view element, std::string_view style);
  void attribute(std::string_view name, double value);

  std::string body_;
};

}  // namespace fontwire::detail::svg
