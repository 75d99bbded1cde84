// Tags and escaped text on their way out.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "formats/common/driver.hpp"
#include "formats/markup/mapping.hpp"

namespace fontwire::detail {

/// Whether XML 1.0, and so our SGML declaration, has the character.
constexpr bool is_markup_character(char32_t c) {
  return c >= 0x20 ? c != 0xFFFE && c != 0xFFFF : c == '\t' || c == '\n' || c == '\r';
}

class TagPrinter {
 public:
  TagPrinter(Output& output, MarkupSyntax syntax) : out_(output), syntax_(syntax) {}

  /// `attributes` is written as it is.
  void open(std::string_view element, std::string_view attributes = {});
  /// On a line of its own, whose end tag gets one too if anything inside has.
  void open_line(std::string_view element) {
    new_line();
    open(element);
  }
  void close(std::size_t count = 1);
  void empty(std::string_view element, std::string_view attribute, std::string_view word);
  /// UTF-8 of characters that is_markup_character() allows.
  void text(std::string_view utf8);
  void leaf(std::string_view element, std::string_view utf8);
  /// A whole element, as it is.
  void markup(std::string_view element) { out_ << element; }
  /// Only between elements: elsewhere it would become data.
  void new_line();

 private:
  struct Open {
    std::size_t name_start;
    bool has_lines;
  };

  void indent();

  Output& out_;
  MarkupSyntax syntax_;
  std::string names_;  // of the open elements, end to end
  std::vector<Open> open_;
};

}  // namespace fontwire::detail
