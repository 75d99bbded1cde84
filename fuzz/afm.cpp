#include "export.hpp"
#include "fontwire/check.hpp"

using namespace fontwire;

void fuzz::run(Bytes input) {
  const Result<Document> document = read_document(input, {.format = Format::afm});
  require_ranking(input, Format::afm, !!document);
  if (!document) return require(has_place_in_text(document.error(), input), "a refusal has a line");
  const auto& font = std::get<FontResource>(*document);
  require(check(font).conforms(), "an import conforms");
  require_round_trip(font);
  const FontResource again = exported_and_read(font, Format::afm);
  require(again.description().complement().glyph_count() ==
              font.description().complement().glyph_count(),
          "an export has as many glyphs");
  std::string ignored;
  if (write_document(support::sink_into(ignored), font, {Format::afm})) {
    require(again.description().complement() == font.description().complement(),
            "an exact export has the same glyphs");
  }
}
