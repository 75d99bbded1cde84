// The input is dots or a height table; or a table, a form feed and dots.
#include "importer.hpp"

void fuzz::run(fontwire::Bytes input) {
  fontwire::ReadOptions options = {.format = fontwire::Format::dots, .cell = {12, 4}};
  std::string_view dots = input.chars();
  if (const std::size_t end = dots.find('\f'); end != std::string_view::npos) {
    options.heights = dots.substr(0, end);
    dots.remove_prefix(end + 1);
  }
  require_sound_import(dots, options);
  options.cell = {};  // Unifont's lines tell their own size.
  require_sound_import(dots, options);
}
