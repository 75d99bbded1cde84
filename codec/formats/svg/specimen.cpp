// Chooses what a specimen shows.
#include "fontwire/specimen.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>

#include "base/ascii.hpp"
#include "base/raise.hpp"
#include "formats/svg/page.hpp"

namespace fontwire {
namespace {

using namespace detail;
using namespace detail::svg;

TextFlow flow_of(const ModeMetrics& mode) {
  const long quarters =
      (std::lround(Fraction(mode.fields().direction()).to_double() / 90) % 4 + 4) % 4;
  return {quarters % 2 == 1, quarters == 1 || quarters == 2};
}

// Glyphs with dots first, then by character, so that the order on the wire does not matter.
std::vector<GlyphMetrics> first_glyphs(const ModeMetrics& mode, const GlyphPainter& painter,
                                       std::size_t most) {
  std::vector<std::tuple<bool, char32_t, std::string_view, std::size_t>> order;
  for (std::size_t i = 0; i < mode.glyph_count(); ++i) {
    const GlyphMetrics glyph = mode.glyph_at(i);
    order.emplace_back(!painter.has_dots(glyph), visible_character(glyph).value_or(0x110000),
                       glyph.name(), i);
  }
  std::ranges::sort(order);
  std::vector<GlyphMetrics> glyphs;
  for (std::size_t i = 0; i < std::min(most, order.size()); ++i)
    glyphs.push_back(mode.glyph_at(std::get<3>(order[i])));
  return glyphs;
}

Measurement default_line(const ModeMetrics& mode, const GlyphPainter& painter, TextFlow flow) {
  for (const char* text : {flow.vertical ? "「永字八法」。" : "AVATAR Type, office", "AVATAR"}) {
    if (auto line = mode.measure(text)) return *std::move(line);
  }
  std::vector<std::string> names;
  for (const GlyphMetrics& glyph : first_glyphs(mode, painter, 10))
    names.emplace_back(glyph.name());
  return mode.measure_glyphs(names).value();
}

// The family goes into a style sheet, where escaping would not keep it harmless.
std::string letter_style(Description description) {
  std::string family = to_string(description.family().value_or(Text()));
  std::erase_if(family,
                [](char c) { return c != ' ' && c != '-' && !is_digit(c) && !is_letter(c); });
  std::string style = "font-family:'" + family.substr(0, 100) + "',";
  style += description.design_group().group() == 5 ? "sans-serif" : "serif";
  if (description.weight() > Weight::medium) style += ";font-weight:bold";
  if (description.posture() > Posture::upright) style += ";font-style:italic";
  return style;
}

}  // namespace

Result<std::string> specimen_svg(const FontResource& font, const SpecimenOptions& options) {
  return guarded([&] {
    const Metrics metrics = Metrics::of(font).value();
    const ModeMetrics mode = metrics.choose_mode(options.mode).value();
    const GlyphPainter painter(font, metrics);
    const TextFlow flow = flow_of(mode);
    Page page;
    draw_description(page, font, mode);
    const Measurement line =
        options.text ? mode.measure(*options.text).value() : default_line(mode, painter, flow);
    std::vector<Annotation> beside;
    if (options.ruby) beside = line.ruby(*options.ruby).value();
    if (options.kendots) std::ranges::copy(line.kendots().value(), std::back_inserter(beside));
    if (line.size() != 0) draw_line(page, painter, line, beside, flow);
    const std::vector<GlyphMetrics> glyphs = first_glyphs(mode, painter, options.max_glyphs);
    if (!glyphs.empty()) draw_sheet(page, painter, glyphs, mode.glyph_count(), flow);
    return page.canvas.document({Page::width + 2 * Page::left, page.foot + Page::left},
                                NameTable(font).short_name(font.name()),
                                letter_style(font.description()));
  });
}

}  // namespace fontwire
