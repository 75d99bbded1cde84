// Importing a font file, writing it as XML, holding it against a reference, and drawing it.
#include <fontwire/fontwire.hpp>
#include <fontwire/formats.hpp>
#include <fontwire/specimen.hpp>
#include <iostream>

int main(int argc, char** argv) {
  if (argc != 2) return 2;
  const fontwire::FontResource font = fontwire::load_font(argv[1]).value();
  const fontwire::Sink out = fontwire::sink_to(std::cout);
  fontwire::write_document(out, font, {.format = fontwire::Format::xml}).value();

  fontwire::FontReference wanted;
  wanted.edit_description().set_family("nimbus roman").set_weight(fontwire::Weight::bold);
  for (const fontwire::Difference& difference : fontwire::match(wanted, font).differences) {
    std::cout << difference.path << ": " << difference.wanted << ", not " << difference.found
              << '\n';
  }

  const std::string svg =
      fontwire::specimen_svg(font, {.text = "AVATAR", .max_glyphs = 96}).value();
  std::cout << svg;
}
