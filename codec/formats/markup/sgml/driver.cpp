// SGML, the text syntax of the first edition.
#include "base/utf8.hpp"
#include "formats/common/text/unicode_text.hpp"
#include "formats/markup/detection.hpp"
#include "formats/markup/read/reader.hpp"
#include "formats/markup/sgml/sgml_source.hpp"
#include "formats/markup/write/writer.hpp"

namespace fontwire::detail {
namespace {

// OpenSP counts characters in 32 bits, and each line end becomes two of them.
constexpr std::size_t largest_document = (std::size_t{1} << 31) - (1 << 16);

// Where the document's own SGML declaration ends; 0 if it has none.
std::size_t declaration_end(std::string_view text) {
  std::size_t at = text.find_first_not_of(" \t\n");
  if (at == std::string_view::npos || lower_case(text.substr(at, 6)) != "<!sgml") return 0;
  for (; at < text.size(); ++at) {
    if (text[at] == '>') return at + 1;
    const std::string_view quote = text.substr(at, text[at] == '-' ? 2 : 1);
    if (quote != "--" && quote != "\"" && quote != "'") continue;
    at = std::min(text.find(quote, at + quote.size()), text.size()) + quote.size() - 1;
  }
  raise({.kind = ErrorKind::truncated, .message = "the SGML declaration has no end", .line = 1});
}

bool detect_sgml(const Sample& sample) { return markup_syntax(sample.text) == MarkupSyntax::sgml; }

Document read_sgml(Bytes input, const ReadOptions& options, Remarks& remarks) {
  const UnicodeText unicode(input, "", remarks);
  const std::string_view text = unicode.view();
  if (text.size() > largest_document) raise(ErrorKind::limit, "SGML of 2 GB or more is not read");
  // Another declaration could lift the limits of ours.
  const std::size_t start = declaration_end(text);
  if (start != 0) {
    remarks.add("declaration",
                {.message = "the SGML declaration is replaced by fontwire's", .line = 1});
  }
  return read_markup(*open_sgml(text.substr(start), line_at(text, start)), MarkupSyntax::sgml,
                     options, remarks);
}

void write_sgml(const Owner& value, Output& output, Remarks& remarks) {
  write_markup(value, MarkupSyntax::sgml, output, remarks);
}

}  // namespace

const FormatDriver sgml_driver = {Format::sgml, "sgml", detect_sgml, read_sgml, write_sgml};

}  // namespace fontwire::detail
