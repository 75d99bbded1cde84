// The widths by which a substitute is chosen.
#pragma once

#include <optional>
#include <vector>

#include "fontwire/fields.hpp"

namespace fontwire::detail {

/// The space, the lower case of English by how common it is, and a few others.
inline constexpr std::u32string_view common_characters = U" etaoinshrdlcumwfgypbvkjxqz.,TAS0";

/// About how much of a text is this character. Those of other scripts all count alike.
double share_of_text(char32_t character);

/// The characters of the glyphs for which `reference` states an escapement.
FONTWIRE_API std::vector<char32_t> characters_with_widths(const FontReference& reference);

/// Whether a font's description and its left-to-right escapements are all that `reference` asks
/// about. `widths` is the size of characters_with_widths().
FONTWIRE_API bool asks_only_for_widths(const FontReference& reference, std::size_t widths);

}  // namespace fontwire::detail
