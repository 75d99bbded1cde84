#include "formats/svg/glyph_painter.hpp"

#include <algorithm>
#include <cmath>

#include "model/names/characters.hpp"

namespace fontwire::detail::svg {
namespace {

// One rectangle for each run of dots in a row.
std::string path_of(const Dots& dots) {
  std::string path;
  for (std::int32_t row = 0; row < dots.box.height; ++row) {
    for (std::int32_t column = 0; column < dots.box.width; ++column) {
      const std::int32_t start = column;
      while (column < dots.box.width && dots.at(column, row)) ++column;
      if (column == start) continue;
      const std::string run = std::to_string(column - start);
      path.append("M").append(std::to_string(start)).append(" ").append(std::to_string(row));
      path.append("h").append(run).append("v1h-").append(run).append("z");
    }
  }
  return path;
}

}  // namespace

Reach::Reach(std::span<const GlyphMetrics> glyphs) {
  for (const GlyphMetrics& glyph : glyphs) {
    const Rectangle box = glyph.extents();
    for (const Spot spot : {spot_of(box.min), spot_of(box.max), spot_of(glyph.advance())})
      include(spot);
  }
}

void Reach::include(Spot spot) {
  min = {std::min(min.x, spot.x), std::min(min.y, spot.y)};
  max = {std::max(max.x, spot.x), std::max(max.y, spot.y)};
}

std::optional<char32_t> visible_character(const GlyphMetrics& glyph) {
  for (const char32_t character : glyph.characters()) {
    if (character >= 0xA0 ? character != 0xFFFE && character != 0xFFFF
                          : character >= ' ' && character < 0x7F)
      return character;
  }
  return std::nullopt;
}

GlyphPainter::GlyphPainter(const FontResource& font, const Metrics& metrics)
    : units_per_em_(font.description().units_per_em()),
      dots_across_(dots_per_em(font).x.to_double()),
      dots_(collect_dots(font, metrics)) {
  // A letter is placed by its horizontal origin, which a purely vertical font does not tell.
  for (const Mode mode : font.modes()) {
    if (Fraction(mode.direction()) == 0) borrows_letters_ = dots_.empty();
  }
}

double GlyphPainter::even_size(double most) const {
  return dots_.empty() || most < units_per_em_ ? most
                                               : std::floor(most / units_per_em_) * units_per_em_;
}

void GlyphPainter::paint(Canvas& canvas, const GlyphMetrics& glyph, Spot pen, double size) const {
  const Rectangle box = glyph.extents();
  if (box == Rectangle()) return;
  canvas.rectangle("box", pen + spot_of(box.min) * size, pen + spot_of(box.max) * size);
  const Spot origin = pen - spot_of(glyph.position()) * size;
  if (const auto found = dots_.find(std::string(glyph.name())); found != dots_.end()) {
    const DotBox& place = found->second.box;
    const Spot dot = {size / dots_across_, size / units_per_em_};
    canvas.dots(origin + Spot{place.x * dot.x, -(place.y + place.height) * dot.y}, dot,
                path_of(found->second));
  } else if (const auto character = visible_character(glyph); character && borrows_letters_) {
    // A vertical bracket stands for the usual one too, but is named after its own character.
    const auto named = implied_character(glyph.name());
    canvas.letter(origin, size, named && *named >= 0xA0 ? *named : *character);
  }
}

}  // namespace fontwire::detail::svg
