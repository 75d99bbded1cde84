#include "formats/markup/detection.hpp"

#include "base/ascii.hpp"
#include "formats/common/text/lines.hpp"

namespace fontwire::detail {

std::optional<MarkupSyntax> markup_syntax(std::string_view text) {
  text = trim(text);
  if (!text.starts_with('<')) return std::nullopt;
  if (text.starts_with("<?xml")) return MarkupSyntax::xml;
  while (text.starts_with("<!--") || text.starts_with("<?")) {
    const std::size_t end = text.find('>', text[1] == '?' ? 0 : text.find("--", 4));
    if (end == std::string_view::npos) return MarkupSyntax::xml;
    text = trim(text.substr(end + 1));
  }
  // SGML cannot be parsed without a DTD, and knows no namespaces.
  const std::string start = lower_case(text.substr(0, 200));
  const std::vector<std::string_view> words = split_words(start);
  const bool names_dtd = words.size() > 2 && words[0] == "<!doctype" &&
                         (words[2].starts_with("public") || words[2].starts_with("system"));
  const bool namespaced = text.find("xmlns=\"http://sc34wg2") != std::string_view::npos ||
                          text.find("xmlns='http://sc34wg2") != std::string_view::npos;
  const bool never_xml = start.starts_with("<!sgml") || text.starts_with("<!doctype");
  return never_xml || (names_dtd && !namespaced) ? MarkupSyntax::sgml : MarkupSyntax::xml;
}

}  // namespace fontwire::detail
