// Draws single glyphs, for the measured line and the sheet alike.
#pragma once

#include <span>

#include "formats/common/font/glyph_dots.hpp"
#include "formats/svg/canvas.hpp"

namespace fontwire::detail::svg {

/// A point of the font in body sizes, with y turned downwards.
inline Spot spot_of(const Point& point) { return {point.x.to_double(), -point.y.to_double()}; }

/// What some glyphs and their advances cover around the pen, in body sizes.
struct Reach {
  explicit Reach(std::span<const GlyphMetrics> glyphs);
  void include(Spot spot);
  [[nodiscard]] Spot size() const { return max - min; }

  Spot min;
  Spot max;
};

class GlyphPainter {
 public:
  GlyphPainter(const FontResource& font, const Metrics& metrics);

  [[nodiscard]] bool has_dots(const GlyphMetrics& glyph) const {
    return dots_.contains(std::string(glyph.name()));
  }
  /// Whether glyphs are shown by letters of the viewer's font, since the resource has no shapes.
  [[nodiscard]] bool borrows_letters() const { return borrows_letters_; }
  /// The body size in pixels nearest below `most` at which dots come out even.
  [[nodiscard]] double even_size(double most) const;
  /// The glyph's box, and its dots or its letter.
  void paint(Canvas& canvas, const GlyphMetrics& glyph, Spot pen, double size) const;
  /// A length in the font's relative units.
  [[nodiscard]] std::string in_units(const Fraction& length) const {
    return (length * units_per_em_).to_decimal(2);
  }

 private:
  std::uint32_t units_per_em_;
  double dots_across_;  // in the body size
  std::unordered_map<std::string, Dots> dots_;
  bool borrows_letters_ = false;
};

/// The glyph's first character that is not a control.
std::optional<char32_t> visible_character(const GlyphMetrics& glyph);

}  // namespace fontwire::detail::svg
