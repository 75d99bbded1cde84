#include "grammar/option_values.hpp"

#include <array>
#include <charconv>

#include "base/ascii.hpp"

namespace cli {

using namespace fontwire;

namespace {

template <class T>
bool take_number(std::string_view& text, T& number, int base = 10) {
  const auto [end, failure] = std::from_chars(text.data(), text.data() + text.size(), number, base);
  text.remove_prefix(static_cast<std::size_t>(end - text.data()));
  return failure == std::errc();
}

}  // namespace

std::uint64_t parse_number(const std::string& word, std::uint64_t least, std::uint64_t most) {
  std::string_view rest = word;
  std::uint64_t number = 0;
  if (rest.starts_with('+')) rest.remove_prefix(1);
  const bool hexadecimal = rest.starts_with("0x") || rest.starts_with("0X");
  if (hexadecimal) rest.remove_prefix(2);
  const bool whole = take_number(rest, number, hexadecimal ? 16 : 10) && rest.empty();
  if (whole && number > most) throw BadValue{"a number of at most " + std::to_string(most)};
  if (!whole || number < least)
    throw BadValue{"a whole number of " + std::to_string(least) + " or more"};
  return number;
}

std::size_t parse_amount(const std::string& word) {
  std::string_view rest = word;
  std::size_t number = 0;
  const bool numeric = take_number(rest, number);
  const std::string unit = detail::lower_case(rest);
  const std::size_t power = unit.empty() ? 0 : std::string_view("bkmg").find(unit[0]);
  if (!numeric || power > 3 ||
      (unit.size() > 1 && unit.substr(1) != "b" && unit.substr(1) != "ib") ||
      number > SIZE_MAX >> (10 * power)) {
    throw BadValue{"an amount such as 4096 or 64M"};
  }
  return number << (10 * power);
}

Tag parse_tag(const std::string& word) {
  constexpr std::array<std::string_view, 4> classes = {
      "universal:", "application:", "context:", "private:"};
  const std::string lower = detail::lower_case(word);
  std::string_view rest = lower;
  Tag tag;
  for (std::size_t i = 0; i < classes.size(); ++i) {
    if (!lower.starts_with(classes[i])) continue;
    tag.tag_class = static_cast<TagClass>(i);
    rest.remove_prefix(classes[i].size());
  }
  if (!take_number(rest, tag.number) || !rest.empty())
    throw BadValue{"a tag such as 1 or application:5"};
  return tag;
}

CellSize parse_cell(const std::string& word) {
  std::string_view rest = word;
  CellSize cell;
  const bool has_width =
      take_number(rest, cell.width) && (rest.starts_with('x') || rest.starts_with('X'));
  if (has_width) rest.remove_prefix(1);
  if (!has_width || !take_number(rest, cell.height) || !rest.empty())
    throw BadValue{"a size such as 48x48"};
  return cell;
}

std::pair<std::string, std::string> parse_setting(const std::string& word) {
  const std::size_t equals = word.find('=');
  if (equals == std::string::npos) throw BadValue{"PROPERTY=VALUE, as in weight=bold"};
  return {word.substr(0, equals), word.substr(equals + 1)};
}

}  // namespace cli
