#include "formats/markup/sgml/declaration.hpp"

#include <algorithm>

#include "base/ascii.hpp"
#include "base/raise.hpp"

namespace fontwire::detail {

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

}  // namespace fontwire::detail
