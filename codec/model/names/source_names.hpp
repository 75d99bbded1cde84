// Makes the names that a font file gives into legal, distinct components, and back.
#pragma once

#include <string>
#include <string_view>
#include <unordered_map>

#include "fontwire/export.h"
#include "values/name_parts.hpp"

namespace fontwire::detail {

/// "-XX" for each hyphen and each byte that a component may not hold there.
FONTWIRE_API std::string escape_component(std::string_view name);
FONTWIRE_API std::string unescape_component(std::string_view component);
/// Whether this is one of our folders whose components are escaped.
bool is_escaped_folder(const NameParts& folder);
/// Whether a source's glyph name fits the 100 characters of an object name.
FONTWIRE_API bool fits_glyph_name(std::string_view name);
/// The same for a font's name, which may also name its glyph collection.
FONTWIRE_API bool fits_font_name(std::string_view name);

/// Makes repeated glyph names distinct: the second "A" becomes "A.2".
class FONTWIRE_API DistinctNames {
 public:
  std::string take(std::string_view name);

 private:
  std::unordered_map<std::string, std::size_t> uses_;
};

}  // namespace fontwire::detail
