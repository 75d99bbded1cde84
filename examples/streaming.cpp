// Writing a font a glyph at a time, and reading it back in pieces.
#include <fontwire/fontwire.hpp>
#include <iostream>
#include <sstream>

struct GlyphCounter : fontwire::EventHandler {
  int glyphs = 0;
  fontwire::Flow on_glyph(fontwire::Glyph /*glyph*/) override {
    ++glyphs;
    return fontwire::Flow::proceed;
  }
};

int main() {
  fontwire::FontResource head = fontwire::load("tiny.ber").value();
  head.edit_modes().clear();
  std::stringstream wire;

  fontwire::StreamEncoder encoder(fontwire::sink_to(wire));
  encoder.open(head).value();
  encoder.open_mode(encoder.new_mode().set_name("ISO/IEC 9541-1//LEFT-TO-RIGHT")).value();
  for (int i = 1; i <= 100000; ++i) {
    const std::string name = "ISO/IEC 10036/RA//Glyphs::" + std::to_string(i);
    encoder.add_glyph(encoder.new_glyph().set_name(name).set_escapement_x(1000)).value();
  }
  encoder.close_mode().value();
  encoder.close().value();

  fontwire::Decoder<fontwire::FontResource> decoder({.limits = {.max_memory = 64 << 20}});
  std::array<char, 1460> packet = {};
  fontwire::Bytes unused;
  while (!decoder.done() && wire.read(packet.data(), packet.size()).gcount() > 0) {
    unused = {packet.data(), static_cast<std::size_t>(wire.gcount())};
    const fontwire::Result<std::size_t> used = decoder.feed(unused);
    if (!used) break;
    unused = unused.subspan(*used);
  }
  const fontwire::Result<fontwire::FontResource> font = decoder.release();
  if (!unused.empty()) return 1;
  std::cout << font.value().modes()[0].glyphs().size() << " glyphs\n";

  wire.clear();
  wire.seekg(0);

  GlyphCounter counter;
  fontwire::EventDecoder events(counter);
  fontwire::feed(wire, events).value();
  std::cout << counter.glyphs << " glyphs\n";
}
