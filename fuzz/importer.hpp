// What must hold for whatever a font importer accepts.
#pragma once

#include "fontwire/check.hpp"
#include "fontwire/formats.hpp"
#include "fontwire/specimen.hpp"
#include "harness.hpp"

namespace fuzz {

/// Empty if BDF cannot hold the font.
inline std::string as_bdf(const fontwire::Document& font) {
  std::string text;
  const auto sink = [&](fontwire::Bytes bytes) { return text += bytes.chars(), true; };
  return write_document(sink, font, {.format = fontwire::Format::bdf}) ? text : "";
}

inline void require_sound_import(fontwire::Bytes input, fontwire::ReadOptions options) {
  using namespace fontwire;
  static_cast<void>(detect_format(input));
  options.limits.max_memory = std::size_t{32} << 20;
  const Result<Document> document = read_document(input, options);
  if (!document) return;
  const auto& font = std::get<FontResource>(*document);
  require_round_trip(font);
  require(check(font).conforms(), "an import conforms");
  require(static_cast<bool>(specimen_svg(font, {.max_glyphs = 8})), "an import can be drawn");
  if (const std::string bdf = as_bdf(*document); !bdf.empty()) {
    require(static_cast<bool>(read_document(bdf, {.format = Format::bdf})), "our BDF can be read");
  }
}

}  // namespace fuzz
