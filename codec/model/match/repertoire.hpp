// Which glyphs a font has, by its complement (ISO/IEC 9541-1, 8.6.16) and its modes.
#pragma once

#include "base/containers.hpp"
#include "model/match/value_keys.hpp"

namespace fontwire::detail {

using NameSet = HashSet<NameId>;

/// The ids of the global names in `list`, which may be absent.
NameSet names_in(Node list, const ValueKeys& keys);

struct Repertoire {
  Repertoire(const FontResource& font, const ValueKeys& keys);

  NameSet excluded;
  /// `glyphs` and `characters` leave out the excluded glyphs.
  NameSet glyphs;
  HashSet<char32_t> characters;
};

}  // namespace fontwire::detail
