// How values lie in asn1c's C structures. schema.cpp checks these offsets against its headers.
//
// Every structure ends in a 24-byte _asn_ctx that only asn1c's decoder uses. The arena gives it no
// storage (Type::extent), which saves two fifths of a tree. So structures overlap, and are reached
// as bytes, never as C++ objects.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>

#include "fontwire/detail/address.hpp"
#include "tree/schema.hpp"

namespace fontwire::detail {

template <class T>
void poke(void* at, T value) {
  std::memcpy(at, &value, sizeof(T));
}

// The int after a count is a list's capacity or a BIT STRING's unused bits.
inline constexpr std::size_t spare_offset = count_offset + sizeof(int);
inline constexpr std::size_t largest_count = 0x7FFFFFFE;

inline void set_array(std::byte* data, const void* array, std::size_t count) {
  poke(data, array);
  poke(data + count_offset, static_cast<int>(count));
}

inline void set_list(std::byte* data, const void* array, std::size_t count, std::size_t capacity) {
  set_array(data, array, count);
  poke(data + spare_offset, static_cast<int>(capacity));
}

inline void choose(std::byte* choice, std::size_t index) {
  poke(choice, static_cast<Selector>(index + 1));
}

/// A Cardinal is an unsigned long, which matters where long has 32 bits.
inline std::int64_t integer_at(const std::byte* data, const Type& type) {
  if constexpr (sizeof(long) < sizeof(std::int64_t)) {
    if (type.min >= 0) return static_cast<std::int64_t>(peek<unsigned long>(data));
  }
  return peek<long>(data);
}

/// Null if the member is held through a pointer and absent.
template <class Byte>
Byte* member_at(Byte* parent, const Member& member) {
  return member.indirect ? peek<Byte*>(parent + member.offset) : parent + member.offset;
}

/// A SET's _presence_map holds member 0 in the top bit of its first word.
constexpr unsigned presence_bit(std::size_t index) { return 0x80000000U >> (index % 32); }

inline void mark_presence(std::byte* data, const Type& type, std::size_t index, bool present) {
  if (type.kind != Kind::set) return;
  std::byte* word = data + type.presence_offset + index / 32 * sizeof(unsigned);
  const unsigned others = peek<unsigned>(word) & ~presence_bit(index);
  poke(word, present ? others | presence_bit(index) : others);
}

/// Zeroes a value and marks the required members of its SETs as present.
void blank(std::byte* data, const Type& type) noexcept;

}  // namespace fontwire::detail
