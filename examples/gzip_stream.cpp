// Sends fonts through gzip. A function that hands the bytes to the other side stands for the
// socket.
#include <fontwire/fontwire.hpp>
#include <fontwire/gzip.hpp>
#include <iostream>

int main() {
  fontwire::Decoder<fontwire::FontResource> decoder;
  fontwire::Gunzip gunzip([&](fontwire::Bytes unpacked) {
    while (!unpacked.empty()) {
      const fontwire::Result<std::size_t> used = decoder.feed(unpacked);
      if (!used) return false;
      unpacked = unpacked.subspan(*used);
      if (!decoder.done()) continue;
      const fontwire::FontResource part = decoder.release().value();
      std::cout << "a part of " << part.modes()[0].glyphs().size() << " glyphs\n";
    }
    return true;
  });
  const auto send_packet = [&](fontwire::Bytes packet) { return bool(gunzip.write(packet)); };

  const fontwire::FontResource part = fontwire::load("tiny.ber").value();
  fontwire::Gzip gzip(send_packet);
  for (int i = 0; i < 2; ++i) {
    gzip.write(fontwire::encode(part).value()).value();
    gzip.flush().value();
  }
  gzip.finish().value();
  gunzip.finish().value();
}
