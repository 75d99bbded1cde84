// An element that is not read but passed on, written out again from the parser's events.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace fontwire::detail {

/// A namespace declaration is one too, named "xmlns" or "xmlns:p".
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
