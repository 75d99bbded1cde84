// How a substitute is ranked: under which entry of Match::distance a difference counts, how much it
// counts, and which widths are compared.
#pragma once

#include <array>
#include <optional>
#include <span>

#include "base/containers.hpp"
#include "fontwire/fields.hpp"
#include "fontwire/fraction.hpp"
#include "tree/schema.hpp"

namespace fontwire::detail {

enum class Rank : std::uint8_t {
  name,
  family,
  coverage,
  mode,
  posture,
  weight,
  width,
  group,
  size,
  metrics,
  other
};

Rank rank_of(const Member& member, Rank outer);

struct Distance {
  Rank rank;
  double amount;
};

/// Between two codes of a posture, and between two of a weight or a width.
double posture_distance(std::int64_t wanted, std::int64_t found);
double step_distance(std::int64_t wanted, std::int64_t found);

/// The distance between the wanted and the found value of the numeric field `member`.
double distance_between(const Fraction& wanted, const Fraction& found, const Member& member,
                        Rank rank, Description font);

/// Adjusts `distance` for a reference that states glyph widths. The widths say more than a width
/// class, a design size, or italic versus oblique, so such differences move to Rank::other.
Distance rerank_given_widths(Distance distance);

/// The space, the English lower-case letters from most to least common, and a few others.
inline constexpr std::u32string_view common_characters = U" etaoinshrdlcumwfgypbvkjxqz.,TAS0";

/// Roughly what share of a typical text each character is. However many rare characters a reference
/// states, together they get only the share that its common_characters leave, or at least 1.5 %.
/// That holds for the rare ones of ASCII, and again for all the others.
class TextShares {
 public:
  /// `stated` are the characters whose widths a reference states.
  explicit TextShares(std::span<const char32_t> stated);

  [[nodiscard]] double of(char32_t character) const;

 private:
  std::array<double, 3> scales_ = {1, 1, 1};  // for common_characters, other ASCII, and the rest
};

/// The characters of the glyphs for which `reference` states an escapement.
FONTWIRE_API Vector<char32_t> characters_with_widths(const FontReference& reference);

/// Whether a font's description and its left-to-right escapements are all that `reference` asks
/// about. `widths` is the size of characters_with_widths().
FONTWIRE_API bool asks_only_for_widths(const FontReference& reference, std::size_t widths);

}  // namespace fontwire::detail
