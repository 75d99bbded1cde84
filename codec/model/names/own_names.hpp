// The names that fontwire defines, and functions that turn the names in a source font file into
// legal, distinct components of structured names.
#pragma once

#include <array>
#include <string>
#include <string_view>

#include "base/containers.hpp"
#include "fontwire/export.h"
#include "values/name_parts.hpp"

namespace fontwire::detail {

inline constexpr std::string_view standard_owner = "ISO/IEC 9541-1//";
inline constexpr std::string_view our_owner = "UNREGISTERED::fontwire//";
/// Starts the name of a folder, such as EscapedGlyphs, whose components are escaped.
inline constexpr std::string_view escaped_mark = "Escaped";

/// Full names for a standard name ("KERN"), one of ours ("Track1") and a property of ours ("Code").
inline std::string standard_name(std::string_view name) {
  return std::string(standard_owner).append(name);
}
inline std::string our_name(std::string_view name) { return std::string(our_owner).append(name); }
inline std::string our_property(std::string_view name) {
  return std::string(our_owner).append("Properties::").append(name);
}

/// On a glyph: its characters, as a cardinal, an ordered list of several, or false for none.
inline constexpr std::string_view characters_property = "Char";
/// On a glyph: its code in the source's own encoding, as a cardinal.
inline constexpr std::string_view code_property = "Code";
/// On a glyph: its further codes, as an ordered list of cardinals.
inline constexpr std::string_view more_codes_property = "MoreCodes";
/// On a glyph: its bitmap, top row first. Rows are whole bytes, leftmost dot in the high bit.
inline constexpr std::string_view dots_property = "Dots";
/// On a glyph, or on a mode for all its glyphs: the bitmap's DotBox. Defaults to the extents.
inline constexpr std::string_view box_property = "DotBox";
/// On the description: the width of a dot over its height, as a rational. Absent if square.
inline constexpr std::string_view dot_aspect_property = "DotAspect";
/// On a mode: the room between two lines, beyond its line spacing, as a relative rational.
inline constexpr std::string_view line_gap_property = "LineGap";
/// On a glyph, from BDF.
inline constexpr std::string_view other_code_property = "OtherCode";
inline constexpr std::string_view attributes_property = "Attributes";
inline constexpr std::string_view source_name_property = "SourceName";
/// On a glyph, from AFM: the name and offset of each glyph that it is made of.
inline constexpr std::string_view composite_property = "Composite";

/// On a resource or a reference: a PartMark, and a SessionMark.
inline constexpr std::string_view part_property = "Part";
inline constexpr std::string_view session_property = "Session";
/// On a resource or a reference: LeftOutRules.
inline constexpr std::string_view left_out_property = "LeftOut";
/// On the description, as text: the choices with which an OpenType font was imported.
inline constexpr std::array<std::string_view, 3> choice_properties = {"Language", "Features",
                                                                      "Variations"};
/// On a font's description, as a list of texts: the other names of its family.
inline constexpr std::string_view other_families_property = "OtherFamilies";
/// On a reference's description, as a list of texts: the families that may stand in for its own.
inline constexpr std::string_view alike_families_property = "AlikeFamilies";
/// On the description, as text: the source's own word for the weight.
inline constexpr std::string_view weight_property = "WeightName";
/// On the description, as a cardinal: the weight from 1 to 1,000, as OpenType counts it.
inline constexpr std::string_view weight_class_property = "WeightClass";
/// The properties that say how a file was cut and sent. They are no part of the font's meaning.
inline constexpr std::array marks = {part_property, session_property};

/// our_property() of Char and Composite, spelled out because they are looked for on every glyph.
inline constexpr std::string_view full_characters_property =
    "UNREGISTERED::fontwire//Properties::Char";
inline constexpr std::string_view full_composite_property =
    "UNREGISTERED::fontwire//Properties::Composite";

/// The glyph properties that an import writes only in the nominal mode.
inline constexpr std::array nominal_properties = {
    code_property,        more_codes_property, other_code_property, attributes_property,
    source_name_property, dots_property,       box_property};

/// Writes "-XX", in hexadecimal, for each hyphen and each byte that is illegal at its position.
FONTWIRE_API String escape_component(std::string_view name);
FONTWIRE_API String unescape_component(std::string_view component);
/// Whether this is one of our folders whose components are escaped.
bool is_escaped_folder(const NameParts& folder);
/// Whether a source's glyph name fits the 100 characters of an object name.
FONTWIRE_API bool fits_glyph_name(std::string_view name);
/// Whether a font's name fits an object name, also when it names the font's glyph collection.
FONTWIRE_API bool fits_font_name(std::string_view name);

/// Makes repeated glyph names distinct: the second "A" becomes "A.2".
class FONTWIRE_API DistinctNames {
 public:
  std::string take(std::string_view name);

 private:
  HashMap<String, std::size_t> uses_;
};

}  // namespace fontwire::detail
