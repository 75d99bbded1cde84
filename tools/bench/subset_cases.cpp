// Subsets for a page of text: from a font's bytes, and from an index that a server holds.
#include <set>

#include "base/utf8.hpp"
#include "bench.hpp"
#include "support/files.hpp"

namespace bench {
namespace {

using namespace fontwire;

/// The first `most` different characters of a text, apart from its line ends.
std::string distinct_characters(std::string_view text, std::size_t most) {
  std::set<char32_t> seen;
  std::string line;
  while (const auto character = detail::take_utf8(text)) {
    if (*character != '\n' && seen.size() < most && seen.insert(*character).second)
      detail::append_utf8(line, *character);
  }
  return line;
}

/// The size of the subset's encoding, once it has been seen to measure as the whole font does.
std::size_t checked_size(const Metrics& whole, const std::string& text) {
  const FontResource part = subset(whole, {.text = text}).value();
  const Metrics metrics = Metrics::of(part).value();
  std::string line = text;
  std::erase(line, '\n');
  for (const ModeMetrics& mode : whole.modes()) {
    require(
        metrics.mode(mode.name()).value().measure(line)->advance() == mode.measure(line)->advance(),
        "a subset's line");
  }
  return encoded_size(part).value();
}

}  // namespace

void add_subset_cases(const Workload& workload) {
  std::filesystem::path file = workload.file;
  const std::string page = support::read_file(file.replace_extension(".txt"));
  const std::string hundred = distinct_characters(page, 100);
  const Metrics held = Metrics::decode(workload.bytes).value();
  const auto cut = [&held](const std::string& text) {
    return [text, size = checked_size(held, text)](const Metrics& font) {
      return encode(subset(font, {.text = text}).value())->size() == size;
    };
  };
  add_case(workload.name + "/subset_from_bytes",
           [&workload, right = cut(page)] { return right(*Metrics::decode(workload.bytes)); });
  add_case(workload.name + "/subset_page", [held, right = cut(page)] { return right(held); });
  add_case(workload.name + "/subset_hundred", [held, right = cut(hundred)] { return right(held); });
}

}  // namespace bench
