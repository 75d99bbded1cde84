// What setting a line needs to know of Unicode: the kinds of character, and how to compose or
// decompose a letter and its marks into characters that the font has.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <utility>

namespace fontwire::detail {

struct CharacterKind {
  std::uint8_t flags;
  std::uint8_t combining_class;

  /// Whether it joins the previous character: a mark, or a Hangul vowel or final consonant.
  [[nodiscard]] bool combines() const { return (flags & 1) != 0; }
  [[nodiscard]] bool takes_no_room() const { return (flags & 2) != 0; }
  /// True of characters such as a soft hyphen, a zero-width space or a variation selector.
  [[nodiscard]] bool is_invisible() const { return (flags & 4) != 0; }
  [[nodiscard]] bool needs_shaper() const { return (flags & 8) != 0; }
};

CharacterKind kind_of(char32_t character);

/// Canonical composition of two characters, and its reverse. Characters that normalisation never
/// produces, such as the ohm sign, are not decomposed.
std::optional<char32_t> compose(char32_t first, char32_t second);
std::optional<std::pair<char32_t, char32_t>> decompose(char32_t whole);
/// Whether `character` is the first part (starts) or the second part (ends) of any composition.
bool starts_composition(char32_t character);
bool ends_composition(char32_t character);

/// This limit bounds the work for one letter. Unicode's stream-safe text has at most 30 marks.
inline constexpr std::size_t longest_cluster = 32;

/// Removes a character and its combining characters from the front of `utf8`, and returns them. It
/// stops before invalid UTF-8. An invisible character is a cluster of its own.
std::u32string take_cluster(std::string_view& utf8);

/// The most composed spelling of `cluster` for which `has` is true of every character. Composed and
/// decomposed text give the same result. If no spelling fits, returns `cluster` if that fits, and
/// otherwise Unicode's composed form.
std::u32string spell(const std::u32string& cluster, const std::function<bool(char32_t)>& has);

/// Unicode's composed form.
inline std::u32string composed(const std::u32string& cluster) {
  return spell(cluster, [](char32_t /*character*/) { return true; });
}

}  // namespace fontwire::detail
