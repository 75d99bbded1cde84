// Filling in a new glyph, for the builder and for edits.
#pragma once

#include <span>

#include "fontwire/builder.hpp"

namespace fontwire::detail {

void write_metrics(GlyphEditor glyph, Direction direction, const RelRational& advance,
                   const Box& box);

/// Whether a glyph of that short name stands for `characters` without saying so.
bool implies_characters(std::string_view name, std::span<const char32_t> characters);
/// The value of our property Char.
void write_characters(PropertyEditor property, std::span<const char32_t> characters);

}  // namespace fontwire::detail
