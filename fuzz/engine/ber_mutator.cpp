// Mutates BER an element at a time, so that most inputs get past the framing. One mutation in four
// is libFuzzer's own, and all are if FONTWIRE_PLAIN_MUTATOR is set.
#include <algorithm>
#include <cstdlib>

#include "ber_editor.hpp"
#include "support/choices.hpp"
#include "traits.hpp"

extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t most);

namespace fuzz {
namespace {

using namespace std::string_view_literals;
using support::Choices;

std::string definite(std::string_view identifier, std::string_view contents) {
  return std::string(identifier).append(length_octets(contents.size())).append(contents);
}

std::string indefinite(std::string_view identifier, std::string_view contents) {
  return std::string(identifier).append("\x80").append(contents).append(2, '\0');
}

/// Each change gives the bytes that take the element's place.
class Changes {
 public:
  Changes(const BerEditor& ber, const Element& element, Choices& choices)
      : whole_(ber.whole(element)),
        identifier_(ber.identifier(element)),
        contents_(ber.contents(element)),
        constructed_(element.constructed),
        choices_(choices) {}

  /// `other` is any element, of this input or of another.
  std::string any(const BerEditor& source, const Element& other) {
    switch (choices_.below(12)) {
      case 0: return "";
      case 1: return repeated();
      case 2: return std::string(source.whole(other));
      case 3: return std::string(source.whole(other)).append(whole_);
      case 4: return definite(identifier_, source.contents(other));
      case 5: return retagged();
      case 6: return respelled();
      case 7: return constructed_ ? nested() : segmented();
      case 8: return constructed_ ? respelled() : at_an_edge();
      case 9: return choices_.one_in(2) ? with_a_wrong_length() : repeated();
      default: return constructed_ ? std::string(whole_).append(source.whole(other)) : edited();
    }
  }

 private:
  std::string repeated() {
    std::string copies(whole_);
    for (std::size_t n = choices_.one_in(8) ? 1 + choices_.index(300) : 1;
         n > 0 && copies.size() < 8192; --n) {
      copies += whole_;
    }
    return copies;
  }

  std::string retagged() {
    const auto first = static_cast<unsigned char>(identifier_[0]);
    const auto octet = [](std::uint64_t bits) { return std::string(1, static_cast<char>(bits)); };
    switch (choices_.below(8)) {
      case 0: return definite(octet(first ^ 0x20U).append(identifier_.substr(1)), contents_);
      case 1: return definite(octet(choices_.below(256)), contents_);
      case 2: return definite(octet(first | 31U) + octet(choices_.below(128)), contents_);
      default: return definite(octet((first & 0xE0U) | choices_.below(31)), contents_);
    }
  }

  std::string respelled() {
    if (constructed_ && choices_.one_in(2)) return indefinite(identifier_, contents_);
    const auto octets = choices_.pick<std::size_t>({0, 0, 1, 1, 2, 3, 4, 5, 8, 9, 126});
    return std::string(identifier_)
        .append(length_octets(contents_.size(), octets))
        .append(contents_);
  }

  std::string with_a_wrong_length() {
    const std::size_t right = contents_.size();
    const auto length =
        choices_.pick<std::size_t>({right + 1, right - 1, right + 2, 0, INT32_MAX, SIZE_MAX / 2});
    return std::string(identifier_).append(length_octets(length)).append(contents_);
  }

  std::string nested() {
    std::string inner(whole_);
    for (std::size_t n = choices_.one_in(4) ? 1 + choices_.index(300) : 1; n > 0; --n)
      inner = indefinite(identifier_, inner);
    return inner;
  }

  std::string segmented() {
    std::string identifier(identifier_);
    identifier[0] = static_cast<char>(identifier[0] | 0x20);
    const std::size_t cut = choices_.index(contents_.size() + 1);
    const std::string_view part = choices_.pick({"\x04"sv, "\x04"sv, "\x03"sv, identifier_});
    return definite(identifier, definite(part, contents_.substr(0, cut)) +
                                    definite(part, contents_.substr(cut)));
  }

