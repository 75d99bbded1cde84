// The glyph sheet: one cell a glyph, all to one scale, in the order in which the mode is read.
#include <algorithm>
#include <cmath>

#include "base/hex.hpp"
#include "formats/svg/page.hpp"

namespace fontwire::detail::svg {

void draw_sheet(Page& page, const GlyphPainter& painter, std::span<const GlyphMetrics> glyphs,
                std::size_t total, TextFlow flow) {
  const std::string count = std::to_string(glyphs.size());
  page.heading(
      "Glyphs: " + (glyphs.size() == total ? count : count + " of " + std::to_string(total)),
      "Red: the advance.");
  // Wider cells for vertical fonts, whose glyphs fill the body and have long names.
  const std::size_t columns = flow.vertical ? 10 : 16;
  const std::size_t rows = (glyphs.size() + columns - 1) / columns;
  const Reach reach(glyphs);
  const double side = std::floor(Page::width / static_cast<double>(columns));
  const double size =
      painter.even_size((side - 6) / std::max({reach.size().x, reach.size().y, 1.0}));
  const Spot cell = {side, std::ceil(reach.size().y * size) + 24};
  for (std::size_t i = 0; i < glyphs.size(); ++i) {
    const GlyphMetrics& glyph = glyphs[i];
    const std::size_t run = flow.vertical ? rows : columns;
    const auto along = static_cast<double>(flow.backwards ? run - 1 - i % run : i % run);
    const double across = std::floor(static_cast<double>(i) / static_cast<double>(run));
    const Spot corner = {Page::left + cell.x * (flow.vertical ? across : along),
                         page.foot + cell.y * (flow.vertical ? along : across)};
    const Reach own({&glyph, 1});
    const Reach& centred = flow.vertical ? reach : own;
    const Spot pen =
        corner + Spot{std::round((cell.x - (centred.min.x + centred.max.x) * size) / 2),
                      std::round(5 - reach.min.y * size)};
    std::string title(glyph.name());
    for (const char32_t character : glyph.characters()) title += " U+" + to_hex(character, 4);
    page.canvas.open_group("glyph", title);
    page.canvas.rectangle("cell", corner, corner + cell);
    painter.paint(page.canvas, glyph, pen, size);
    page.canvas.line("advance", pen, pen + spot_of(glyph.advance()) * size);
    page.canvas.text("label", corner + Spot{cell.x / 2, cell.y - 5},
                     shortened(glyph.name(), flow.vertical ? 17 : 10));
    page.canvas.close_group();
  }
  page.foot += cell.y * static_cast<double>(rows);
}

}  // namespace fontwire::detail::svg
