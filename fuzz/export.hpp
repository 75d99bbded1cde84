// What must hold when an imported font is written as a font file again.
#pragma once

#include "fontwire/formats.hpp"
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

}  // namespace fuzz
