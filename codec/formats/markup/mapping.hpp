// The elements of ISO/IEC 9541-2's XML and SGML, and the fields that they stand for.
#pragma once

#include <array>
#include <string_view>
#include <vector>

#include "tree/schema.hpp"

namespace fontwire::detail {

enum class MarkupSyntax : std::uint8_t { xml, sgml };

struct RootElement {
  TypeId type;
  std::string_view element;
  std::string_view xml_namespace;
  std::string_view public_identifier;
};

/// In the order of ValueType.
inline constexpr std::array<RootElement, 3> root_elements = {{
    {TypeId::font_resource, "fontres", "http://sc34wg2.org/font_resource",
     "-//fontwire//DTD Font Resource//EN"},
    {TypeId::font_attribute_set, "fontset", "http://sc34wg2.org/font_attribute",
     "-//fontwire//DTD Font Attribute Set//EN"},
    {TypeId::structured_name, "strucnm", "http://sc34wg2.org/structured_name",
     "-//fontwire//DTD Structured Name//EN"},
}};

/// Where one field stands in its record's element.
struct Slot {
  /// Empty if the value stands bare, known only by its position.
  std::string_view element;
  const Member* member = nullptr;
  std::size_t index = 0;
  /// The flattened member that holds the field, if the record does not hold it itself.
  std::optional<std::size_t> holder = {};
  /// The field is a list, and each item has an `element` of its own.
  bool repeated = false;
  /// A plain rational for which the 1991 DTD has `relr`.
  bool relative_in_sgml = false;
};

struct Layout {
  std::vector<Slot> slots;
  /// Some slot has no element, so the order is fixed.
  bool positional = false;
};

/// For a record type that has no value_element().
const Layout& layout_of(TypeId record);

/// The element that says what type a value has, such as "relr". Empty for the types that are
/// spelled out inside their field's element.
std::string_view value_element(TypeId type);

/// The element that a slip in the printed schema stands for; any other name as it is.
std::string_view corrected_element(std::string_view name);

/// Our names for what BER lacks: the properties that hold `namencd` and a `plist` among design
/// areas, and the message of the proprietary data that holds a `time` value.
inline constexpr std::string_view name_encoding_property = "NameEncoding";
inline constexpr std::string_view inner_list_property = "List";
inline constexpr std::string_view time_property = "Time";
/// On the description: the text of a time in <dataver> that a UTCTime cannot hold.
inline constexpr std::string_view version_time_property = "VersionTime";

}  // namespace fontwire::detail
