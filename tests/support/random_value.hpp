// Valid values drawn from the schema tables.
#pragma once

#include <functional>

#include "fontwire/fields.hpp"
#include "support/choices.hpp"

namespace support {

struct Shape {
  /// About how many optional members and list items a value may have.
  int budget = 400;
  /// Strings hold any bytes. Otherwise letters and digits that their type allows.
  bool any_bytes = true;
  /// Only values on which other ASN.1 tools agree: times in DER's form, unused bits zero, no
  /// DEFAULT written out, numbers within a 32-bit long, and definite lengths inside shapes.
  bool plain = false;
  /// Every field that one published text requires is there.
  bool expected_fields = false;
  /// How deep property lists may nest.
  int recursion = 3;
  /// Numbers below 5, or else of every size.
  bool small_numbers = false;
  /// Fills in each global name, given the type that holds it. If empty, names are random too.
  std::function<void(fontwire::GlobalNameEditor, fontwire::detail::TypeId)> name = {};
};

/// Fills a blank value.
void fill(fontwire::detail::Place place, Choices& choices, const Shape& shape = {});

template <class T>
T random_value(Choices& choices, const Shape& shape = {}) {
  T value;
  fill(place_of(value), choices, shape);
  return value;
}

}  // namespace support
