// The names that fontwire gives to things, and what it reads out of a glyph's name.
// docs/font-import.md lists them for users. Files depend on them, so they never change.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "fontwire/names.hpp"

namespace fontwire::detail {

inline constexpr std::string_view standard_owner = "ISO/IEC 9541-1//";
inline constexpr std::string_view our_owner = "UNREGISTERED::fontwire//";
/// Starts the name of a folder, such as EscapedGlyphs, whose components are escaped.
inline constexpr std::string_view escaped_mark = "Escaped";

/// The full names of "KERN" and of our property "Code".
inline std::string standard_name(std::string_view name) {
  return std::string(standard_owner).append(name);
}
inline std::string our_property(std::string_view name) {
  return std::string(our_owner).append("Properties::").append(name);
}

/// On a glyph: a cardinal, an ordered list of several, or false for none.
inline constexpr std::string_view characters_property = "Char";
/// On a glyph: its code in the source's own encoding, as a cardinal.
inline constexpr std::string_view code_property = "Code";

/// "-XX" for each hyphen and each byte that a component may not hold there.
FONTWIRE_API std::string escape_component(std::string_view name);
FONTWIRE_API std::string unescape_component(std::string_view component);
/// Whether a source's glyph name fits the 100 characters of an object name.
FONTWIRE_API bool fits_glyph_name(std::string_view name);
/// The same for a font's name, which may also name its glyph collection.
FONTWIRE_API bool fits_font_name(std::string_view name);

/// "uni20AC" or "u1F600".
FONTWIRE_API std::string name_for_character(char32_t character);
/// The character of such a name, or of the PostScript name of an ASCII character.
FONTWIRE_API std::optional<char32_t> implied_character(std::string_view name);
/// From the glyph's property if it has one, else from `short_name`.
FONTWIRE_API std::vector<char32_t> characters_of(const NameTable& names, Glyph glyph,
                                                 std::string_view short_name);

/// Makes repeated glyph names distinct: the second "A" becomes "A.2".
class FONTWIRE_API DistinctNames {
 public:
  std::string take(std::string_view name);

 private:
  std::unordered_map<std::string, std::size_t> uses_;
};

}  // namespace fontwire::detail
