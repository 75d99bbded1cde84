#include "formats/common/text/lines.hpp"

#include <algorithm>

namespace fontwire::detail {
namespace {

constexpr std::string_view spaces = " \t\r\n\f\v";

}  // namespace

std::string_view trim(std::string_view text) {
  const std::size_t begin = text.find_first_not_of(spaces);
  if (begin == std::string_view::npos) return {};
  return text.substr(begin, text.find_last_not_of(spaces) + 1 - begin);
}

std::vector<std::string_view> split_words(std::string_view text) {
  std::vector<std::string_view> words;
  for (text = trim(text); !text.empty(); text = trim(text.substr(words.back().size()))) {
    words.push_back(text.substr(0, text.find_first_of(spaces)));
  }
  return words;
}

std::uint64_t line_at(std::string_view text, std::size_t offset) {
  return static_cast<std::uint64_t>(std::ranges::count(text.substr(0, offset), '\n')) + 1;
}

Lines::Lines(std::string_view text) : rest_(text) {
  if (const std::size_t last = text.find_last_not_of(spaces);
      last < text.size() && text[last] == 0x1A) {
    rest_ = text.substr(0, last);
  }
}

bool Lines::next(std::string_view& line) {
  if (rest_.empty()) return false;
  const auto* end = std::ranges::find_if(rest_, [](char c) { return c == '\n' || c == '\r'; });
  line = rest_.substr(0, static_cast<std::size_t>(end - rest_.begin()));
  rest_.remove_prefix(line.size());
  rest_.remove_prefix(rest_.starts_with("\r\n") ? 2 : std::min<std::size_t>(1, rest_.size()));
  ++number_;
  return true;
}

}  // namespace fontwire::detail
