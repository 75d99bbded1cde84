#include "formats/common/driver.hpp"

#include <array>

namespace fontwire::detail {

std::span<const FormatDriver* const> format_drivers() {
  static constexpr std::array drivers = {
      &opentype_driver, &pcf_driver,  &bdf_driver, &dots_driver,
      &afm_driver,      &json_driver, &xml_driver, &sgml_driver,
  };
  return drivers;
}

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

}  // namespace fontwire::detail
