#include "formats/markup/prescan.hpp"

#include <algorithm>

#include "base/ascii.hpp"
#include "base/raise.hpp"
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

std::size_t xml_declaration_end(std::string_view text) {
  constexpr std::string_view spaces = " \t\r\n";
  const std::size_t start = std::min(text.find_first_not_of(spaces), text.size());
  const std::string_view rest = text.substr(start);
  const std::size_t end = rest.substr(0, 1024).find("?>");
  if (!rest.starts_with("<?xml") || end == std::string_view::npos ||
      spaces.find(rest[5]) == std::string_view::npos) {
    return 0;
  }
  return start + end + 2;
}

std::string_view declared_encoding(std::string_view text) {
  const std::string_view declaration = text.substr(0, xml_declaration_end(text));
  const std::size_t quote = declaration.find_first_of("\"'", declaration.find("encoding"));
  if (quote == std::string_view::npos) return {};
  // A slash would reach iconv as an option.
  const std::string_view rest = declaration.substr(quote + 1);
  return rest.substr(0, rest.find_first_of("\"'/"));
}

std::string with_plain_instructions(std::string_view text) {
  std::string start;
  bool is_in_subset = false;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const std::string_view rest = text.substr(at);
    const auto skip_to = [&](std::string_view end, std::size_t after) {
      at = std::min(text.find(end, at + after), text.size()) + end.size() - 1;
    };
    if (rest.starts_with("<!--")) {
      skip_to("-->", 4);
    } else if (rest.starts_with("<?")) {
      const std::size_t first = at;
      skip_to("?>", 2);
      if (!is_in_subset) continue;
      start.append(text.substr(start.size(), at + 1 - start.size()));
      std::replace_if(
          start.begin() + static_cast<std::ptrdiff_t>(first), start.end(),
          [](char c) { return c == '\'' || c == '"' || c == ']' || c == '-'; }, '_');
    } else if (rest[0] == '"' || rest[0] == '\'') {
      skip_to(rest.substr(0, 1), 1);
    } else if (rest[0] == ']' || (rest[0] == '<' && !rest.starts_with("<!"))) {
      break;
    }
    is_in_subset = is_in_subset || rest[0] == '[';
  }
  return start;
}

std::size_t sgml_declaration_end(std::string_view text) {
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

namespace {

// Outside comments, and in either letter case.
std::size_t find_tag(std::string_view text, std::string_view start, std::size_t from) {
  for (std::size_t at = text.find('<', from); at != std::string_view::npos;
       at = text.find('<', at + 1)) {
    const std::string_view rest = text.substr(at);
    if (rest.starts_with("<!--")) at = std::min(text.find("-->", at + 4), text.size());
    if (rest.size() <= start.size() || to_lower(rest[start.size() - 1]) != start.back()) continue;
    if (lower_case(rest.substr(0, start.size())) == start &&
        std::string_view("> \t\n").find(rest[start.size()]) != std::string_view::npos) {
      return at;
    }
  }
  return std::string_view::npos;
}

}  // namespace

std::optional<std::string> without_shapes(std::string_view text) {
  const std::size_t start = find_tag(text, "<gshapes", 0);
  if (start == std::string_view::npos) return std::nullopt;
  std::size_t end = find_tag(text, "</gshapes", start);
  // Its end tag may be omitted before what can follow it.
  if (end == std::string_view::npos)
    end = std::min(find_tag(text, "<niprop", start), find_tag(text, "</fontres", start));
  if (end == std::string_view::npos) return std::nullopt;
  const auto lines =
      static_cast<std::size_t>(std::ranges::count(text.substr(start, end - start), '\n'));
  return std::string(text.substr(0, start))
      .append("<gshapes>")
      .append(lines, '\n')
      .append(text.substr(end));
}

}  // namespace fontwire::detail
