#include "importer.hpp"

void fuzz::run(fontwire::Bytes input) {
  require_sound_import(input, {.format = fontwire::Format::bdf});
}
