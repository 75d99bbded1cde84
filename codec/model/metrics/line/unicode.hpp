// What setting a line needs to know of Unicode: the kinds of character, and how to compose or
// decompose a letter and its marks into characters that the font has.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string_view>
#include <utility>

#include "base/character_set.hpp"
#include "base/containers.hpp"
#include "fontwire/export.h"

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

FONTWIRE_API CharacterKind kind_of(char32_t character);
CharacterSet invisible_characters();

/// The lower case of its upper case, which is one character for letters that differ only in case.
char32_t fold_case(char32_t character);

/// The four letters of an ISO 15924 code, the first in the high byte.
using ScriptTag = std::uint32_t;
/// That of digits, punctuation, most marks and private use.
inline constexpr ScriptTag no_script = 0x5A797979;      // Zyyy
inline constexpr ScriptTag hangul_script = 0x48616E67;  // Hang
FONTWIRE_API ScriptTag script_of(char32_t character);
/// That of the first character that has one, as HarfBuzz guesses it.
ScriptTag script_of_line(std::string_view utf8);

/// Canonical composition of two characters, and its reverse. Characters that normalisation never
/// produces, such as the ohm sign, are not decomposed.
std::optional<char32_t> compose(char32_t first, char32_t second);
FONTWIRE_API std::optional<std::pair<char32_t, char32_t>> decompose(char32_t whole);
/// Whether `character` is the first part (starts) or the second part (ends) of any composition.
bool starts_composition(char32_t character);
FONTWIRE_API bool ends_composition(char32_t character);

/// This limit bounds the work for one letter. Unicode's stream-safe text has at most 30 marks.
inline constexpr std::size_t longest_cluster = 32;

/// Removes a character and its combining characters from the front of `utf8`, and returns them. It
/// stops before invalid UTF-8. An invisible character is a cluster of its own.
U32String take_cluster(std::string_view& utf8);

/// The most composed spelling of `cluster` for which `has` is true of every character. Composed and
/// decomposed text give the same result. If no spelling fits, returns `cluster` if that fits, then
/// tries what HarfBuzz sets for a character that the font lacks, and otherwise returns a spelling
/// that does not fit.
U32String spell(const U32String& cluster, const std::function<bool(char32_t)>& has);

/// What HarfBuzz makes of a cluster that is not one character of the font. It finds fewer spellings
/// than spell() does, and beside a variation selector it `decomposes` nothing.
U32String spell_as_harfbuzz(const U32String& cluster, const std::function<bool(char32_t)>& has,
                            bool decomposes = true);

/// Whether spell() may set other characters for this one, which are not its composed or decomposed
/// form in every text: a space of a fixed width, the non-breaking hyphen, SARA AM, or a character
/// that normalisation replaces.
FONTWIRE_API bool may_be_replaced(char32_t character);

/// A share of the advance of the character `model`, or of the em if that is 0.
struct SpaceWidth {
  char32_t model = 0;
  int numerator = 1;
  int denominator = 1;
};

inline constexpr std::u32string_view spaces_of_fixed_width =
    U"\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200A\u202F\u205F\u3000";

inline bool is_space(char32_t character) {
  return character == ' ' || character == 0xA0 ||
         spaces_of_fixed_width.find(character) != std::u32string_view::npos;
}

/// The width that HarfBuzz gives a space of a fixed width, or the no-break space, if the font lacks
/// it. Empty for any other character.
FONTWIRE_API std::optional<SpaceWidth> width_of_space(char32_t character,
                                                      const std::function<bool(char32_t)>& has);

/// Unicode's composed form.
inline U32String composed(const U32String& cluster) {
  return spell(cluster, [](char32_t /*character*/) { return true; });
}

}  // namespace fontwire::detail
