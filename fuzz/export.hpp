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
  static const FontReference wanted = [] {
    FontBuilder font("Wanted");
    ModeBuilder mode = font.add_mode();
    for (const char* name : {"A", "e", "f", "i", "space"}) mode.add_glyph(name, 500);
    const FontResource built = font.finish().value();
    return reference_with_widths(Metrics::of(built).value()).value();
  }();
  const ReadOptions options = {.format = format, .limits = {.max_memory = std::size_t{32} << 20}};
  require(match_document(wanted, input, options) || !imports, "a font that imports can be ranked");
}

}  // namespace fuzz
