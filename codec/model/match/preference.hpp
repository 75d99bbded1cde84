// What ranks a font beyond its differences from a reference: how near its family is to the wanted
// one, and how regular it is where the reference is silent. docs/choosing.md has the order.
#pragma once

#include "fontwire/match.hpp"

namespace fontwire::detail {

/// Whether `reference` states a family, and that is one of the names of the font's.
bool has_wanted_family(const FontReference& reference, const FontResource& font);

/// Whether the font has neither the wanted name nor the wanted family. Only then does
/// preference_for() ask what kind of font it is, for which it reads the fields of LEFT-TO-RIGHT.
bool needs_kinship(const FontReference& reference, const FontResource& font);

Preference preference_for(const FontReference& reference, const FontResource& font,
                          bool states_widths);

}  // namespace fontwire::detail
