// Rationals and names make up nearly all of a font. These describe their usual encodings, which
// the fast decoder and encoder handle a word at a time. The tags come from the tables.
#pragma once

#include "tree/constant_tables.hpp"

namespace fontwire::detail {

constexpr bool has_short_tag(const Member& member) {
  return member.wrapper == no_tag && tag_number(member.tag) < 31;
}

/// A rational with no denominator: T L 80 n, then 1 to 4 bytes.
namespace usual_rational {
inline constexpr const Member& numerator = member_v<TypeId::rational, 0>;
inline constexpr const Member& denominator = member_v<TypeId::rational, 1>;
inline constexpr std::uint8_t numerator_tag = first_octet(numerator.tag, false);

constexpr bool fits(const Member& member) {
  return has_short_tag(member) && is_rational(member.type);
}

/// The first four bytes, as a little-endian word.
constexpr std::uint32_t definite_headers(WireTag tag, std::uint32_t n) {
  return (first_octet(tag, true) | 2U << 8 | std::uint32_t{numerator_tag} << 16) + n * 0x01000100;
}
constexpr std::uint32_t indefinite_headers(WireTag tag, std::uint32_t n) {
  return first_octet(tag, true) | 0x80U << 8 | std::uint32_t{numerator_tag} << 16 | n << 24;
}
}  // namespace usual_rational

/// The headers of any one name component of n bytes, as a little-endian word: A0 n+2 1A n
constexpr std::uint64_t usual_component(const Member& member, std::uint64_t n) {
  return (first_octet(member.wrapper, true) | 2U << 8 |
          std::uint64_t{first_octet(member.tag, false)} << 16) +
         n * 0x01000100;
}

/// A prefix index below 128 and one component of n bytes:
/// T n+13  80 01 index  A1 n+8  A2 n+6  30 n+4  A0 n+2  1A n
namespace usual_name {
inline constexpr const Member& prefix = member_v<TypeId::global_name, 0>;
inline constexpr const Member& value = member_v<TypeId::global_name, 1>;
inline constexpr const Member& components = member_v<TypeId::structured_name, 2>;
inline constexpr const Member& component = member_v<TypeId::object_name_component_sequence, 0>;
static_assert(components.label == field::object_name);

inline constexpr std::size_t header_size = 15;
inline constexpr std::size_t longest = 127 - (header_size - 2);

constexpr bool fits(const Member& member) {
  return has_short_tag(member) && member.type == TypeId::global_name;
}

constexpr std::uint64_t octet(WireTag tag, bool constructed, int position) {
  return std::uint64_t{first_octet(tag, constructed)} << (8 * position);
}

/// Bytes 0 to 7 as a little-endian word, with the index as 0.
constexpr std::uint64_t first_word(WireTag tag, std::uint64_t n) {
  return (octet(tag, true, 0) | 13U << 8 | octet(prefix.tag, false, 2) | 1U << 24 |
          octet(value.tag, true, 5) | std::uint64_t{8} << 48 | octet(components.wrapper, true, 7)) +
         n * 0x0001000000000100;
}
inline constexpr int index_shift = 32;

/// Bytes 7 to 14.
constexpr std::uint64_t second_word(std::uint64_t n) {
  return (octet(components.wrapper, true, 0) | 6U << 8 | octet(components.tag, true, 2) | 4U << 24 |
          octet(component.wrapper, true, 4) | std::uint64_t{2} << 40 |
          octet(component.tag, false, 6)) +
         n * 0x0100010001000100;
}

/// In the indefinite form, the five outer lengths are 80, and ten zero bytes follow the component.
inline constexpr std::size_t trailer_size = 10;
constexpr std::uint64_t first_indefinite_word(WireTag tag) {
  return (first_word(tag, 0) & ~std::uint64_t{0x00FF00000000FF00}) | 0x0080000000008000;
}
/// Bytes 7 to 14, with n as 0.
inline constexpr std::uint64_t second_indefinite_word =
    (second_word(0) & ~std::uint64_t{0x0000FF00FF00FF00}) | 0x0000800080008000;
}  // namespace usual_name

}  // namespace fontwire::detail
