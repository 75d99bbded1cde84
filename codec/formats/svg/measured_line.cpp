// The measured line. It is laid out along and across the flow, and broken where it would leave
// the page: into rows, or for vertical text into columns side by side.
#include <algorithm>
#include <cmath>

#include "formats/svg/page.hpp"
#include "model/metrics/units.hpp"

namespace fontwire::detail::svg {
namespace {

constexpr double largest_size = 104;
constexpr double column_length = 620;

class LineDrawer {
 public:
  LineDrawer(Page& page, const GlyphPainter& painter, const Measurement& line,
             std::span<const Annotation> annotations, TextFlow flow)
      : page_(&page),
        painter_(&painter),
        line_(&line),
        flow_(flow),
        beside_(line.size()),
        reach_(glyphs_of(line)) {
    for (const Annotation& annotation : annotations) attach(annotation);
    size_ = painter.even_size(fitting_size());
  }

  void draw() {
    // Room for the labels: below a row, and beside a column.
    const double breadth = across(reach_.size()) * size_ + (flow_.vertical ? 150 : 56);
    const double lead =
        std::ceil(std::abs(along(flow_.backwards ? reach_.max : reach_.min)) * size_) + 12;

    Spot corner = {Page::left, page_->foot};
    for (std::size_t first = 0, end = 0; first < line_->size(); first = end) {
      end = first + 1;
      while (end < line_->size() && distance(first, end + 1) <= length() - lead - 24) ++end;
      const double used =
          flow_.vertical ? std::min(length(), distance(first, end) + lead + 24) : length();
      const double start = flow_.backwards ? used - lead : lead;
      const double side = std::ceil(-across(reach_.min) * size_) + (flow_.vertical ? 36 : 16);
      draw_run(first, end, corner + (flow_.vertical ? Spot{side, start} : Spot{start, side}));
      page_->foot = std::max(page_->foot, corner.y + std::ceil(flow_.vertical ? used : breadth));
      corner.x += std::ceil(breadth);
      if (!flow_.vertical || corner.x + breadth > Page::left + Page::width)
        corner = {Page::left, page_->foot};
    }
  }

 private:
  static std::vector<GlyphMetrics> glyphs_of(const Measurement& line) {
    std::vector<GlyphMetrics> glyphs;
    for (std::size_t i = 0; i < line.size(); ++i) glyphs.push_back(line.glyph(i));
    return glyphs;
  }

  // An annotation is drawn with the glyph beside which it starts, so it follows that to its row.
  void attach(const Annotation& annotation) {
    const int sign = flow_.vertical == flow_.backwards ? 1 : -1;
    const Fraction start = along(annotation.position) * sign;
    std::size_t glyph = 0;
    for (std::size_t end = line_->size(); end - glyph > 1;) {
      const std::size_t middle = (glyph + end) / 2;
      (along(line_->position(middle)) * sign <= start ? glyph : end) = middle;
    }
    const Spot pen = spot_of(annotation.position) - spot_of(line_->position(glyph));
    beside_[glyph].emplace_back(&annotation, pen);
    const Rectangle box = annotation.glyph ? annotation.glyph->extents()
                                           : Rectangle{{Fraction(-1, 2), Fraction(-1, 2)},
                                                       {Fraction(1, 2), Fraction(1, 2)}};
    for (const Point& corner : {box.min, box.max}) {
      const Point turned = turned_clockwise(scaled(corner, annotation.scale), annotation.rotation);
      reach_.include(pen + spot_of(turned));
    }
  }

  void draw_annotation(const Annotation& annotation, Spot at) {
    Canvas& canvas = page_->canvas;
    const Spot scale = {annotation.scale.x.to_double(), annotation.scale.y.to_double()};
    if (!annotation.glyph) return canvas.circle("dots", at, std::abs(scale.x) * size_ / 2);
    canvas.open_transformed("annotation", at, annotation.rotation, scale);
    painter_->paint(canvas, *annotation.glyph, {}, size_);
    canvas.close_group();
  }

