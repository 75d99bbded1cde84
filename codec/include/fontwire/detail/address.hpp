// Not for direct use: reading asn1c's structures at offsets that are known when compiling, so that
// a getter is a load and a test. tree/layout.hpp describes the structures.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>

#include "fontwire/detail/node.hpp"

namespace fontwire::detail {

template <class T>
T peek(const void* at) {
  T value = {};
  std::memcpy(&value, at, sizeof(T));
  return value;
}

/// Picks `narrow` where pointers and longs have 32 bits, `wide` where both have 64, and `mixed`
/// where only pointers do, as on Windows.
constexpr std::size_t offset(std::size_t narrow, std::size_t wide, std::size_t mixed) {
  return sizeof(void*) == 4 ? narrow : sizeof(long) == 8 ? wide : mixed;
}

// A CHOICE starts with an enumeration, which some controllers keep in one byte.
enum Alternative { no_alternative };
using Selector = std::underlying_type_t<Alternative>;

/// One more than the index of a CHOICE's alternative; 0 if it has none.
inline std::size_t chosen_at(const std::byte* data) { return peek<Selector>(data); }

// Strings and lists both start with a pointer and an int count.
inline constexpr std::size_t count_offset = sizeof(void*);

inline std::size_t count_at(const std::byte* data) {
  return static_cast<std::size_t>(peek<int>(data + count_offset));
}

inline Bytes bytes_at(const std::byte* data) { return {peek<const void*>(data), count_at(data)}; }

inline std::byte* const* items_at(const std::byte* data) { return peek<std::byte* const*>(data); }

/// The denominator is held through a pointer that follows the numerator.
template <class Value>
Value rational_at(const std::byte* data) {
  Value value = peek<long>(data);
  if (const auto* below = peek<const std::byte*>(data + sizeof(void*))) {
    value.denominator = peek<long>(below);
  }
  return value;
}

/// A large font's glyphs are not in the CPU cache, but mostly lie in order in memory. This
/// prefetches the glyph about ten places from `glyph`. `direction` is 1 for a forward walk and -1
/// for a backward one.
[[gnu::always_inline]] inline void prefetch_glyphs([[maybe_unused]] const std::byte* glyph,
                                                   [[maybe_unused]] std::intptr_t direction) {
#ifdef __GNUC__
  constexpr std::intptr_t lead = 4096;
  constexpr std::intptr_t line_size = 64;
  constexpr std::intptr_t lines_per_glyph = 7;
#pragma GCC unroll 7
  for (std::intptr_t line = 0; line < lines_per_glyph; ++line) {
    const auto distance = static_cast<std::uintptr_t>(direction * (lead + line * line_size));
    const std::uintptr_t address = reinterpret_cast<std::uintptr_t>(glyph) + distance;
    // NOLINTNEXTLINE(performance-no-int-to-ptr): the address may lie outside the arena.
    __builtin_prefetch(reinterpret_cast<const void*>(address));
  }
#endif
}

/// Where a value lies, on the way from a view to one of its fields. The members of an absent value
/// are absent.
class Address {
 public:
  /// For a view's own value, which is never absent.
  static Address of(Node node) { return {node.data, true}; }

  [[nodiscard]] Address embedded(std::size_t offset) const {
    return {present_ ? data_ + offset : nullptr, present_};
  }
  [[nodiscard]] Address pointed_to(std::size_t offset) const {
    const std::byte* member = present_ ? peek<const std::byte*>(data_ + offset) : nullptr;
    return {member, member != nullptr};
  }
  /// One more than the index of a CHOICE's alternative; 0 if it has none.
  [[nodiscard]] int chosen() const { return present_ ? static_cast<int>(chosen_at(data_)) : 0; }
  /// The CHOICE itself, if it holds that alternative.
  [[nodiscard]] Address if_chosen(int index) const {
    return chosen() == index + 1 ? *this : Address(nullptr, false);
  }
  [[nodiscard]] Node as(TypeId type) const { return {data_, type}; }

 private:
  Address(const std::byte* data, bool present) : data_(data), present_(present) {}

  const std::byte* data_;
  bool present_;  // separate from the pointer, so that the compiler can often drop the test
};

}  // namespace fontwire::detail
