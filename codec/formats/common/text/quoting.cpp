#include "formats/common/text/quoting.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "base/ascii.hpp"

namespace fontwire::detail {
namespace {

constexpr std::size_t longest_excerpt = 60;

std::string comparable(std::string_view word) {
  constexpr std::string_view stem = "iso-standard-9541-";
  std::string lower = lower_case(word.substr(0, 2 * longest_excerpt));
  return lower.starts_with(stem) ? lower.substr(stem.size()) : lower;
}

// Levenshtein's, with the swap of two neighbours as one edit.
std::size_t edit_distance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  std::vector<std::size_t> previous = row;
  for (std::size_t i = 1; i <= a.size(); ++i) {
    const std::vector<std::size_t> older = std::exchange(previous, row);
    row[0] = i;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      const std::size_t change = a[i - 1] == b[j - 1] ? 0 : 1;
      row[j] = std::min({previous[j] + 1, row[j - 1] + 1, previous[j - 1] + change});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
        row[j] = std::min(row[j], older[j - 2] + 1);
      }
    }
  }
  return row.back();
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
