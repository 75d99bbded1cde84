#include <algorithm>

#include "input.hpp"
#include "output.hpp"
#include "reports.hpp"
#include "values/sizes.hpp"

namespace cli {
namespace {

using namespace fontwire;

std::string padded(const std::string& text, std::size_t width) {
  return std::string(width - std::min(width, text.size()), ' ') + text;
}

std::string as_text(const Measurement& line, const Fraction& size) {
  std::size_t width = 8;
  for (std::size_t i = 0; i < line.size(); ++i)
    width = std::max(width, line.glyph(i).name().size() + 1);
  const auto row = [&](std::string label, const std::string& x, const std::string& y) {
    label.resize(std::max(width, label.size()), ' ');
    return label + " " + padded(x, 12) + " " + padded(y, 12);
  };
  const auto point = [&](const std::string& label, const Point& at, const Fraction& scale,
                         int places) {
    return row(label, (at.x * scale).to_decimal(places), (at.y * scale).to_decimal(places));
  };
  std::string text = row("glyph", "x", "y") + "\n";
  for (std::size_t i = 0; i < line.size(); ++i)
    text += point(printable(line.glyph(i).name()), line.position(i), 1, 6) + "\n";
  const Fraction points = detail::to_points(size);
  return text + point("advance", line.advance(), 1, 6) + " em\n" +
         point("", line.advance(), points, 3) + " pt at " + points.to_decimal(3) + " pt\n" +
         point("", line.advance(), size, 3) + " mm\n";
}

}  // namespace

int measure(const Arguments& arguments) {
  if (!arguments.text && arguments.glyphs.empty()) usage_error("measure needs TEXT or --glyphs");
  MeasureOptions options{.ligatures = !arguments.no_ligatures};
  if (!arguments.size.empty()) options.size = require(parse_size(arguments.size), "");
  options.adjustments = arguments.adjustments;
  options.adjust = std::erase(options.adjustments, "none") == 0;
  if (!options.adjust && !options.adjustments.empty())
    usage_error("--adjust none goes with no other");
  Input input(arguments.input, arguments.read, arguments.embedding);
  const Metrics metrics = input.read_metrics();
  const ModeMetrics mode = require(metrics.choose_mode(arguments.mode), arguments.input);
  const Measurement line = require(arguments.text ? mode.measure(*arguments.text, options)
                                                  : mode.measure_glyphs(arguments.glyphs, options),
                                   arguments.input);
  print(arguments.json
            ? to_json(line)
            : as_text(line, options.size.value_or(Fraction(metrics.description().design_size()))));
  return 0;
}

}  // namespace cli
