#include "formats/common/text/lines.hpp"

#include <algorithm>
#include <array>

#include "base/charset.hpp"
#include "base/raise.hpp"
#include "base/utf8.hpp"

namespace fontwire::detail {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view spaces = " \t\r\n\f\v";

struct Wide {
  const char* name;
  std::string_view mark;
  std::string_view ascii;  // which bytes of the first four are zero when it starts in ASCII
};

constexpr std::array<Wide, 4> wide_encodings = {{
    {"UTF-32LE", "\xFF\xFE\0\0"sv, "x000"},
    {"UTF-32BE", "\0\0\xFE\xFF"sv, "000x"},
    {"UTF-16LE", "\xFF\xFE", "x0x0"},
    {"UTF-16BE", "\xFE\xFF", "0x0x"},
}};

}  // namespace

std::string unwrap_text(Bytes input, bool partial) {
  const std::string_view bytes = input.chars();
  std::string zeros(bytes.substr(0, 4));
  for (char& c : zeros) c = c == 0 ? '0' : 'x';
  const auto* wide = std::ranges::find_if(wide_encodings, [&](const Wide& encoding) {
    return bytes.starts_with(encoding.mark) || zeros == encoding.ascii;
  });
  std::string text;
  if (wide == wide_encodings.end()) {
    text = bytes;
  } else if (Charset(wide->name).convert(bytes, text) != bytes.size() && !partial) {
    const auto line = static_cast<std::uint64_t>(std::ranges::count(text, '\n')) + 1;
    raise({.kind = ErrorKind::malformed,
           .message = std::string("broken ") + wide->name,
           .line = line});
  }
  std::size_t marks = 0;
  while (text.compare(marks, 3, "\xEF\xBB\xBF") == 0) marks += 3;
  text.erase(0, marks);
  return text;
}

std::string guess_utf8(std::string_view text) {
  if (is_utf8(text)) return std::string(text);
  std::string result;
  Charset windows("WINDOWS-1252");
  while (!text.empty()) {
    text.remove_prefix(windows.convert(text, result));
    if (text.empty()) break;
    result += latin1_to_utf8(text.substr(0, 1));  // Five bytes have a meaning only in Latin-1.
    text.remove_prefix(1);
  }
  return result;
}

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
