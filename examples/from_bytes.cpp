// Answers from a font's bytes, without building its glyphs.
#include <fontwire/fontwire.hpp>
#include <fstream>
#include <iostream>

struct PrintAdvance : fontwire::EventHandler {
  fontwire::Flow on_glyph(fontwire::Glyph glyph) override {
    std::cout << glyph.escapement_x()->numerator << '\n';
    return fontwire::Flow::skip;  // The rest of this mode is only checked.
  }
};

int main() {
  std::ifstream wire("tiny.ber", std::ios::binary);

  fontwire::MetricsDecoder decoder;
  std::array<char, 1460> packet = {};
  while (!decoder.done() && wire.read(packet.data(), packet.size()).gcount() > 0) {
    if (!decoder.feed({packet.data(), static_cast<std::size_t>(wire.gcount())})) break;
  }
  const fontwire::Metrics metrics = decoder.release().value();
  std::cout << metrics.measure("AV")->advance().x << '\n';

  const fontwire::Feed file = fontwire::feed_from_file("tiny.ber");
  std::cout << fontwire::summarize(file)->modes[0].kerning_pairs << " pair\n";

  PrintAdvance printer;
  fontwire::EventDecoder events(printer);
  events.select_glyphs([](fontwire::GlobalName name) {
    return name.value() && !name.value()->components().empty() &&
           name.value()->components()[0] == "V";
  });
  file(events).value();
}
