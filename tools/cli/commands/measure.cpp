#include <algorithm>

#include "base/ascii.hpp"
#include "input.hpp"
#include "output.hpp"
#include "reports.hpp"

namespace cli {
namespace {

using namespace fontwire;

std::string as_text(const AnnotatedLine& annotated, const Fraction& size,
                    const std::vector<std::string>& fallbacks) {
  const Measurement& line = annotated.line;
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
    text += point(printable(line.glyph(i).name()), line.position(i), 1, 6) +
            (line.font(i) == 0 ? "" : " " + printable(fallbacks[line.font(i) - 1])) + "\n";
  const auto add_all = [&](const auto& annotations, const std::string& kind) {
    if (!annotations) return;
    for (const Annotation& one : *annotations) {
      text += point(one.glyph ? printable(one.glyph->name()) : "(dot)", one.position, 1, 6) + " " +
              kind + ", " + one.scale.y.to_decimal(6) + " em" +
              (one.rotation == 0 ? "" : ", turned by " + std::to_string(one.rotation)) +
              (one.font == 0 ? "" : ", " + printable(fallbacks[one.font - 1])) + "\n";
    }
  };
  add_all(annotated.ruby, "ruby");
  add_all(annotated.kendots, "kendot");
  const Fraction points = in_points(size);
  return text + point("advance", line.advance(), 1, 6) + " em\n" +
         point("", line.advance(), points, 3) + " pt at " + points.to_decimal(3) + " pt\n" +
         point("", line.advance(), size, 3) + " mm\n";
}

// As a fraction of the body size.
Fraction parse_length(const std::string& text, const Fraction& size) {
  if (detail::lower_case(text).ends_with("em")) {
    const auto ems =
        Fraction::parse(text.substr(0, text.find_last_not_of(' ', text.size() - 3) + 1));
    if (ems && *ems > 0) return *ems;
  }
  const Result<Fraction> millimetres = parse_size(text);
  if (!millimetres)
    usage_error("--fit: '" + text + "' is not a length such as 30em, 300pt or 100mm");
  if (size <= 0) usage_error("the font has no design size, so --fit needs --size");
  return *millimetres / size;
}

std::function<std::string(char32_t)> glyphs_from_table(const std::string& file) {
  return [table = read_glyph_table(file)](char32_t character) {
    const auto found = table.find(character);
    return found == table.end() ? "" : found->second;
  };
}

/// `what` is "the line" or "the ruby".
void tell_of_doubt(const Note& doubt, const std::string& what, const Arguments& arguments) {
  const std::string message = doubt.message + place_in_text(doubt.offset);
  if (arguments.exact) {
    throw Failure{arguments.input,
                  {.kind = ErrorKind::unsupported,
                   .message = what + " is not exact: " + message,
                   .code = doubt.code}};
  }
  warnings_for(arguments.input)(
      {.message = (what == "the line" ? "" : "in " + what + ", ") + message, .code = doubt.code});
}

void annotate(AnnotatedLine& annotated, MeasureOptions options, const Arguments& arguments) {
  std::vector<Note> doubts;
  options.on_note = [&](const Note& doubt) { doubts.push_back(doubt); };
  if (arguments.ruby)
    annotated.ruby = require_glyphs(annotated.line.ruby(*arguments.ruby, options), arguments.input);
  for (const Note& doubt : doubts) tell_of_doubt(doubt, "the ruby", arguments);
  if (arguments.kendots) annotated.kendots = require(annotated.line.kendots(), arguments.input);
}

}  // namespace

int measure(const Arguments& arguments) {
  if (!arguments.text && arguments.glyphs.empty()) usage_error("measure needs TEXT or --glyphs");
  MeasureOptions options = {.ligatures = !arguments.no_ligatures,
                            .script = arguments.script,
                            .skip_missing = arguments.skip_missing};
  if (!arguments.size.empty()) options.size = require(parse_size(arguments.size), "");
  options.adjustments = arguments.adjustments;
  options.adjust = std::erase(options.adjustments, "none") == 0;
  if (!options.adjust && !options.adjustments.empty())
    usage_error("--adjust none cannot be combined with another --adjust");
  std::vector<std::string> inputs = arguments.fallbacks;
  inputs.push_back(arguments.input);
  require_one_standard_input(inputs);
  NamedInput input(arguments.input, for_one_input(arguments.read));
  SubsetOptions wanted = {
      .text = arguments.text.value_or("") + (arguments.ruby ? "\n" + *arguments.ruby : ""),
      .glyphs = arguments.glyphs,
      .modes = {arguments.mode}};
  const Metrics metrics =
      arguments.glyph_table.empty() ? input.read_metrics_for(wanted) : input.read_metrics();
  const ModeMetrics mode = require(metrics.choose_mode(arguments.mode), arguments.input);
  const Fraction size = options.size.value_or(Fraction(metrics.description().design_size()));
  if (arguments.fit) options.fit = parse_length(*arguments.fit, size);
  if (!arguments.glyph_table.empty()) options.glyph_for = glyphs_from_table(arguments.glyph_table);
  std::vector<ModeMetrics> fallbacks;
  wanted.modes = {std::string(mode.name())};
  for (const std::string& file : arguments.fallbacks) {
    NamedInput other(file, for_several_inputs({.limits = arguments.read.limits,
                                               .language = arguments.read.language}));
    fallbacks.push_back(require(other.read_metrics_for(wanted).choose_mode(mode.name()), file));
  }
  options.fallback = {fallbacks.begin(), fallbacks.end()};
  options.on_note = [&](const Note& note) {
    if (note.code == ErrorCode::outside_size_range) warnings_for(arguments.input)(note);
  };
  AnnotatedLine annotated = {require_glyphs(arguments.text
                                                ? mode.measure(*arguments.text, options)
                                                : mode.measure_glyphs(arguments.glyphs, options),
                                            arguments.input)};
  for (const Note& doubt : annotated.line.doubts()) tell_of_doubt(doubt, "the line", arguments);
  annotate(annotated, options, arguments);
  print(arguments.json ? to_json(annotated) : as_text(annotated, size, arguments.fallbacks));
  return 0;
}

}  // namespace cli
