// What a font's words say about its style. Only whole words count, so "Oblivion" is not oblique,
// but they may be run together, as in "SemiBoldCondensed" or "BOLDITALIC".
#pragma once

#include <string_view>

#include "fontwire/fields.hpp"
#include "fontwire/fraction.hpp"

namespace fontwire::detail {

/// On the description: the source's own word for the weight, as text.
inline constexpr std::string_view weight_property = "WeightName";

Weight weight_from_word(std::string_view word, Weight otherwise = Weight::medium);
Width width_from_name(std::string_view name);
Posture posture_from(const Fraction& italic_angle, std::string_view name);

}  // namespace fontwire::detail
