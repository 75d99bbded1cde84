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

/// For UTF-8. Empty for an input with an error, and for some valid ones that are rare.
std::optional<Document> read_json_quickly(std::string_view text, const ReadOptions& options);
/// For any UTF-8; raises errors with their line and field.
Document read_json_exactly(std::string_view text, const ReadOptions& options);

Document read_json(Bytes input, const ReadOptions& options, Remarks& remarks);
void write_json(const Owner& value, Output& output, Remarks& remarks);

}  // namespace fontwire::detail
