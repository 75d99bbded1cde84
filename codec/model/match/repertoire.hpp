// Which glyphs a font has, by its complement (ISO/IEC 9541-1, 8.6.16) and its modes.
#pragma once

#include <unordered_set>

#include "model/match/value_keys.hpp"

namespace fontwire::detail {

using NameSet = std::unordered_set<NameId>;

/// The ids of the global names in `list`, which may be absent.
NameSet names_in(Node list, const ValueKeys& keys);

struct Repertoire {
  Repertoire(const FontResource& font, const ValueKeys& keys);

  NameSet excluded;
  /// `glyphs` and `characters` leave out the excluded glyphs.
  NameSet glyphs;
  std::unordered_set<char32_t> characters;
};

}  // namespace fontwire::detail
