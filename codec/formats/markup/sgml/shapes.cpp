#include "formats/markup/sgml/shapes.hpp"

#include <algorithm>

#include "base/ascii.hpp"

namespace fontwire::detail {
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
