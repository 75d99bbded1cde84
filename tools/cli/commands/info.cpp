#include <algorithm>

#include "input.hpp"
#include "output.hpp"
#include "reports.hpp"

namespace cli {
namespace {

using namespace fontwire;

Summary summary_of_profile(NamedInput& input, const std::vector<ProfileFont>& fonts,
                           const Limits& limits) {
  const auto number = [](const char* key, auto value) {
    return Fact{key, Fraction(value), std::to_string(value)};
  };
  Summary summary = {
      {{"type", "profile", "ODA document profile"}, number("font_count", fonts.size())}, {}};
  std::vector<Facts>& listed = summary.fonts.emplace();
  const Bytes profile = input.bytes();
  for (const auto& [identifier, precedence, offset] : fonts) {
    Facts& facts = listed.emplace_back(Facts{number("identifier", identifier)});
    if (precedence) facts.push_back(number("precedence", *precedence));
    facts.push_back(number("offset", offset));
    const std::string options = "--offset " + std::to_string(offset) + " --tag 1 --type reference";
    facts.push_back({"read_with", options, options});
    Decoder<FontReference> decoder({.limits = limits, .tag = Tag{1}, .origin = offset});
    const Result<std::size_t> used =
        decoder.feed(profile.subspan(static_cast<std::size_t>(offset)));
    if (!used) {
      facts.push_back({"error", to_string(used.error()), to_string(used.error())});
      continue;
    }
    for (Fact& fact : facts_of(decoder.release().value()).facts) {
      if (fact.key != "type") facts.push_back(std::move(fact));
    }
  }
  return summary;
}

Summary read_summary(const Source& source, const Arguments& arguments, bool alone) {
  NamedInput input(source.file, alone ? arguments.read : for_several_inputs(arguments.read));
  const bool may_fall_back = !arguments.read.type;
  if (const Feed feed = input->feed(may_fall_back); feed && input->type() == ValueType::resource) {
    const Result<FontSummary> read = summarize(feed, input->decode_options());
    if (read) return facts_of(*read);
    if (const auto fonts = input.fonts_if_profile(read.error()))
      return summary_of_profile(input, *fonts, arguments.read.limits);
    input.fall_back_to_reference(read.error());
  }
  return facts_of(input.read());
}

std::string line(const std::string& key, const std::string& shown) {
  constexpr std::size_t column = 20;
  constexpr std::size_t longest = 160;
  std::string label = label_of(key);
  label.resize(std::max(column, label.size() + 1), ' ');
  std::size_t size = std::min(shown.size(), longest);
  while (size < shown.size() && (shown[size] & 0xC0) == 0x80) ++size;  // Not inside a character.
  return label + shown.substr(0, size) + (size < shown.size() ? "...\n" : "\n");
}

std::string as_text(const Summary& summary) {
  std::string text;
  for (const Fact& fact : summary.facts) text += line(fact.key, fact.shown);
  for (const Facts& mode : summary.modes) {
    for (const Fact& fact : mode)
      text += line(fact.key == "name" ? "mode" : "  " + fact.key, fact.shown);
  }
  for (const Facts& font : summary.fonts.value_or(std::vector<Facts>())) {
    for (const Fact& fact : font)
      text += line(fact.key == "identifier" ? "font" : "  " + fact.key, fact.shown);
  }
  return text;
}

int print_several(const std::vector<Source>& sources, const Arguments& arguments) {
  int status = 0;
  std::vector<SummarizedFile> files;
  const char* separator = "";
  for (const Source& source : sources) {
    try {
      files.push_back({source.file, read_summary(source, arguments, false)});
    } catch (const Failure& failure) {
      status = std::max(status, report(failure));
      files.push_back({source.file, failure.error});
      continue;
    }
    if (arguments.json) continue;
    print(std::exchange(separator, "\n") + printable(source.file) + ":\n" +
          as_text(*files.back().summary));
  }
  if (arguments.json) print(to_json(files));
  return status;
}

}  // namespace

int info(const Arguments& arguments) {
  require_one_standard_input(arguments.files);
  const std::vector<Source> sources = list_fonts(arguments);
  if (arguments.files.size() > 1 || !sources[0].named) return print_several(sources, arguments);
  const Summary summary = read_summary(sources[0], arguments, true);
  print(arguments.json ? to_json(summary) : as_text(summary));
  return 0;
}

}  // namespace cli
