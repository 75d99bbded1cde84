#include "formats/markup/xml/shapes.hpp"

#include <algorithm>

#include "base/raise.hpp"
#include "base/utf8.hpp"
#include "formats/markup/read/tag_cursor.hpp"
#include "tree/schema.hpp"

namespace fontwire::detail {
namespace {

// Only the parser's own copy is written, so that no bytes from a file can become other markup.
std::string copy_of(std::string_view element) {
  const std::string document = std::string("<fontres>").append(element).append("</fontres>");
  const std::unique_ptr<TagSource> source = open_xml(document, 1);
  TagCursor tags(*source);
  tags.open("fontres");
  if (!tags.at("gshapes")) tags.expected("<gshapes>");
  std::string copy = tags.take_copied();
  tags.close();
  source->finish();
  return copy;
}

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

ObjectIdentifier xml_shapes_identifier() {
  return ObjectIdentifier::parse("2.25.315317870341806032278136134322924212497").value();
}

std::optional<std::string> xml_of_shapes(List<Shape> shapes) {
  if (shapes.size() != 1 || shapes[0].direct_reference() != xml_shapes_identifier())
    return std::nullopt;
  const Node shape = node_of(shapes[0]);
  const Node octets = child(child(shape, field::encoding), field::octet_aligned);
  if (!octets || child(shape, field::indirect_reference) ||
      child(shape, field::data_value_descriptor) || !is_utf8(load_bytes(octets).chars())) {
    return std::nullopt;
  }
  Result<std::string> copy = guarded([&] { return copy_of(load_bytes(octets).chars()); });
  if (!copy && copy.error().kind == ErrorKind::out_of_memory) throw std::bad_alloc();
  return copy ? std::optional(*std::move(copy)) : std::nullopt;
}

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
