// Our property Part, in which a subset says that it is one, and whether it has all its kerning.
#pragma once

#include <optional>

#include "base/containers.hpp"
#include "model/names/own_properties.hpp"

namespace fontwire::detail {

struct PartMark {
  /// Pairs or ligatures among the file's glyphs may be missing: it is a later part, or a merge with
  /// a gap. A mark that cannot be read counts as this too.
  bool incomplete = false;
  bool widths_only = false;
  /// For an incomplete file: the digests that a mode of a merge can have when no part is missing.
  Set<std::uint64_t> digests = {};
  /// Characters that were asked for. A mode of this file that has no glyph for one of them has none
  /// in the whole font either.
  CharacterSet absent = {};
  /// Whether the file is incomplete by design, as a later part is. `check` then does not warn of
  /// it.
  bool is_later_part = false;

  /// The mark of a resource or a reference. A whole font has none, nor has a part from release 1.1.
  FONTWIRE_API static std::optional<PartMark> of(Node root, const NameTable& names);
  FONTWIRE_API void write_to(Place root, const NameTable& names) const;
};

}  // namespace fontwire::detail
