#include "formats/common/driver.hpp"

#include "base/raise.hpp"

namespace fontwire::detail {

const FontResource& require_resource(const Owner& value, std::string_view format) {
  if (node_of(value).type != FontResource::type_id) {
    raise(ErrorKind::unsupported, std::string(format) + " can hold only a font resource");
  }
  return static_cast<const FontResource&>(value);
}

Document blank_document(ValueType type) {
  if (type == ValueType::reference) return FontReference();
  if (type == ValueType::name) return StructuredName();
  return FontResource();
}

Owner& owner_of(Document& document) {
  return std::visit([](Owner& value) -> Owner& { return value; }, document);
}

}  // namespace fontwire::detail