  // The ends of an integer's ranges, padding, and the sizes at which a length changes its form.
  std::string at_an_edge() {
    if (choices_.one_in(4))
      return definite(identifier_, choices_.pick({'\0', '\xFF'}) + std::string(contents_));
    std::string contents(choices_.pick<std::size_t>({1, 1, 2, 3, 4, 4, 5, 8, 9, 127, 128, 256}),
                         choices_.pick({'\0', '\xFF', 'A'}));
    contents[0] = choices_.pick({'\0', '\x01', '\x7F', '\x80', '\xFF'});
    return definite(identifier_, contents);
  }

  std::string edited() {
    std::vector<std::uint8_t> bytes(contents_.begin(), contents_.end());
    bytes.resize(bytes.size() + 16);
    bytes.resize(LLVMFuzzerMutate(bytes.data(), contents_.size(), bytes.size()));
    return definite(identifier_, fontwire::Bytes(bytes).chars());
  }

  std::string_view whole_;
  std::string_view identifier_;
  std::string_view contents_;
  bool constructed_;
  Choices& choices_;
};

// The element and the next one with the same parent, as one.
std::string swapped(const BerEditor& ber, const Element& first) {
  const auto second = std::ranges::find(ber.elements(), first.end, &Element::start);
  if (second == ber.elements().end() || second->parent != first.parent) return "";
  const Element both = {.start = first.start, .end = second->end, .parent = first.parent};
  return ber.replaced(both, std::string(ber.whole(*second)).append(ber.whole(first)), 0);
}

// One with the same tag is the likeliest to fit, so a few are tried.
const Element& partner(const BerEditor& source, std::string_view identifier, Choices& choices) {
  for (int tries = choices.one_in(2) ? 16 : 1;;) {
    const Element& element = source.elements()[choices.index(source.elements().size())];
    if (--tries == 0 || source.identifier(element) == identifier) return element;
  }
}

// Empty if nothing came of it.
std::string mutated(std::string_view input, std::string_view donor, Choices& choices) {
  static const bool plain = std::getenv("FONTWIRE_PLAIN_MUTATOR") != nullptr;
  static BerEditor ber;
  static BerEditor other;
  if (plain || std::min(input.size(), donor.size()) < traits.ber_offset) return "";
  ber.read(input.substr(traits.ber_offset));
  if (donor.data() != input.data()) other.read(donor.substr(traits.ber_offset));
  const BerEditor& source = donor.data() == input.data() ? ber : other;
  if (ber.elements().empty() || source.elements().empty()) return "";
  const Element& element = ber.elements()[choices.index(ber.elements().size())];
  const std::size_t levels = choices.one_in(16) ? choices.index(3) : SIZE_MAX;
  const Element& second = partner(source, ber.identifier(element), choices);
  const std::string result =
      choices.one_in(12)
          ? swapped(ber, element)
          : ber.replaced(element, Changes(ber, element, choices).any(source, second), levels);
  return result.empty() ? result : std::string(input.substr(0, traits.ber_offset)) + result;
}

}  // namespace
}  // namespace fuzz

extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size,
                                               std::size_t most, unsigned seed) {
  support::Choices choices(seed);
  const std::size_t before = fuzz::traits.ber_offset;
  if (before != 0 && size > before && choices.one_in(10)) {
    const std::size_t at = choices.index(before);
    LLVMFuzzerMutate(data + at, before - at, before - at);
    return size;
  }
  const std::string_view input = fontwire::Bytes(data, size).chars();
  const std::string result = choices.one_in(4) ? "" : fuzz::mutated(input, input, choices);
  if (result.empty() || result.size() > most) return LLVMFuzzerMutate(data, size, most);
  std::ranges::copy(result, data);
  return result.size();
}

extern "C" std::size_t LLVMFuzzerCustomCrossOver(const std::uint8_t* first, std::size_t first_size,
                                                 const std::uint8_t* second,
                                                 std::size_t second_size, std::uint8_t* out,
                                                 std::size_t most, unsigned seed) {
  support::Choices choices(seed);
  const std::string result = fuzz::mutated(fontwire::Bytes(first, first_size).chars(),
                                           fontwire::Bytes(second, second_size).chars(), choices);
  if (result.size() > most) return 0;
  std::ranges::copy(result, out);
  return result.size();
}
