#include "formats/markup/xml/element_copy.hpp"

#include <algorithm>

namespace fontwire::detail {
namespace {

// A parser turns the line ends and tabs of an attribute into spaces, and CR anywhere into LF.
void append_escaped(std::string& xml, std::string_view text, bool in_attribute) {
  for (const char c : text) {
    if (c == '<' || c == '>' || c == '&') {
      xml += c == '<' ? "&lt;" : c == '>' ? "&gt;" : "&amp;";
    } else if (c == '\r' || (in_attribute && (c == '"' || c == '\n' || c == '\t'))) {
      xml.append("&#").append(std::to_string(c)).append(";");
    } else {
      xml += c;
    }
  }
}

}  // namespace

std::string qualified(std::string_view prefix, std::string_view name) {
  return std::string(prefix).append(prefix.empty() || name.empty() ? "" : ":").append(name);
}

void append_start_tag(std::string& xml, std::string_view name,
                      std::span<const XmlAttribute> attributes) {
  xml.append("<").append(name);
  for (const XmlAttribute& attribute : attributes) {
    append_escaped(xml.append(" ").append(attribute.name).append("=\""), attribute.value, true);
    xml += '"';
  }
  xml += '>';
}

void append_characters(std::string& xml, std::string_view text) {
  append_escaped(xml, text, false);
}

void inherit_namespaces(std::vector<XmlAttribute>& own, std::span<const XmlAttribute> outer) {
  const auto add = [&](const XmlAttribute& declaration) {
    if (std::ranges::count(own, declaration.name, &XmlAttribute::name) == 0)
      own.push_back(declaration);
  };
  std::ranges::for_each(outer, add);
  add({"xmlns", ""});
}

}  // namespace fontwire::detail
