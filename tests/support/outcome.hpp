// What decoding gave, in a form that can be compared: the value's BER, or the whole error.
#pragma once

#include <string>

#include "ber/decode/machine.hpp"
#include "ber/framing.hpp"
#include "fontwire/decode.hpp"
#include "support/files.hpp"

namespace support {

inline std::string outcome(const fontwire::Error& error) {
  return "error " + std::to_string(static_cast<int>(error.kind)) + "." +
         std::to_string(static_cast<int>(error.code)) + " " + to_string(error);
}

template <class T>
std::string outcome(const T& value) {
  return std::to_string(value.memory_used()) + " bytes for " + encoded(value);
}

template <class T>
std::string whole(fontwire::Bytes input, const fontwire::DecodeOptions& options = {}) {
  const auto value = fontwire::decode<T>(input, options);
  return value ? outcome(*value) : outcome(value.error());
}

/// As whole(), with the fast path switched off.
template <class T>
std::string slowly(fontwire::Bytes input, const fontwire::DecodeOptions& options = {}) {
  T value;
  fontwire::detail::Machine machine(T::type_id, options);
  machine.attach(place_of(value));
  machine.bypass_fast_path();
  const auto status = machine.decode(input);
  return status ? outcome(value) : outcome(status.error());
}

/// Feeds chunks of the sizes that `next_size` gives. Each is a copy that is gone after its call.
template <class NextSize>
fontwire::Result<void> feed_in_pieces(fontwire::PushDecoder& decoder, fontwire::Bytes input,
                                      NextSize next_size) {
  while (!input.empty() && !decoder.stopped()) {
    const fontwire::Bytes part = input.first(std::min<std::size_t>(next_size(), input.size()));
    const std::vector<std::uint8_t> chunk(part.begin(), part.end());
    const auto used = decoder.feed(chunk);
    if (!used) return used.error();
    if (*used != chunk.size() && !decoder.stopped()) {
      fontwire::detail::TrailingBytes rest;
      rest.add(input.subspan(*used));
      return rest.error(decoder.position());
    }
    input = input.subspan(chunk.size());
  }
  return decoder.finish();
}

template <class T, class NextSize>
std::string in_pieces(fontwire::Bytes input, NextSize next_size,
                      const fontwire::DecodeOptions& options = {}) {
  fontwire::Decoder<T> decoder(options);
  const auto status = feed_in_pieces(decoder, input, next_size);
  return status ? outcome(decoder.value()) : outcome(status.error());
}

}  // namespace support
