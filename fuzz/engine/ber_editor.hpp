// Finds the elements in bytes that are more or less BER, and replaces one at a time. It shares no
// code with the decoder.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace fuzz {

/// Offsets, in the order of the encoding. A length that passes its parent's end is cut to fit.
struct Element {
  static constexpr std::size_t none = std::string::npos;

  std::size_t start = 0;
  std::size_t length = 0;
  std::size_t contents = 0;
  std::size_t contents_end = 0;
  std::size_t end = 0;
  std::size_t parent = none;
  bool constructed = false;
  bool indefinite = false;
};

/// In the fewest octets, or in the long form with so many if that is more.
std::string length_octets(std::size_t length, std::size_t at_least = 0);

class BerEditor {
 public:
  /// `bytes` must outlive the use of its elements.
  void read(std::string_view bytes);

  /// Each comes before its children.
  [[nodiscard]] const std::vector<Element>& elements() const { return elements_; }
  [[nodiscard]] std::string_view whole(const Element& element) const;
  [[nodiscard]] std::string_view identifier(const Element& element) const;
  [[nodiscard]] std::string_view contents(const Element& element) const;

  /// All the bytes, with `others` in place of the element. Of the lengths around it, the innermost
  /// `levels` are put right, each in the form that it had.
  [[nodiscard]] std::string replaced(const Element& element, std::string_view others,
                                     std::size_t levels) const;

 private:
  bool read_header(Element& element, std::size_t bound) const;

  std::string_view bytes_;
  std::vector<Element> elements_;
};

}  // namespace fuzz
