#include "formats/bitmap/dots/printed_page.hpp"

#include <algorithm>

#include "base/ascii.hpp"
#include "base/utf8.hpp"
#include "formats/common/text/encodings.hpp"
#include "formats/common/text/lines.hpp"

namespace fontwire::detail::bitmap {
namespace {

// What a Chinese input method or a word processor makes of ASCII: full-width forms, wide and
// non-breaking spaces, curly quotation marks.
std::string plain_ascii(std::string_view utf8) {
  std::string text;
  while (const auto character = take_utf8(utf8)) {
    char32_t c = *character;
    if (c >= 0xFF01 && c <= 0xFF5E) c -= 0xFF01 - '!';
    if (c == 0x3000 || c == 0xA0 || c == 0x202F) c = ' ';
    if (c == 0x201C || c == 0x201D) c = '"';
    if (c != 0x200B && c != byte_order_mark) append_utf8(text, c);
  }
  return text;
}

bool starts_with_one_of(std::string_view line, std::string_view words) {
  line.remove_prefix(std::min(line.find_first_not_of(",;\t| \""), line.size()));
  const std::string start = lower_case(line.substr(0, 8));
  return std::ranges::any_of(split_words(words),
                             [&](std::string_view word) { return start.starts_with(word); });
}

}  // namespace

// Only headings, kinds and titles can be outside ASCII, and only Chinese ones mean anything.
std::string decode_printed_line(std::string_view line, std::uint64_t number, Remarks& remarks) {
  return plain_ascii(guess_utf8(line, Fallback::gb_18030, remarks, "the line", number));
}

bool is_caption(std::string_view line) {
  return starts_with_one_of(line, "表 续表 附 gb table annex");
}

bool starts_table(std::string_view line) {
  return starts_with_one_of(line, "表 table") && line.find("续") == std::string_view::npos &&
         lower_case(line).find("continued") == std::string::npos;
}

bool is_page_number(std::string_view line) {
  line = trim(line);
  return !line.empty() && line.size() <= 3 && line[0] != '0' &&
         line.find_first_not_of("0123456789") == std::string_view::npos;
}

}  // namespace fontwire::detail::bitmap
