#include "formats/common/text/quoting.hpp"

#include "base/ascii.hpp"
#include "base/edit_distance.hpp"

namespace fontwire::detail {
namespace {

constexpr std::size_t longest_excerpt = 60;

std::string comparable(std::string_view word) {
  constexpr std::string_view stem = "iso-standard-9541-";
  std::string lower = lower_case(word.substr(0, 2 * longest_excerpt));
  return lower.starts_with(stem) ? lower.substr(stem.size()) : lower;
}

}  // namespace

std::string suggestion(std::string_view word, const std::vector<std::string_view>& candidates) {
  const std::string typed = comparable(word);
  std::string_view nearest;
  std::size_t least = typed.size() / 2 + 2;
  for (const std::string_view candidate : candidates) {
    const std::size_t distance = edit_distance(typed, comparable(candidate));
    if (distance < least) {
      least = distance;
      nearest = candidate;
    }
  }
  return nearest.empty() ? "" : "; did you mean " + excerpt(nearest) + "?";
}

std::string excerpt(std::string_view text) {
  const char* end = text.size() > longest_excerpt ? "...\"" : "\"";
  return std::string("\"").append(text.substr(0, longest_excerpt)).append(end);
}

}  // namespace fontwire::detail
