// What must hold for whatever a font importer accepts.
#pragma once

#include "export.hpp"
#include "fontwire/check.hpp"
#include "fontwire/names.hpp"
#include "fontwire/specimen.hpp"

namespace fuzz {

inline bool has_dots(const fontwire::FontResource& font) {
  const fontwire::NameTable names(font);
  for (const fontwire::Glyph glyph : font.modes()[0].glyphs()) {
    if (names.find(glyph.properties(), "UNREGISTERED::fontwire//Properties::Dots")) return true;
  }
  return false;
}

/// The writer reads its own records back, so any other error means that it wrote bad ones.
inline void require_records(const fontwire::FontResource& font) {
  using namespace fontwire;
  const Sink discard = [](Bytes /*piece*/) { return true; };
  const Result<void> written =
      write_document(discard, font, {.format = Format::dots, .lossy = true, .heights = discard});
  require(written || written.error().kind == ErrorKind::unsupported ||
              written.error().kind == ErrorKind::limit,
          "dot-matrix records are written, unless they cannot hold the font");
}

/// Returns the font, if the input was accepted.
inline std::optional<fontwire::FontResource> require_sound_import(fontwire::Bytes input,
                                                                  fontwire::ReadOptions options) {
  using namespace fontwire;
  static_cast<void>(detect_format(input));
  options.limits.max_memory = std::size_t{32} << 20;
  Result<Document> document = read_document(input, options);
  if (!document) return std::nullopt;
  FontResource font = std::get<FontResource>(*std::move(document));
  require_round_trip(font);
  require(check(font).conforms(), "an import conforms");
  require(static_cast<bool>(specimen_svg(font, {.max_glyphs = 8})), "an import can be drawn");
  const bool bitmap = has_dots(font);
  const FontResource again = exported_and_read(font, bitmap ? Format::bdf : Format::afm);
  require(again.modes()[0].glyphs().size() == font.modes()[0].glyphs().size(),
          "an export has as many glyphs");
  if (bitmap) require_records(font);
  return font;
}

}  // namespace fuzz
