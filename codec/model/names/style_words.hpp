// What a font's words say about its style. Only whole words count, so "Oblivion" is not oblique,
// but they may be run together, as in "SemiBoldCondensed" or "BOLDITALIC".
#pragma once

#include <string_view>

#include "fontwire/fields.hpp"
#include "fontwire/fraction.hpp"

namespace fontwire::detail {

/// Removes the next word from `text`, and returns it. "LMSansDemiCond10" is LM, Sans, Demi and
/// Cond. The result is empty if there is none.
std::string_view take_name_word(std::string_view& text);

FONTWIRE_API Weight weight_from_word(std::string_view word, Weight otherwise = Weight::medium);
FONTWIRE_API Width width_from_name(std::string_view name);
FONTWIRE_API Posture posture_from(const Fraction& italic_angle, std::string_view name);

}  // namespace fontwire::detail
