// Filling in a new glyph, for the builder and for edits.
#pragma once

#include <span>

#include "fontwire/builder.hpp"

namespace fontwire::detail {

void write_metrics(GlyphEditor glyph, Direction direction, const RelRational& advance,
                   const Box& box);

/// Whether a glyph of that short name stands for `characters` without a Char property.
bool implies_characters(std::string_view name, std::span<const char32_t> characters);
/// Writes `characters` as the value of our property Char.
void write_characters(PropertyEditor property, std::span<const char32_t> characters);

}  // namespace fontwire::detail
