// The file of `measure --glyph-table`.
#include <algorithm>

#include "base/ascii.hpp"
#include "base/utf8.hpp"
#include "input.hpp"

namespace cli {
namespace {

using namespace fontwire;

std::vector<std::string> words_of(std::string line) {
  constexpr std::string_view gaps = " \t,;\"\x1A";
  for (std::size_t at = 0; (at = line.find("\xC2\xA0", at)) != std::string::npos;)
    line[at] = line[at + 1] = ' ';
  std::vector<std::string> words;
  for (std::size_t end = 0, start = 0;
       (start = line.find_first_not_of(gaps, end)) != std::string::npos;) {
    end = line.find_first_of(gaps, start);
    words.push_back(line.substr(start, end - start));
  }
  return words;
}

std::optional<char32_t> character_in(std::string_view word) {
  if (detail::lower_case(word).starts_with("u+")) {
    const auto code = detail::parse_whole(word.substr(2), 16).value;
    if (code && detail::is_character(static_cast<std::uint64_t>(*code)))
      return static_cast<char32_t>(*code);
  }
  const auto character = detail::take_utf8(word);
  return word.empty() ? character : std::nullopt;
}

}  // namespace

std::map<char32_t, std::string> read_glyph_table(const std::string& file) {
  const std::string text =
      require(detail::read_text(read_text_file(file), warnings_for(file)), file);
  std::map<char32_t, std::string> table;
  std::uint64_t number = 0;
  for (std::size_t start = 0; start < text.size();) {
    const std::size_t end = std::min(text.find_first_of("\r\n", start), text.size());
    const std::vector<std::string> words = words_of(text.substr(start, end - start));
    start = end + (text.compare(end, 2, "\r\n") == 0 ? 2 : 1);
    ++number;
    if (words.empty() || words[0].starts_with('#')) continue;
    const auto refuse = [&](const char* message) {
      return Failure{file, {.message = message, .line = number}};
    };
    const auto character = character_in(words[0]);
    if (!character || words.size() != 2)
      throw refuse("expected a character and the name of its glyph, as in U+00E9 233");
    if (table.try_emplace(*character, words[1]).first->second != words[1])
      throw refuse("an earlier line gives this character another glyph");
  }
  return table;
}

}  // namespace cli
