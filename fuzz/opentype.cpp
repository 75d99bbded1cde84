// FreeType and HarfBuzz are fuzzed by their own projects. This is for our reading of GSUB, GPOS,
// GDEF and kern, which is reached through a whole font.
#include "importer.hpp"

void fuzz::run(fontwire::Bytes input) {
  require_sound_import(input, {.format = fontwire::Format::opentype});
  require_sound_import(input, {.format = fontwire::Format::opentype, .instance = "Bold"});
}
