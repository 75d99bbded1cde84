// asn1c's own runtime, as a second opinion.
#pragma once

#include <optional>
#include <string>

#include "fontwire/asn1c.hpp"

namespace support {

template <class T>
asn_TYPE_descriptor_t& descriptor() {
  if (std::is_same_v<T, fontwire::FontResource>) return asn_DEF_Fw_Font_Resource;
  return std::is_same_v<T, fontwire::FontReference> ? asn_DEF_Fw_Font_Attribute_Set
                                                    : asn_DEF_Fw_Structured_Name;
}

inline int append_to_string(const void* bytes, std::size_t size, void* text) {
  if (size != 0) static_cast<std::string*>(text)->append(static_cast<const char*>(bytes), size);
  return 0;
}

/// der_encode of our own structure.
template <class T>
std::string asn1c_der(const T& value) {
  std::string bytes;
  void* structure = const_cast<void*>(static_cast<const void*>(fontwire::to_c(value)));
  return der_encode(&descriptor<T>(), structure, append_to_string, &bytes).encoded < 0 ? "failed"
                                                                                       : bytes;
}

/// ber_decode into a structure of asn1c's own, taken in by from_c().
template <class T>
std::optional<T> asn1c_decode(fontwire::Bytes input) {
  using Structure = std::remove_pointer_t<decltype(fontwire::to_c(std::declval<T>()))>;
  void* structure = nullptr;
  asn_codec_ctx_t no_stack_limit = {0};
  const asn_dec_rval_t status =
      ber_decode(&no_stack_limit, &descriptor<T>(), &structure, input.data(), input.size());
  std::optional<T> value;
  if (status.code == RC_OK && status.consumed == input.size()) {
    if (auto copy = fontwire::from_c(*static_cast<Structure*>(structure))) value = *std::move(copy);
  }
  ASN_STRUCT_FREE(descriptor<T>(), structure);
  return value;
}

}  // namespace support
