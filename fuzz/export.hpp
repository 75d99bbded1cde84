// What must hold when an imported font is written as a font file again, or its file is ranked.
#pragma once

#include "fontwire/builder.hpp"
#include "fontwire/formats.hpp"
#include "fontwire/match.hpp"
#include "fontwire/metrics.hpp"
#include "harness.hpp"
#include "support/files.hpp"

namespace fuzz {

/// The font after a way through `format`, which must be able to hold some of it. The export may be
/// refused only for something that a lossy one reports as lost.
inline fontwire::FontResource exported_and_read(const fontwire::FontResource& font,
                                                fontwire::Format format) {
  using namespace fontwire;
  std::string text;
  if (const auto exact = write_document(support::sink_into(text), font, {format}); !exact) {
    require(exact.error().kind == ErrorKind::unsupported, "an export fails only for a loss");
    text.clear();
    bool reported = false;
    const WriteOptions lossy = {format, {}, true, [&](const Note& /*note*/) { reported = true; }};
    require(!!write_document(support::sink_into(text), font, lossy), "a lossy export succeeds");
    require(reported, "a lossy export says what it lost");
  }
  Result<Document> again = read_document(text, {.format = format});
  require(!!again, "an export is read again");
  return std::get<FontResource>(*std::move(again));
}

/// match_document() has a reader of its own, which takes only a font's widths from its file.
inline void require_ranking(fontwire::Bytes input, fontwire::Format format, bool imports) {
  using namespace fontwire;
  static constexpr std::array names = {"A", "e", "f", "i", "space"};
  static const FontReference wanted = [] {
    FontBuilder font("Wanted");
    ModeBuilder mode = font.add_mode();
    for (const char* name : names) mode.add_glyph(name, 500);
    const FontResource built = font.finish().value();
    return reference_with_widths(Metrics::of(built).value()).value();
  }();
  bool odd = false;
  const ReadOptions options = {.format = format,
                               .limits = {.max_memory = std::size_t{32} << 20},
                               .on_note = [&](const Note&) { odd = true; }};
  const Result<std::optional<Substitute>> rank = match_document(wanted, input, options);
  if (!imports) return;
  require(rank && *rank, "a font that imports can be ranked");
  const auto font = std::get<FontResource>(read_document(input, options).value());
  // Only an import also finds a glyph by its name, whatever character that glyph has.
  const Metrics metrics = Metrics::of(font).value();
  for (const char* name : names) {
    const std::optional<GlyphMetrics> glyph = metrics.glyph(name);
    const auto mapped = metrics.glyph_for(name == names.back() ? U' ' : char32_t(name[0]));
    odd = odd || (glyph && !(mapped && mapped->index() == glyph->index()));
  }
  const Substitute expected = as_substitute(wanted, font);
  require(
      odd || ((*rank)->distance == expected.distance && (*rank)->line_ratio == expected.line_ratio),
      "a sound font ranks as its import does");
}

}  // namespace fuzz
