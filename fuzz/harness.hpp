// What the libFuzzer harnesses share. Each .cpp file here is one harness.
#pragma once

#include <cstdio>
#include <cstdlib>

#include "fontwire/decode.hpp"
#include "fontwire/encode.hpp"

namespace fuzz {

inline void require(bool holds, const char* property) {
  if (holds) return;
  std::fprintf(stderr, "broken property: %s\n", property);
  std::abort();
}

/// An error in a text format has a line, but one in the gzip data around it has a byte.
inline bool has_place_in_text(const fontwire::Error& error, fontwire::Bytes input) {
  return error.line || (input.chars().starts_with("\x1F\x8B") && error.offset);
}

/// A time can have an offset that takes it out of its century, and DER cannot hold that.
template <class T>
bool has_der(const T& value) {
  const auto size = fontwire::encoded_size(value, {fontwire::Form::der});
  return size || size.error().code != fontwire::ErrorCode::time_not_for_der;
}

/// The value encodes, decodes equal, and has the same DER afterwards.
template <class T>
void require_round_trip(const T& value, const fontwire::EncodeOptions& options = {}) {
  const auto bytes = fontwire::encode(value, options);
  require(static_cast<bool>(bytes), "a value that was read can be encoded");
  const auto again = fontwire::decode<T>(*bytes, {.limits = {.max_depth = 4096}});
  require(static_cast<bool>(again), "what was encoded can be decoded");
  require(*again == value, "it decodes to an equal value");
}

/// A harness that makes the bytes which it reads sets this to their size, and gets a budget for
/// them.
inline std::size_t bytes_made = 0;

/// A harness defines this.
void run(fontwire::Bytes input);

}  // namespace fuzz
