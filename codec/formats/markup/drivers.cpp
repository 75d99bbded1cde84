// SGML, the text syntax of the first edition, and XML, that of the second.
#include "base/raise.hpp"
#include "formats/common/text/encodings.hpp"
#include "formats/common/text/lines.hpp"
#include "formats/markup/prescan.hpp"
#include "formats/markup/read/reader.hpp"
#include "formats/markup/read/tag_cursor.hpp"
#include "formats/markup/write/writer.hpp"

namespace fontwire::detail {
namespace {

using enum MarkupSyntax;

// OpenSP counts characters in 32 bits, and each line end becomes two of them.
constexpr std::size_t largest_sgml = (std::size_t{1} << 31) - (1 << 16);

// The tags of `text`, from just after its declaration.
std::unique_ptr<TagSource> open(MarkupSyntax syntax, std::string_view text, Remarks& remarks) {
  if (syntax == xml) {
    const std::size_t start = xml_declaration_end(text);
    return open_xml(text.substr(start), line_at(text, start));
  }
  if (text.size() > largest_sgml) raise(ErrorKind::limit, "SGML of 2 GB or more is not read");
  const std::size_t start = sgml_declaration_end(text);
  if (start != 0) {
    remarks.add("declaration",
                {.message = "the SGML declaration is replaced by fontwire's", .line = 1});
  }
  return open_sgml(text.substr(start), line_at(text, start));
}

template <MarkupSyntax Syntax>
bool detect(const Sample& sample) {
  return markup_syntax(sample.text) == Syntax;
}

template <MarkupSyntax Syntax>
Document read(Bytes input, const ReadOptions& options, Remarks& remarks) {
  const UnicodeText text(input, Syntax == xml ? declared_encoding(input.chars()) : "", remarks);
  const std::optional<std::string> cut =
      Syntax == sgml ? without_shapes(text.view()) : std::nullopt;
  return read_markup(*open(Syntax, cut ? *cut : text.view(), remarks), Syntax, options, remarks);
}

template <MarkupSyntax Syntax>
void write(const Owner& value, Output& output, Remarks& remarks) {
  write_markup(value, Syntax, output, remarks);
}

}  // namespace

const FormatDriver xml_driver = {Format::xml, "xml", detect<xml>, read<xml>, write<xml>};
const FormatDriver sgml_driver = {Format::sgml, "sgml", detect<sgml>, read<sgml>, write<sgml>};

}  // namespace fontwire::detail
