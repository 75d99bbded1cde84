#include "ber_editor.hpp"

#include <algorithm>

namespace fuzz {

std::string length_octets(std::size_t length, std::size_t at_least) {
  if (length < 0x80 && at_least == 0) return {static_cast<char>(length)};
  std::string octets;
  for (; length != 0 || octets.size() < at_least; length >>= 8)
    octets.insert(octets.begin(), static_cast<char>(length));
  return static_cast<char>(0x80 | octets.size()) + octets;
}

bool BerEditor::read_header(Element& element, std::size_t bound) const {
  std::size_t at = element.start;
  const auto next = [&] { return at++ < bound ? static_cast<unsigned char>(bytes_[at - 1]) : 0U; };
  const unsigned first = next();
  for (bool more = (first & 31) == 31; more;) more = next() >= 0x80;
  element.length = at;
  std::size_t length = next();
  element.constructed = (first & 0x20) != 0;
  element.indefinite = element.constructed && length == 0x80;
  if (length >= 0x80) {
    std::size_t count = length - 0x80;
    for (length = 0; count > 0; --count) length = std::min(length << 8 | next(), bound);
  }
  if (at > bound) return false;
  element.contents = at;
  element.end = element.contents_end = element.indefinite ? bound : std::min(at + length, bound);
  return true;
}

void BerEditor::read(std::string_view bytes) {
  bytes_ = bytes;
  elements_.clear();
  std::size_t open = Element::none;
  for (std::size_t at = 0;;) {
    const std::size_t bound = open == Element::none ? bytes.size() : elements_[open].contents_end;
    Element element = {.start = at, .parent = open};
    if (open != Element::none && elements_[open].indefinite && bound - at >= 2 && bytes[at] == 0 &&
        bytes[at + 1] == 0) {
      elements_[open].contents_end = at;
      elements_[open].end = at += 2;
      open = elements_[open].parent;
    } else if (read_header(element, bound)) {
      at = element.constructed ? element.contents : element.end;
      if (element.constructed) open = elements_.size();
      elements_.push_back(element);
    } else if (open != Element::none) {
      at = bound;
      open = elements_[open].parent;
    } else {
      return;
    }
  }
}

std::string_view BerEditor::whole(const Element& element) const {
  return bytes_.substr(element.start, element.end - element.start);
}

std::string_view BerEditor::identifier(const Element& element) const {
  return bytes_.substr(element.start, element.length - element.start);
}

std::string_view BerEditor::contents(const Element& element) const {
  return bytes_.substr(element.contents, element.contents_end - element.contents);
}

std::string BerEditor::replaced(const Element& element, std::string_view others,
                                std::size_t levels) const {
  std::string result(bytes_);
  result.replace(element.start, element.end - element.start, others);
  for (std::size_t i = element.parent; i != Element::none && levels-- > 0;
       i = elements_[i].parent) {
    const Element& outer = elements_[i];
    if (outer.indefinite) continue;
    const std::size_t had = outer.contents - outer.length;
    const std::size_t before = contents(outer).size();
    const bool padded = had > length_octets(before).size();
    result.replace(outer.length, had,
                   length_octets(before + result.size() - bytes_.size(), padded ? had - 1 : 0));
  }
  return result;
}

}  // namespace fuzz
