// Opt-in: from the facade to asn1c's C structures and back. <fontwire/asn1c.h> has the rules.
#pragma once

#include "fontwire/asn1c.h"
#include "fontwire/decode.hpp"
#include "fontwire/encode.hpp"

namespace fontwire {
namespace detail {

template <class T>
FONTWIRE_PER_EXCEPTION_MODE Result<T> from_c(const void* structure) {
  const Node source{static_cast<const std::byte*>(structure), T::type_id};
  if (auto status = validate(source); !status) return std::move(status).error();
  std::optional<T> value = blank_value<T>(nullptr);
  if (!value || !has_memory_for([&] { copy_into(place_of(*value), source); }))
    return out_of_memory();
  return *std::move(value);
}

}  // namespace detail

/// The value's own structure, not a copy. It is valid for as long as a view would be.
inline const Fw_Font_Resource_t* to_c(const FontResource& value) {
  return reinterpret_cast<const Fw_Font_Resource_t*>(node_of(value).data);
}
inline const Fw_Font_Attribute_Set_t* to_c(const FontReference& value) {
  return reinterpret_cast<const Fw_Font_Attribute_Set_t*>(node_of(value).data);
}
inline const Fw_Structured_Name_t* to_c(const StructuredName& value) {
  return reinterpret_cast<const Fw_Structured_Name_t*>(node_of(value).data);
}

/// A checked, deep copy. The structure stays the caller's.
inline Result<FontResource> from_c(const Fw_Font_Resource_t& structure) {
  return detail::from_c<FontResource>(&structure);
}
inline Result<FontReference> from_c(const Fw_Font_Attribute_Set_t& structure) {
  return detail::from_c<FontReference>(&structure);
}
inline Result<StructuredName> from_c(const Fw_Structured_Name_t& structure) {
  return detail::from_c<StructuredName>(&structure);
}

}  // namespace fontwire
