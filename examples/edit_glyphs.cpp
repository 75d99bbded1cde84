#include <fontwire/fontwire.hpp>
#include <iostream>

int main() {
  const fontwire::FontResource before = fontwire::load("tiny.ber").value();
  fontwire::FontResource font = before;
  fontwire::remove_glyphs(font, {"V"}).value();
  fontwire::add_glyph(font, {.name = "B", .advance = 667, .box = {16, 0, 619, 674}}).value();
  fontwire::diff(before, font, [](const fontwire::Change& change) {
    std::cout << to_string(change) << '\n';
    return true;
  }).value();
}
