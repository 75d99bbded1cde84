// Random fonts whose names come from so few that they meet: glyphs share names and characters,
// pairs and ligatures find their glyphs, and one name has several spellings.
#pragma once

#include <string>

#include "fontwire/fields.hpp"
#include "support/choices.hpp"

namespace support {

/// About one in five has a name that cannot be indexed.
fontwire::FontResource tangled_font(Choices& choices);

/// The font with each of its first few glyphs several times more. Most copies differ only in the
/// last letter of their name and in their advance.
fontwire::FontResource with_repeats(fontwire::FontResource font, Choices& choices);
/// With a byte changed, added or lost, or cut short.
std::string damaged(std::string bytes, Choices& choices);

}  // namespace support
