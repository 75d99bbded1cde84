#include "formats/markup/xml/shapes.hpp"

#include "base/raise.hpp"
#include "base/utf8.hpp"
#include "formats/markup/xml/xml_source.hpp"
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

}  // namespace fontwire::detail
