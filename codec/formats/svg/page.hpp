// The parts of a specimen. Each is drawn at the foot of the page, and lengthens it.
#pragma once

#include <vector>

#include "formats/svg/glyph_painter.hpp"

namespace fontwire::detail::svg {

struct Page {
  static constexpr double left = 32;
  static constexpr double width = 896;  // between the margins

  void heading(std::string_view title, std::string_view note) {
    canvas.line("rule", {left, foot + 14}, {left + width, foot + 14});
    canvas.text("heading", {left, foot + 38}, title);
    canvas.text("note", {left, foot + 55}, note);
    foot += 66;
  }

  Canvas canvas;
  double foot = 0;
};

/// The way that a mode's text runs on the page, to the nearest right angle.
struct TextFlow {
  bool vertical = false;
  bool backwards = false;  // leftwards or upwards
};

void draw_description(Page& page, const FontResource& font, const ModeMetrics& mode);
void draw_line(Page& page, const GlyphPainter& painter, const Measurement& line,
               std::span<const Annotation> annotations, TextFlow flow);
/// `glyphs` are the first of `total`.
void draw_sheet(Page& page, const GlyphPainter& painter, std::span<const GlyphMetrics> glyphs,
                std::size_t total, TextFlow flow);

}  // namespace fontwire::detail::svg
