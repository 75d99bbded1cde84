// What ranks a font beyond its differences from a reference: how near its family is to the wanted
// one, and how regular it is where the reference is silent. docs/choosing.md has the order.
#pragma once

#include "fontwire/match.hpp"

namespace fontwire::detail {

Preference preference_for(const FontReference& reference, const FontResource& font,
                          bool states_widths);

}  // namespace fontwire::detail
