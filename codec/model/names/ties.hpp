// The order of a SET OF has no meaning, and DER changes it. So where several items could serve,
// their names or values decide.
#pragma once

#include <tuple>

#include "base/containers.hpp"
#include "fontwire/names.hpp"

namespace fontwire::detail {

/// The lowest wins: the shortest short name, then the first in the alphabet, then a name of the
/// standard, and then the first full name.
using NameRank = std::tuple<std::size_t, String, bool, String>;
NameRank rank_of(const NameTable& names, GlobalName name);

/// The indexes of `modes`: LEFT-TO-RIGHT first, then others that run that way, each by rank.
FONTWIRE_API Vector<std::size_t> by_preference(const NameTable& names, List<Mode> modes);

/// As NameTable::find(), but of several properties with that name, their values decide.
FONTWIRE_API std::optional<Property> find_property(const NameTable& names,
                                                   List<Property> properties,
                                                   std::string_view name);

}  // namespace fontwire::detail
