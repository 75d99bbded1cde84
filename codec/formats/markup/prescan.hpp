// What is found in a document before a parser gets it.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "formats/markup/mapping.hpp"

namespace fontwire::detail {

/// Tells XML from SGML by how a document starts. Empty if `text` is not markup.
std::optional<MarkupSyntax> markup_syntax(std::string_view text);

/// Where the XML declaration ends, or 0 if there is none. Blank lines may come before it.
std::size_t xml_declaration_end(std::string_view text);
/// The encoding that the XML declaration names, if any.
std::string_view declared_encoding(std::string_view text);

/// The start of an XML document, up to the last processing instruction in its DTD. In those, the
/// characters that could start a literal or a comment, or end the DTD, are replaced, since libxml2
/// 2.9 would take them for that.
std::string with_plain_instructions(std::string_view text);

/// Where a document's own SGML declaration ends, or 0 if it has none. The parser is never given
/// that declaration, since it could lift our limits.
std::size_t sgml_declaration_end(std::string_view text);

/// The content of <gshapes> belongs to ISO/IEC 9541-3, whose elements our DTD does not have. This
/// gives the SGML document with only the line ends of that content, or nothing if it has none.
std::optional<std::string> without_shapes(std::string_view text);

}  // namespace fontwire::detail
