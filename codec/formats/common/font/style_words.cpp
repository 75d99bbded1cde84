#include "formats/common/font/style_words.hpp"

#include <algorithm>

#include "base/ascii.hpp"

namespace fontwire::detail {
namespace {

std::string squeezed(std::string_view words) {
  std::string text = lower_case(words);
  std::erase_if(text, [](char c) { return c == ' ' || c == '-' || c == '_' || c == '\t'; });
  return text;
}

// The first entry that occurs in the text, so a longer word comes before a part of it.
template <class Code>
std::optional<Code> first_in(std::string_view words,
                             std::initializer_list<std::pair<std::string_view, Code>> table) {
  const std::string text = squeezed(words);
  for (const auto& [word, code] : table) {
    if (text.find(word) != std::string::npos) return code;
  }
  return std::nullopt;
}

}  // namespace

std::optional<Weight> weight_from_word(std::string_view word) {
  using enum Weight;
  // clang-format off
  return first_in<Weight>(word, {
      {"ultralight", ultra_light}, {"thin", ultra_light}, {"hairline", ultra_light},
      {"extralight", extra_light}, {"semilight", semi_light}, {"demilight", semi_light},
      {"light", light}, {"ultra", ultra_bold}, {"black", ultra_bold}, {"poster", ultra_bold},
      {"extrabold", extra_bold}, {"heavy", extra_bold}, {"semibold", semi_bold},
      {"demi", semi_bold}, {"bold", bold}, {"medium", medium}, {"regular", medium},
      {"normal", medium}, {"roman", medium}, {"book", medium}, {"plain", medium}});
  // clang-format on
}

Width width_from_name(std::string_view name) {
  using enum Width;
  // clang-format off
  return first_in<Width>(name, {
      {"ultracond", ultra_condensed}, {"extracond", extra_condensed},
      {"compressed", extra_condensed}, {"semicond", semi_condensed}, {"second", medium},
      {"cond", condensed}, {"narrow", condensed}, {"ultraexp", ultra_expanded},
      {"extraexp", extra_expanded}, {"semiexp", semi_expanded}, {"expanded", expanded},
      {"extended", expanded}}).value_or(medium);
  // clang-format on
}

Posture posture_from(const Fraction& italic_angle, std::string_view name) {
  using enum Posture;
  const auto named = first_in<Posture>(name, {{"italic", italic_forward},
                                              {"kursiv", italic_forward},
                                              {"obli", oblique_forward},
                                              {"slant", oblique_forward}});
  if (italic_angle == 0) return named.value_or(upright);
  if (italic_angle < 0) return named.value_or(italic_forward);
  return named == oblique_forward ? oblique_backward : italic_backward;
}

}  // namespace fontwire::detail
