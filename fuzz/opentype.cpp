// FreeType and HarfBuzz are fuzzed by their own projects. This is for our reading of GSUB, GPOS,
// GDEF and kern, which is reached through a whole font.
#include "fontwire/input.hpp"
#include "importer.hpp"

using namespace fontwire;

namespace {

/// The advance of the text and its subset, or their errors.
std::string answers(const Metrics& font, const SubsetOptions& wanted) {
  const Result<Measurement> line = font.measure(wanted.text, {.skip_missing = true});
  const Result<FontResource> cut = subset(font, wanted);
  return (line ? to_string(line->advance().x) : to_string(line.error())) +
         (cut ? support::encoded(*cut) : to_string(cut.error()));
}

/// For one text, only the glyphs that it can lead to are imported.
void require_same_answers(Bytes input, const FontResource& whole) {
  const SubsetOptions wanted = {.text = "ABffi.\u0413", .skip_missing = true};
  const Result<Metrics> part = Input::of(input, {.format = Format::opentype})->metrics_for(wanted);
  fuzz::require(part && answers(*part, wanted) == answers(Metrics::of(whole).value(), wanted),
                "what is read for one text answers as the whole font does");
}

}  // namespace

void fuzz::run(Bytes input) {
  const std::optional<FontResource> font =
      require_sound_import(input, {.format = Format::opentype});
  require_ranking(input, Format::opentype, font.has_value());
  if (font) require_same_answers(input, *font);
  const auto has_tag = [&](const char* tag) {
    return input.chars().find(tag) != std::string::npos;
  };
  if (has_tag("fvar"))
    require_sound_import(input, {.format = Format::opentype, .instance = "Bold"});
  if (has_tag("salt")) {
    require_sound_import(input, {.format = Format::opentype,
                                 .language = "ru",
                                 .features = "salt=2,-liga",
                                 .variations = "wght=550,wdth=80"});
  }
}
