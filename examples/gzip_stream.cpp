// Sends fonts through gzip. Here the "socket" is a function that hands the bytes to the receiver.
#include <fontwire/fontwire.hpp>
#include <fontwire/gzip.hpp>
#include <iostream>

int main() {
  fontwire::Decoder<fontwire::FontResource> decoder;
  fontwire::Gunzip receiver([&](fontwire::Bytes unpacked) {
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
  const auto socket = [&](fontwire::Bytes packet) { return bool(receiver.write(packet)); };

  const fontwire::FontResource part = fontwire::load("tiny.ber").value();
  fontwire::Gzip sender(socket);
  for (int i = 0; i < 2; ++i) {
    sender.write(fontwire::encode(part).value()).value();
    sender.flush().value();
  }
  sender.finish().value();
  receiver.finish().value();
}
