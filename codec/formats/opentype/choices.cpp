#include "formats/opentype/choices.hpp"

#include <algorithm>
#include <cmath>

#include "base/ascii.hpp"
#include "base/raise.hpp"
#include "formats/common/text/lines.hpp"

namespace fontwire::detail::opentype {
namespace {

std::vector<std::string_view> split_at(std::string_view text, std::string_view separators) {
  std::vector<std::string_view> items;
  for (std::size_t start = 0; start <= text.size();) {
    const std::size_t end = std::min(text.find_first_of(separators, start), text.size());
    items.push_back(trim(text.substr(start, end - start)));
    start = end + 1;
  }
  return items;
}

[[noreturn]] void refuse_choice(std::string_view word, const char* reason) {
  raise(ErrorKind::usage, "'" + std::string(word) + "' " + reason);
}

// HarfBuzz takes any text for a language, and would then quietly use none.
hb_language_t parse_language(std::string_view text) {
  const std::vector<std::string_view> parts = split_at(text, "-_");
  const auto is_subtag = [](std::string_view part) {
    return !part.empty() && part.size() <= 12 &&
           std::ranges::all_of(part, [](char c) { return is_letter(c) || is_digit(c); });
  };
  const bool has_language = parts[0] == "x" || (parts[0].size() >= 2 && parts[0].size() <= 3 &&
                                                std::ranges::all_of(parts[0], is_letter));
  if (!has_language || text.size() > 60 || !std::ranges::all_of(parts, is_subtag))
    refuse_choice(text, "is not a language tag such as ko or zh-Hant");
  return hb_language_from_string(text.data(), static_cast<int>(text.size()));
}

/// Calls `parse`, which is one of HarfBuzz's. That cuts a longer tag to four letters without a
/// word.
template <class Item>
bool parse_item(hb_bool_t (*parse)(const char*, int, Item*), std::string_view word, Item& item) {
  const std::string_view name =
      word.substr(std::min(word.find_first_not_of("+-\"' "), word.size()));
  const auto length =
      std::ranges::find_if_not(name, [](char c) { return is_letter(c) || is_digit(c); }) -
      name.begin();
  return length <= 4 && word.size() < 100 &&
         parse(word.data(), static_cast<int>(word.size()), &item) != 0;
}

}  // namespace

std::string tag_text(hb_tag_t tag) {
  std::string text(4, ' ');
  hb_tag_to_string(tag, text.data());
  return printable(trim(text));
}

Choices::Choices(const ReadOptions& options) {
  if (!options.language.empty()) language = parse_language(trim(options.language));
  for (const std::string_view word : split_at(options.features, ",")) {
    hb_feature_t feature = {};
    if (word.empty()) continue;
    if (!parse_item(hb_feature_from_string, word, feature))
      refuse_choice(word, "is not a feature such as tnum, -liga or salt=2");
    if (feature.start != HB_FEATURE_GLOBAL_START || feature.end != HB_FEATURE_GLOBAL_END)
      refuse_choice(word, "has a range, but a feature is chosen for all text in the font");
    features[feature.tag] = feature.value;
  }
  for (const std::string_view word : split_at(options.variations, ",")) {
    hb_variation_t variation = {};
    if (word.empty()) continue;
    if (!parse_item(hb_variation_from_string, word, variation) || !std::isfinite(variation.value))
      refuse_choice(word, "is not the value of an axis, such as wght=550");
    variations[variation.tag] = variation.value;
  }
}

std::array<std::string, 3> Choices::texts() const {
  std::array<std::string, 3> all;
  const auto append = [](std::string& text, const auto& item, auto to_text) {
    std::array<char, 128> buffer = {};
    auto copy = item;
    to_text(&copy, buffer.data(), buffer.size());
    text.append(text.empty() ? "" : ",").append(printable(buffer.data()));
  };
  if (language != HB_LANGUAGE_INVALID) all[0] = hb_language_to_string(language);
  for (const auto& [tag, value] : features)
    append(all[1], hb_feature_t{tag, value, HB_FEATURE_GLOBAL_START, HB_FEATURE_GLOBAL_END},
           hb_feature_to_string);
  for (const auto& [tag, value] : variations)
    append(all[2], hb_variation_t{tag, value}, hb_variation_to_string);
  return all;
}

}  // namespace fontwire::detail::opentype
