#include "formats/markup/xml/declaration.hpp"

#include <algorithm>

namespace fontwire::detail {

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

}  // namespace fontwire::detail
