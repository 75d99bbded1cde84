#include "fontwire/subset.hpp"

#include <charconv>

#include "base/ascii.hpp"
#include "base/utf8.hpp"
#include "input.hpp"
#include "output.hpp"

namespace cli {
namespace {

using namespace fontwire;

std::optional<char32_t> parse_code(std::string_view digits) {
  for (const std::string_view mark : {"u+", "0x", "uni", "u"}) {
    if (digits.starts_with(mark)) digits.remove_prefix(mark.size());
  }
  std::uint32_t code = 0;
  const auto [end, failure] = std::from_chars(digits.begin(), digits.end(), code, 16);
  if (failure != std::errc() || end != digits.end() || code > 0x10FFFF) return std::nullopt;
  return code;
}

void add_range(std::vector<char32_t>& characters, const std::string& word) {
  const std::string text = detail::lower_case(word);
  const std::size_t dash = text.find('-');
  std::string low = text.substr(0, dash);
  std::string high = dash == std::string::npos ? low : text.substr(dash + 1);
  // In CSS, each question mark at the end stands for any digit.
  for (std::size_t i = low.size(); dash == std::string::npos && i != 0 && low[i - 1] == '?'; --i) {
    low[i - 1] = '0';
    high[i - 1] = 'f';
  }
  const auto first = parse_code(low);
  const auto last = parse_code(high);
  if (first && last && *last < *first)
    usage_error("--unicodes: '" + word + "' must start with its lower code");
  if (!first || !last)
    usage_error("--unicodes: '" + word + "' is not a code such as 4E00, or a range such as 20-7E");
  for (char32_t code = *first; code <= *last; ++code) {
    if (detail::is_character(code) || first == last) characters.push_back(code);
  }
}

std::vector<char32_t> parse_unicodes(const std::vector<std::string>& lists) {
  constexpr const char* separators = ",;: \t\r\n";
  std::vector<char32_t> characters;
  for (const std::string& list : lists) {
    for (std::size_t end = 0;;) {
      const std::size_t start = list.find_first_not_of(separators, end);
      if (start == std::string::npos) break;
      end = list.find_first_of(separators, start);
      const std::string word = list.substr(start, end - start);
      if (detail::lower_case(word) != "unicode-range") add_range(characters, word);
    }
  }
  return characters;
}

std::string gather_text(const Arguments& arguments) {
  std::string text;
  for (const std::string& more : arguments.texts) text += more;
  for (const std::string& file : arguments.text_files) {
    const std::string bytes = read_text_file(file, arguments.read.limits);
    text += require(detail::read_text(bytes, warnings_for(file)), file);
  }
  return text;
}

}  // namespace

int subset(const Arguments& arguments) {
  if (arguments.texts.empty() && arguments.text_files.empty() && arguments.unicodes.empty() &&
      arguments.glyphs.empty()) {
    usage_error("subset needs --text, --text-file, --unicodes or --glyphs");
  }
  std::vector<std::string> inputs = arguments.text_files;
  inputs.insert(inputs.end(), arguments.after.begin(), arguments.after.end());
  inputs.push_back(arguments.input);
  require_one_standard_input(inputs);
  for (const std::string& earlier : arguments.after) {
    if (is_same_file(earlier, arguments.output))
      usage_error(
          "OUT would replace '" + earlier +
          "', but the new part only adds to it; write another file, and join the two with merge");
  }
  const WriteOptions writing = write_options(arguments);
  SubsetOptions options = {.text = gather_text(arguments),
                           .characters = parse_unicodes(arguments.unicodes),
                           .glyphs = arguments.glyphs,
                           .modes = arguments.modes,
                           .skip_missing = arguments.skip_missing,
                           .lossy = arguments.lossy,
                           .on_note = warnings_for(arguments.input),
                           .widths_only = arguments.widths_only};
  std::optional<FontResource> had;
  if (!arguments.after.empty()) {
    had = read_parts(arguments.after, {.limits = arguments.read.limits});
    options.after = require(Metrics::of(*had), arguments.after[0]);
  }
  NamedInput input(arguments.input, for_one_input(arguments.read));
  FontResource cut =
      require_glyphs(fontwire::subset(input.read_metrics_for(options), options), arguments.input);
  // The sender can do something about parts that disagree, and the receiver cannot.
  if (had)
    require(detail::check_mergeable({*had, cut}, {{arguments.after[0], "the new part"}}),
            arguments.input);
  save(std::move(cut), arguments, writing);
  return 0;
}

}  // namespace cli
