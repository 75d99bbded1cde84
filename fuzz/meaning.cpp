// What is done with a resource once it is decoded: check, dump, measure, match and export.
#include <algorithm>

#include "fontwire/formats.hpp"
#include "properties.hpp"

using namespace fontwire;

void fuzz::run(Bytes input) {
  const Result<FontResource> font = decode(input);
  const Sink shown = [](Bytes text) {
    return std::ranges::none_of(text,
                                [](std::uint8_t byte) { return byte < 0x20 && byte != '\n'; });
  };
  const Result<void> dumped = dump_up_to_error(shown, input);
  require(font ? !!dumped : dumped.error() == font.error(), "a dump has no control bytes");
  if (!font || !has_der(*font)) return;
  const FontResource sorted = decode(support::der(*font)).value();
  const Report report = check(*font);
  const auto repeats_prefix = [](const Finding& finding) {
    return finding.rule == "repeated-prefix";
  };
  if (std::ranges::none_of(report.findings, repeats_prefix)) {
    require(same_meaning(*font, sorted), "DER keeps the meaning");
    require(report.conforms() == check(sorted).conforms(), "DER keeps conformance");
  }
  if (const auto reference = reference_to(*font))
    require(match(*reference, *font).exact(), "a font matches its reference");
  if (const auto itself = decode<FontReference>(input); itself && report.conforms()) {
    require(match(*itself, *font).exact(), "a font matches all that it says");
  }
  for (const Format format : {Format::afm, Format::bdf, Format::dots}) {
    (void)write_document([](Bytes /*text*/) { return true; }, *font, {format, {}, true});
  }
  const Result<Metrics> metrics = Metrics::of(*font);
  require(metrics || !report.conforms(), "a conforming font can be indexed");
  if (!metrics) return;
  for (const ModeMetrics& mode : metrics->modes()) {
    std::vector<std::string> line;
    Point sum;
    for (std::size_t i = 0; i < std::min<std::size_t>(mode.glyph_count(), 8); ++i) {
      const Point advance =
          mode.glyph(line.emplace_back(mode.glyph_at(i).name())).value().advance();
      sum = {sum.x + advance.x, sum.y + advance.y};
    }
    require(mode.measure_glyphs(line, {.adjust = false, .ligatures = false})->advance() == sum,
            "a plain line is the sum of its glyphs");
    require(mode.measure_glyphs(line).value().size() <= line.size(),
            "ligatures only shorten a line");
  }
}
