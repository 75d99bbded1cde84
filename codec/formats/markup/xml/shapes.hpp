// XML's <gshapes>, whose content ISO/IEC 9541-3 defines. BER carries the whole element, as UTF-8,
// in the octets of one shape.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "fontwire/fields.hpp"

namespace fontwire::detail {

/// The direct reference of that shape. It is made from a UUID (X.667), so it needs no registration.
ObjectIdentifier xml_shapes_identifier();

/// The element that these shapes carry. Empty unless they are that one shape, and it is
/// well-formed.
std::optional<std::string> xml_of_shapes(List<Shape> shapes);

/// An attribute of an element that is copied from the parser's events. A namespace declaration is
/// an attribute too, named "xmlns" or "xmlns:p".
struct XmlAttribute {
  std::string name;
  std::string value;
};

/// "p:name", or the name alone.
std::string qualified(std::string_view prefix, std::string_view name);

/// Each appends well-formed markup to `xml`.
void append_start_tag(std::string& xml, std::string_view name,
                      std::span<const XmlAttribute> attributes);
void append_characters(std::string& xml, std::string_view text);

/// Adds the declarations of `outer` that `own` does not replace, so that the element means the same
/// wherever it stands.
void inherit_namespaces(std::vector<XmlAttribute>& own, std::span<const XmlAttribute> outer);

}  // namespace fontwire::detail
