// Encoding a whole value.
#include "fontwire/encode.hpp"

#include "c/handles.hpp"

using namespace fontwire;
using namespace fontwire::c;

fontwire_status fontwire_encode(const fontwire_value* value, fontwire_form form,
                                const fontwire_options* options, void* buffer, size_t capacity,
                                size_t* size, fontwire_error* error) {
  const fontwire_setup setup = setup_of(options);
  return fontwire_encode_with(value, form, &setup, buffer, capacity, size, error);
}

fontwire_status fontwire_encode_with(const fontwire_value* value, fontwire_form form,
                                     const fontwire_setup* setup, void* buffer, size_t capacity,
                                     size_t* size, fontwire_error* error) {
  return run(memory_of(setup, value), error, [&] {
    require(value != nullptr && size != nullptr, "the value or the size is null");
    require(static_cast<unsigned>(form) <= FONTWIRE_STREAM, "no such form");
    const detail::Node root = node_of(*value->tree);
    EncodeOptions chosen = encode_options(setup);
    chosen.form = static_cast<Form>(form);
    if (buffer == nullptr) {
      *size = detail::encoded_size(root, chosen).value();
      return;
    }
    const Result<std::size_t> written =
        detail::encode_into({static_cast<std::uint8_t*>(buffer), capacity}, root, chosen);
    *size = written ? *written : detail::encoded_size(root, chosen).value();
    if (!written) raise(written.error());
  });
}
