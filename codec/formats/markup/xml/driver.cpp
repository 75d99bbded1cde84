// XML, the syntax of the second edition.
#include <algorithm>

#include "formats/common/text/unicode_text.hpp"
#include "formats/markup/detection.hpp"
#include "formats/markup/read/reader.hpp"
#include "formats/markup/write/writer.hpp"
#include "formats/markup/xml/xml_source.hpp"

namespace fontwire::detail {
namespace {

constexpr std::string_view spaces = " \t\r\n";

// The XML declaration, with any blank lines that an editor has put before it.
std::string_view declaration_of(std::string_view text) {
  const std::string_view rest = text.substr(std::min(text.find_first_not_of(spaces), text.size()));
  const std::size_t end = rest.substr(0, 1024).find("?>");
  if (!rest.starts_with("<?xml") || end == std::string_view::npos ||
      spaces.find(rest[5]) == std::string_view::npos) {
    return {};
  }
  return text.substr(0, text.size() - rest.size() + end + 2);
}

std::string_view declared_encoding(std::string_view declaration) {
  const std::size_t quote = declaration.find_first_of("\"'", declaration.find("encoding"));
  if (quote == std::string_view::npos) return {};
  // A slash would reach iconv as an option.
  const std::string_view rest = declaration.substr(quote + 1);
  return rest.substr(0, rest.find_first_of("\"'/"));
}

bool detect_xml(const Sample& sample) { return markup_syntax(sample.text) == MarkupSyntax::xml; }

Document read_xml(Bytes input, const ReadOptions& options, Remarks& remarks) {
  const UnicodeText unicode(input, declared_encoding(declaration_of(input.chars())), remarks);
  const std::string_view text = unicode.view();
  const std::size_t start = declaration_of(text).size();
  return read_markup(*open_xml(text.substr(start), line_at(text, start)), MarkupSyntax::xml,
                     options, remarks);
}

void write_xml(const Owner& value, Output& output, Remarks& remarks) {
  write_markup(value, MarkupSyntax::xml, output, remarks);
}

}  // namespace

const FormatDriver xml_driver = {Format::xml, "xml", detect_xml, read_xml, write_xml};

}  // namespace fontwire::detail
