// The properties that the second edition added (ISO/IEC 9541-1, 8.9 and 8.10), and the names of the
// design groups (annex A). BER has no tags for those properties, so they are stored among the
// non-ISO ones under their standard names. A property that lacks its documented layout reads as
// absent here, but stays in the value and is encoded unchanged.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "fontwire/names.hpp"

namespace fontwire {

/// FILLRATIO: how black one typical glyph is, in thousandths.
struct FillRatio {
  Text glyph;
  Rational ratio;
};

/// DSNAREA, the frame in which a set of glyphs is designed, or AVRLEN, their average box.
struct GlyphSetSize {
  Text glyph_set;
  RelRational height;
  RelRational width;
};

/// Names are in their resolved string form.
struct AddedDescription {
  std::optional<std::uint32_t> vertical_units;
  std::optional<std::uint32_t> horizontal_units;
  std::vector<FillRatio> fill_ratios;
  std::vector<GlyphSetSize> design_areas;
  std::optional<std::string> typeface_class;
  std::optional<std::string> kind;
  std::optional<std::string> serif_style;
};

/// GENKENDOT: an emphasis dot.
struct Kendot {
  std::optional<RelRational> offset_x;
  std::optional<RelRational> offset_y;
  std::optional<RelRational> thickness;
  std::optional<std::string> shape;
};

struct InterlinearLength {
  bool relative = false;  ///< RELATIVE to the parent object, not ABS.
  RelRational amount;
};

/// ILCOBJ: ruby and other objects set between lines or characters.
struct InterlinearObject {
  std::optional<std::string> type;
  std::optional<InterlinearLength> font_size;
  std::optional<std::string> typeface;
  std::optional<std::uint32_t> rotation;
  std::optional<InterlinearLength> writing_offset;
  std::optional<std::string> formatting;  ///< HEAD, CENTER, TAIL or JUSTIFICATION.
  std::optional<InterlinearLength> line_offset;
};

struct AddedMode {
  std::vector<GlyphSetSize> average_lengths;
  std::optional<Kendot> kendot;
  std::vector<InterlinearObject> interlinear_objects;
};

/// From the properties() of a description or a mode, of a resource or a reference.
FONTWIRE_API AddedDescription added_description(List<Property> properties, const NameTable& names);
FONTWIRE_API AddedMode added_mode(List<Property> properties, const NameTable& names);

/// As in "serifs / legibility / rounded (traditional)". A level of 0 is left out, and one without
/// a known name appears as its number.
FONTWIRE_API std::string to_string(DesignGroup group);

namespace detail {
/// Our property LineGap, among the properties of a mode.
FONTWIRE_API std::optional<RelRational> line_gap_of(List<Property> properties,
                                                    const NameTable& names);
/// Our properties Language, Features and Variations, among those of a description, each with its
/// text.
FONTWIRE_API std::vector<std::pair<std::string, std::string>> import_choices_of(
    List<Property> properties, const NameTable& names);
}  // namespace detail

}  // namespace fontwire
