// The handle of a resource, reference or name.
#pragma once

#include "base/lazy.hpp"
#include "c/boundary.hpp"
#include "fontwire/names.hpp"

struct fontwire_value : fontwire::c::Handle {
  fontwire_value(fontwire_type kind, std::shared_ptr<const fontwire::detail::Owner> root)
      : type(kind), tree(std::move(root)) {}

  const fontwire_type type;
  /// Of the class that `type` names. Handles that read it later share it.
  const std::shared_ptr<const fontwire::detail::Owner> tree;

  mutable fontwire::detail::LazyMutex mutex;
  fontwire::detail::Lazy<fontwire::NameTable> names;
};

namespace fontwire::c {

template <TopLevel T>
inline constexpr fontwire_type type_code = std::is_same_v<T, FontResource>    ? FONTWIRE_RESOURCE
                                           : std::is_same_v<T, FontReference> ? FONTWIRE_REFERENCE
                                                                              : FONTWIRE_NAME;

template <TopLevel T>
std::unique_ptr<fontwire_value> value_handle(T value) {
  return std::make_unique<fontwire_value>(type_code<T>, std::make_shared<T>(std::move(value)));
}

/// Raises if the value is null or of another type.
template <TopLevel T>
const T& tree_of(const fontwire_value* value) {
  constexpr std::array problems = {"the value is not a resource", "the value is not a reference",
                                   "the value is not a name"};
  require(given(value, "the value").type == type_code<T>, problems[type_code<T>]);
  return static_cast<const T&>(*value->tree);
}

/// The asn1c structure behind a view.
template <class Structure, class View>
const Structure* structure_of(const View& view) {
  return reinterpret_cast<const Structure*>(node_of(view).data);
}

/// The other way. Raises if the structure, which may be the host's, could not be encoded.
detail::Node checked_node(const void* structure, detail::TypeId type);

}  // namespace fontwire::c
