// XML's <gshapes>, whose content ISO/IEC 9541-3 defines. BER carries the whole element, as UTF-8,
// in the octets of one shape.
#pragma once

#include <optional>
#include <string>

#include "fontwire/fields.hpp"

namespace fontwire::detail {

/// The direct reference of that shape. It is made from a UUID (X.667), so it needs no registration.
ObjectIdentifier xml_shapes_identifier();

/// The element that these shapes carry. Empty unless they are that one shape, and it is
/// well-formed.
std::optional<std::string> xml_of_shapes(List<Shape> shapes);

}  // namespace fontwire::detail
