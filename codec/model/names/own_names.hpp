// The names that fontwire gives to things.
// docs/font-import.md lists them for users. Files depend on them, so they never change.
#pragma once

#include <string>
#include <string_view>

namespace fontwire::detail {

inline constexpr std::string_view standard_owner = "ISO/IEC 9541-1//";
inline constexpr std::string_view our_owner = "UNREGISTERED::fontwire//";
/// Starts the name of a folder, such as EscapedGlyphs, whose components are escaped.
inline constexpr std::string_view escaped_mark = "Escaped";

/// The full names of "KERN", of our "Track1" and of our property "Code".
inline std::string standard_name(std::string_view name) {
  return std::string(standard_owner).append(name);
}
inline std::string our_name(std::string_view name) { return std::string(our_owner).append(name); }
inline std::string our_property(std::string_view name) {
  return std::string(our_owner).append("Properties::").append(name);
}

/// On a glyph: a cardinal, an ordered list of several, or false for none.
inline constexpr std::string_view characters_property = "Char";
/// On a glyph: its code in the source's own encoding, as a cardinal.
inline constexpr std::string_view code_property = "Code";

}  // namespace fontwire::detail
