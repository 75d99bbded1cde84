#include "formats/markup/write/tag_printer.hpp"

#include "base/utf8.hpp"

namespace fontwire::detail {

void TagPrinter::open(std::string_view element, std::string_view attributes) {
  out_ << '<' << element << attributes << '>';
  open_.push_back({names_.size(), false});
  names_ += element;
}

void TagPrinter::close(std::size_t count) {
  for (; count != 0; --count) {
    const Open last = open_.back();
    open_.pop_back();
    if (last.has_lines) indent();
    out_ << "</" << std::string_view(names_).substr(last.name_start) << '>';
    names_.resize(last.name_start);
  }
}

void TagPrinter::empty(std::string_view element, std::string_view attribute,
                       std::string_view word) {
  out_ << '<' << element << ' ' << attribute << "=\"" << word
       << (syntax_ == MarkupSyntax::xml ? "\"/>" : "\">");
}

void TagPrinter::text(std::string_view utf8) {
  while (!utf8.empty()) {
    const std::string_view before = utf8;
    const char32_t c = take_utf8(utf8).value();
    // A parser rewrites line ends. SGML has no way to name its encoding, so it is kept to ASCII.
    const bool plain = c < 0x7F ? c >= 0x20 && c != '<' && c != '>' && c != '&'
                                : syntax_ == MarkupSyntax::xml && c >= 0xA0 && c != 0x2028;
    if (plain) {
      out_ << before.substr(0, before.size() - utf8.size());
    } else if (syntax_ == MarkupSyntax::xml && c >= 0x20 && c < 0x7F) {
      out_ << (c == '<' ? "&lt;" : c == '>' ? "&gt;" : "&amp;");
    } else {
      out_ << "&#" << std::to_string(static_cast<std::uint32_t>(c)) << ';';
    }
  }
}

void TagPrinter::leaf(std::string_view element, std::string_view utf8) {
  out_ << '<' << element << '>';
  text(utf8);
  out_ << "</" << element << '>';
}

void TagPrinter::new_line() {
  open_.back().has_lines = true;
  indent();
}

void TagPrinter::indent() {
  // Deeper lines are indented no further, so that output stays linear in the size of the value.
  constexpr std::string_view deepest = "\n                                ";
  out_ << deepest.substr(0, 1 + open_.size());
}

}  // namespace fontwire::detail
