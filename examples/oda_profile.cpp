// Takes the font reference out of an ODA document profile (ITU-T T.415), without the heap.
#include <fontwire/fontwire.hpp>
#include <fstream>
#include <iostream>

// Stands in for the host's own decoder: the first member of a constructed value that has this
// one-octet tag, with all that follows it. The lengths in this profile take one octet too.
fontwire::Bytes member(fontwire::Bytes value, std::uint8_t tag) {
  const auto size_at = [&](std::size_t at) { return std::size_t{2} + value[at + 1]; };
  for (std::size_t at = 2; at + 2 <= value.size() && at < size_at(0); at += size_at(at)) {
    if (value[at] == tag) return value.subspan(at);
  }
  return {};
}

int main(int argc, char** argv) {
  if (argc != 2) return 2;
  std::ifstream file(argv[1], std::ios::binary);
  const std::vector<char> profile(std::istreambuf_iterator<char>(file), {});
  fontwire::Bytes rest = profile;
  // Characteristics, additional characteristics, fonts, an entry, its specification, reference
  // properties, an item, and the attribute set.
  for (const int tag : {0xA2, 0xA9, 0xA2, 0x31, 0x31, 0xA2, 0x31, 0xA1}) {
    rest = member(rest, static_cast<std::uint8_t>(tag));
  }

  std::array<std::byte, 16384> buffer = {};
  fontwire::FixedMemory memory(buffer);
  fontwire::Decoder<fontwire::FontReference> decoder({.tag = fontwire::Tag{1}, .memory = &memory});
  const std::size_t used = decoder.feed(rest).value();  // The host goes on from here.
  decoder.finish().value();
  const fontwire::FontReference& reference = decoder.value();

  std::cout << reference.description().value().family().value() << ", " << used << " bytes at "
            << profile.size() - rest.size() << '\n';
}
