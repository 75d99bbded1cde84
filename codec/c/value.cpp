// Whole values: from bytes, and from and to asn1c's structures.
#include "c/handles.hpp"

#include "fontwire/decode.hpp"
#include "fontwire/encode.hpp"

using namespace fontwire;
using namespace fontwire::c;

detail::Node c::checked_node(const void* structure, detail::TypeId type) {
  const detail::Node node{static_cast<const std::byte*>(structure), type};
  detail::validate(node).value();
  return node;
}

fontwire_status fontwire_decode(fontwire_type type, const void* bytes, size_t size,
                                const fontwire_options* options, size_t* used,
                                fontwire_value** value, fontwire_error* error) {
  const fontwire_setup setup = setup_of(options);
  return fontwire_decode_with(type, bytes, size, &setup, used, value, error);
}

fontwire_status fontwire_decode_with(fontwire_type type, const void* bytes, size_t size,
                                     const fontwire_setup* setup, size_t* used,
                                     fontwire_value** value, fontwire_error* error) {
  return run_for(value, memory_of(setup), error, [&] {
    const Bytes input = input_of(bytes, size);
    const DecodeOptions options = decode_options(setup);
    return with_type(type, [&]<class T>() {
      if (used == nullptr) return value_handle(decode<T>(input, options).value());
      Decoder<T> decoder(options);
      *used = decoder.feed(input).value();
      return value_handle(decoder.release().value());
    });
  });
}

const void* fontwire_value_structure(const fontwire_value* value) {
  return value == nullptr ? nullptr : node_of(*value->tree).data;
}

fontwire_status fontwire_value_from_structure(fontwire_type type, const void* structure,
                                              fontwire_value** value, fontwire_error* error) {
  return fontwire_value_from_structure_with(type, structure, nullptr, value, error);
}

fontwire_status fontwire_value_from_structure_with(fontwire_type type, const void* structure,
                                                   const fontwire_setup* setup,
                                                   fontwire_value** value, fontwire_error* error) {
  return run_for(value, memory_of(setup), error, [&] {
    read_sized(setup);
    return with_type(type, [&]<class T>() {
      T copy;
      detail::copy_into(place_of(copy), checked_node(structure, T::type_id));
      return value_handle(std::move(copy));
    });
  });
}

void fontwire_value_free(fontwire_value* value) { delete value; }
