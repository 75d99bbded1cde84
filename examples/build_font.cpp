#include <fontwire/fontwire.hpp>
#include <iostream>

int main() {
  fontwire::FontBuilder builder("Tiny-Bold");
  builder.description().set_family("Tiny").set_weight(fontwire::Weight::bold);
  auto mode = builder.add_mode();
  mode.add_glyph("A", 722, {15, 0, 706, 674});
  mode.add_glyph("V", 722, {16, -11, 697, 662});
  mode.add_kerning("A", "V", -135);
  fontwire::save("tiny.ber", builder.finish().value()).value();
  std::cout << "wrote tiny.ber\n";
}
