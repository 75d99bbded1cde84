// What setting a line needs to know of Unicode's characters.
#pragma once

#include <cstdint>
#include <optional>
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

}  // namespace fontwire::detail