  // A line that nearly fits is made to; a longer one is broken, so that it stays legible.
  [[nodiscard]] double fitting_size() const {
    const double most = largest_size / std::max({reach_.size().x / 2, reach_.size().y / 2, 1.0});
    const double span = std::abs(along(spot_of(line_->advance()))) + along(reach_.size());
    const double fitting = (length() - 40) / std::max(span, 1.0);
    return std::clamp(fitting, most * 0.55, most);
  }

  [[nodiscard]] double length() const { return flow_.vertical ? column_length : Page::width; }
  [[nodiscard]] double along(Spot spot) const { return flow_.vertical ? spot.y : spot.x; }
  [[nodiscard]] double across(Spot spot) const { return flow_.vertical ? spot.x : spot.y; }
  [[nodiscard]] const Fraction& along(const Point& point) const {
    return flow_.vertical ? point.y : point.x;
  }
  [[nodiscard]] Spot sideways(double pixels) const {
    return flow_.vertical ? Spot{pixels, 0} : Spot{0, pixels};
  }
  [[nodiscard]] Spot offset(std::size_t from, std::size_t to) const {
    return (spot_of(line_->position(to)) - spot_of(line_->position(from))) * size_;
  }
  [[nodiscard]] double distance(std::size_t from, std::size_t to) const {
    return std::abs(along(offset(from, to)));
  }

  void draw_run(std::size_t first, std::size_t end, Spot start) {
    Canvas& canvas = page_->canvas;
    const Spot near = sideways(across(reach_.min) * size_);
    const Spot far = sideways(across(reach_.max) * size_);
    canvas.line("baseline", start, start + offset(first, end));
    for (std::size_t i = first; i < end; ++i) {
      const GlyphMetrics glyph = line_->glyph(i);
      const Spot pen = start + offset(first, i);
      const Spot unkerned = pen + spot_of(glyph.advance()) * size_;
      const double room =
          flow_.vertical ? 18 : std::clamp(std::abs(unkerned.x - pen.x) / 6.5, 2.0, 18.0);
      const std::string name = shortened(glyph.name(), static_cast<std::size_t>(room));
      const std::string advance = painter_->in_units(abs(along(glyph.advance())));
      canvas.open_group("set", std::string(glyph.name()) + " at " +
                                   painter_->in_units(along(line_->position(i))));
      const Fraction kerning =
          along(line_->position(i + 1)) - along(line_->position(i)) - along(glyph.advance());
      if (kerning != 0) {
        const Spot next = start + offset(first, i + 1);
        canvas.rectangle("kern", unkerned + near, next + far);
        canvas.text("amount",
                    (unkerned + next) * 0.5 + near + (flow_.vertical ? Spot{-18, 3} : Spot{0, -5}),
                    painter_->in_units(kerning));
      }
      painter_->paint(canvas, glyph, pen, size_);
      for (const auto& [annotation, from_pen] : beside_[i])
        draw_annotation(*annotation, pen + from_pen * size_);
      canvas.circle("pen", pen, 2.2);
      const Spot label = (pen + unkerned) * 0.5 + far;
      if (flow_.vertical) {
        canvas.text("side", label + Spot{10, 3}, std::string(name).append("  ").append(advance));
      } else {
        canvas.text("label", label + Spot{0, 16}, name);
        canvas.text("label", label + Spot{0, 28}, advance);
      }
      canvas.close_group();
    }
    canvas.circle("pen", start + offset(first, end), 2.2);
  }

  Page* page_;
  const GlyphPainter* painter_;
  const Measurement* line_;
  TextFlow flow_;
  std::vector<std::vector<std::pair<const Annotation*, Spot>>> beside_;  // for each glyph
  Reach reach_;
  double size_ = 0;
};

}  // namespace

void draw_line(Page& page, const GlyphPainter& painter, const Measurement& line,
               std::span<const Annotation> annotations, TextFlow flow) {
  const Point advance = line.advance();
  std::string note = "Blue: extents. Red: pen positions. Orange: kerning.";
  if (painter.borrows_letters())
    note += " The resource has no outlines, so the letters are drawn by your viewer's fonts.";
  page.heading(
      "Measured line: " + painter.in_units(abs(flow.vertical ? advance.y : advance.x)) + " units",
      note);
  LineDrawer(page, painter, line, annotations, flow).draw();
}

}  // namespace fontwire::detail::svg
