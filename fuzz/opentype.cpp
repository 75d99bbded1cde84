// FreeType and HarfBuzz are fuzzed by their own projects. This is for our reading of GSUB, GPOS,
// GDEF and kern, which is reached through a whole font.
#include "importer.hpp"

void fuzz::run(fontwire::Bytes input) {
  using fontwire::Format;
  const bool imports = require_sound_import(input, {.format = Format::opentype});
  require_ranking(input, Format::opentype, imports);
  if (input.chars().find("fvar") != std::string_view::npos)
    require_sound_import(input, {.format = Format::opentype, .instance = "Bold"});
}
