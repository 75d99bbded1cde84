#include "model/names/style_words.hpp"

#include <algorithm>
#include <optional>

#include "base/ascii.hpp"

namespace fontwire::detail {
namespace {

struct StyleSpelling {
  std::string_view written;
  std::string_view word = written;
};

// Where one spelling starts another, the longer comes first.
// clang-format off
constexpr StyleSpelling style_spellings[] = {
    {"ultra"}, {"extra"}, {"semi"}, {"demi"},
    {"thin"}, {"hairline"}, {"light"}, {"medium"}, {"regular"}, {"normal"}, {"roman"}, {"book"},
    {"plain"}, {"bold"}, {"heavy"}, {"black"}, {"poster"},
    {"condensed"}, {"cond", "condensed"}, {"narrow", "condensed"}, {"compressed"},
    {"expanded"}, {"extended", "expanded"}, {"exp"},
    {"italic"}, {"italique", "italic"}, {"ital", "italic"}, {"kursive", "italic"},
    {"kursiv", "italic"}, {"oblique"}, {"obliq", "oblique"}, {"obli", "oblique"},
    {"slanted", "oblique"}, {"slant", "oblique"}, {"backslanted", "oblique"},
    {"backslant", "oblique"}, {"xbold", "extra bold"}, {"xlight", "extra light"},
    // What may stand beside a style word, and says nothing.
    {"face", "-"}, {"super", "-"}, {"mt", "-"}, {"ita", "-"}, {"it", "-"}};
// clang-format on

// A byte beyond ASCII is part of some letter.
bool is_small(char c) { return is_lower(c) || !is_ascii(c); }

// "semi bold " for "semibold". A word that is not made of style words alone gives only a mark.
std::string spelled_out(std::string_view word) {
  std::string words;
  while (!word.empty()) {
    const auto* found = std::ranges::find_if(style_spellings, [&](const StyleSpelling& spelling) {
      return word.starts_with(spelling.written);
    });
    if (found == std::end(style_spellings)) return "- ";
    words.append(found->word).append(" ");
    word.remove_prefix(found->written.size());
  }
  return words;
}

/// The style words of a name, from which phrases are taken out as they are understood.
class Phrases {
 public:
  explicit Phrases(std::string_view name) {
    while (!name.empty()) text_ += spelled_out(lower_case(take_name_word(name)));
  }

  /// The code of the first entry that occurs.
  template <class Code>
  std::optional<Code> take(std::initializer_list<std::pair<std::string_view, Code>> table) {
    for (const auto& [phrase, code] : table) {
      const std::string spaced = " " + std::string(phrase) + " ";
      std::size_t at = text_.find(spaced);
      if (at == std::string::npos) continue;
      for (; at != std::string::npos; at = text_.find(spaced, at))
        text_.replace(at + 1, phrase.size(), phrase.size(), '-');
      return code;
    }
    return std::nullopt;
  }

  std::optional<Width> take_width() {
    using enum Width;
    // clang-format off
    return take<Width>({
        {"ultra condensed", ultra_condensed}, {"ultra compressed", ultra_condensed},
        {"extra condensed", extra_condensed}, {"compressed", extra_condensed},
        {"semi condensed", semi_condensed}, {"condensed", condensed},
        {"ultra expanded", ultra_expanded}, {"ultra exp", ultra_expanded},
        {"extra expanded", extra_expanded}, {"extra exp", extra_expanded},
        {"semi expanded", semi_expanded}, {"semi exp", semi_expanded}, {"expanded", expanded}});
    // clang-format on
  }

 private:
  std::string text_ = " ";
};

}  // namespace

std::string_view take_name_word(std::string_view& text) {
  while (!text.empty() && !is_upper(text[0]) && !is_small(text[0])) text.remove_prefix(1);
  std::size_t end = 0;
  while (end < text.size() && is_upper(text[end])) ++end;
  if (end > 1 && end < text.size() && is_small(text[end])) {
    --end;
  } else {
    while (end < text.size() && is_small(text[end])) ++end;
  }
  const std::string_view word = text.substr(0, end);
  text.remove_prefix(end);
  return word;
}

Weight weight_from_word(std::string_view word, Weight otherwise) {
  Phrases phrases(word);
  phrases.take_width();  // The "ultra" of "ultra condensed" is no weight.
  using enum Weight;
  // clang-format off
  return phrases.take<Weight>({
      {"ultra light", ultra_light}, {"thin", ultra_light}, {"hairline", ultra_light},
      {"extra light", extra_light}, {"semi light", semi_light}, {"demi light", semi_light},
      {"light", light}, {"ultra", ultra_bold}, {"black", ultra_bold}, {"poster", ultra_bold},
      {"extra bold", extra_bold}, {"heavy", extra_bold}, {"semi bold", semi_bold},
      {"demi", semi_bold}, {"bold", bold}, {"medium", medium}, {"regular", medium},
      {"normal", medium}, {"roman", medium}, {"book", medium}, {"plain", medium}})
      .value_or(otherwise);
  // clang-format on
}

Width width_from_name(std::string_view name) {
  return Phrases(name).take_width().value_or(Width::medium);
}

Posture posture_from(const Fraction& italic_angle, std::string_view name) {
  using enum Posture;
  const auto named =
      Phrases(name).take<Posture>({{"italic", italic_forward}, {"oblique", oblique_forward}});
  if (italic_angle == 0) return named.value_or(upright);
  if (italic_angle < 0) return named.value_or(italic_forward);
  return named == oblique_forward ? oblique_backward : italic_backward;
}

}  // namespace fontwire::detail
