// Writes the contents octets of a value that has no members.
#pragma once

#include <bit>

#include "ber/encode/writer.hpp"
#include "ber/framing.hpp"
#include "values/contents.hpp"

namespace fontwire::detail {

inline std::size_t integer_size(std::int64_t value) {
  const auto magnitude = static_cast<std::uint64_t>(value ^ (value >> 63));
  return static_cast<std::size_t>(std::bit_width(magnitude << 1 | 1) + 7) / 8;
}

inline Cursor put_time(Writer& writer, Cursor at, Bytes time) {
  const auto canonical = canonical_time(time);
  if (!canonical || (writer.der() && leaves_century(time))) writer.reject();
  return writer.put(at, canonical && writer.der() ? Bytes(*canonical) : time);
}

inline Cursor put_bits(Writer& writer, Cursor at, Bits bits) {
  if (!is_valid_bits(bits)) {
    writer.reject();
  } else if (writer.der() && bits.unused != 0) {
    at = writer.put_word(at, last_used_bits(bits), 1);
    bits.bytes = bits.bytes.first(bits.bytes.size() - 1);
  }
  return writer.put_word(writer.put(at, bits.bytes), static_cast<unsigned>(bits.unused), 1);
}

/// Where `type` is a constant, only the code for its kind remains.
FONTWIRE_INLINE inline Cursor put_leaf(Writer& writer, Cursor at, const Type& type,
                                       const std::byte* data) {
  const Kind kind = type.kind;
  if (kind == Kind::integer) {
    const std::int64_t value = integer_at(data, type);
    if (value < type.min || value > type.max) writer.reject();
    return writer.put_word(at, static_cast<std::uint64_t>(value), integer_size(value));
  }
  if (kind == Kind::boolean) return writer.put_word(at, peek<int>(data) != 0 ? 0xFF : 0, 1);
  if (kind == Kind::time) return put_time(writer, at, bytes_at(data));
  if (kind == Kind::bits)
    return put_bits(writer, at, {bytes_at(data), peek<int>(data + spare_offset)});
  if (kind == Kind::oid && !is_valid_oid(bytes_at(data))) writer.reject();
  if (kind == Kind::any && !is_one_value(bytes_at(data))) writer.reject();
  return writer.put(at, bytes_at(data));
}

}  // namespace fontwire::detail
