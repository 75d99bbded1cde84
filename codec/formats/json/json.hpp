// JSON by ITU-T X.697 (JER), with the three additions of docs/text-forms.md.
#pragma once

#include "formats/common/driver.hpp"
#include "tree/schema.hpp"

namespace fontwire::detail {

/// Whether JER writes a string of this type as hexadecimal digits. Besides OCTET STRING, it does
/// so for the types that switch character sets by ISO 2022.
inline bool is_hexadecimal_in_json(TypeId type) {
  return type == TypeId::octet_string || type == TypeId::teletexstring ||
         type == TypeId::videotexstring || type == TypeId::graphicstring ||
         type == TypeId::generalstring || type == TypeId::objectdescriptor;
}

Document read_json(Bytes input, const ReadOptions& options, Remarks& remarks);
void write_json(const Owner& value, Output& output, Remarks& remarks);

}  // namespace fontwire::detail
