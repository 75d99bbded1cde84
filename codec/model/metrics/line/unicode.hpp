// What setting a line needs to know of Unicode: the kinds of character, and which characters a font
// sets a letter and its marks with.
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

  /// It belongs with the character before it: a mark, or the vowel or end of a Hangul syllable.
  [[nodiscard]] bool combines() const { return (flags & 1) != 0; }
  [[nodiscard]] bool takes_no_room() const { return (flags & 2) != 0; }
  /// Such as a soft hyphen, a zero-width space or a variation selector.
  [[nodiscard]] bool is_invisible() const { return (flags & 4) != 0; }
  [[nodiscard]] bool needs_shaper() const { return (flags & 8) != 0; }
};

CharacterKind kind_of(char32_t character);

/// Canonical composition of two characters, and its reverse. Characters that normalisation never
/// produces, such as the ohm sign, have no parts here.
std::optional<char32_t> compose(char32_t first, char32_t second);
std::optional<std::pair<char32_t, char32_t>> decompose(char32_t whole);
/// Whether it is the first part of any composition, and whether the second.
bool starts_composition(char32_t character);
bool ends_composition(char32_t character);

/// So that the work for one letter is bounded. Unicode's stream-safe text has at most 30 marks.
inline constexpr std::size_t longest_cluster = 32;

/// Takes a character and those that combine with it from the front of `utf8`, which stays at the
/// first byte that is not UTF-8. An invisible character is a cluster of its own.
std::u32string take_cluster(std::string_view& utf8);

/// The most composed spelling of `cluster` for which `has` is true of every character. It is the
/// same for composed and decomposed text. If there is none, Unicode's composed form.
std::u32string spell(const std::u32string& cluster, const std::function<bool(char32_t)>& has);

/// Unicode's composed form.
inline std::u32string composed(const std::u32string& cluster) {
  return spell(cluster, [](char32_t /*character*/) { return true; });
}

}  // namespace fontwire::detail
