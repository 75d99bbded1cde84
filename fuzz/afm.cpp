#include "fontwire/check.hpp"
#include "fontwire/formats.hpp"
#include "harness.hpp"

using namespace fontwire;

void fuzz::run(Bytes input) {
  const Result<Document> document = read_document(input, {.format = Format::afm});
  if (!document) return require(document.error().line.has_value(), "a refusal has a line");
  const auto& font = std::get<FontResource>(*document);
  require(check(font).conforms(), "an import conforms");
  require_round_trip(font);
  std::string exported;
  if (!write_document([&](Bytes text) { return exported += text.chars(), true; }, font,
                      {Format::afm}))
    return;
  const Result<Document> again = read_document(exported);
  require(!!again, "an export is read again");
  require(
      std::get<FontResource>(*again).description().complement() == font.description().complement(),
      "with the same glyphs");
}
