// The shape of the field tables. generated/tables.hpp holds their contents as constants.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "fontwire/detail/node.hpp"
#include "labels.hpp"
#include "values/text.hpp"

namespace fontwire::detail {

/// A tag's number and class (X.690 8.1.2), without the constructed bit.
using WireTag = std::uint64_t;

constexpr WireTag make_tag(unsigned tag_class, std::uint64_t number) {
  return number << 2 | tag_class;
}
constexpr unsigned tag_class(WireTag tag) { return static_cast<unsigned>(tag & 3); }
constexpr std::uint64_t tag_number(WireTag tag) { return tag >> 2; }

/// [UNIVERSAL 0] is end-of-contents, so no value has it.
inline constexpr WireTag no_tag = 0;

/// The first identifier octet. From 31 on, the number follows in octets of its own.
constexpr std::uint8_t first_octet(WireTag tag, bool constructed) {
  const std::uint64_t number = tag_number(tag) < 31 ? tag_number(tag) : 31;
  return static_cast<std::uint8_t>(tag_class(tag) << 6 | (constructed ? 0x20U : 0U) | number);
}

enum class Kind : std::uint8_t {
  boolean,
  integer,
  octets,
  text,
  time,
  oid,
  bits,
  any,
  choice,
  sequence,
  set,
  sequence_of,
  set_of,
};

struct Member {
  std::string_view name;   // as in the module
  std::string_view label;  // without "iso-standard-9541-"
  WireTag wrapper;         // the explicit tag, if any
  WireTag tag;             // the value's own tag; CHOICE and ANY have none
  TypeId type;
  std::uint16_t offset = 0;  // in the parent's C structure
  bool optional = false;
  bool indirect = false;   // held through a pointer
  bool flattened = false;  // left out of field paths
  bool expected = false;   // optional, but required by one published text
  bool recursive = false;  // leads back to its own type
  std::optional<std::int8_t> default_value = {};

  [[nodiscard]] constexpr WireTag outermost() const { return wrapper != no_tag ? wrapper : tag; }
};

struct NamedNumber {
  std::string_view name;
  int number;
};

struct Type {
  std::string_view name;
  TypeId id;
  Kind kind;
  bool outer;            // a container around streamed items
  bool streamed;         // a glyph or a shape
  std::uint8_t height;   // a bound on the nesting of a value that uses no recursive member
  std::uint16_t extent;  // the C structure's size without its trailing _asn_ctx members
  std::uint16_t presence_offset;
  Member self;                           // the type under its own tags
  std::span<const Member> members = {};  // a list has one: its item
  std::int64_t min = 0;
  std::int64_t max = 0;
  std::span<const NamedNumber> named_numbers = {};

  [[nodiscard]] constexpr bool is_list() const { return kind >= Kind::sequence_of; }
  [[nodiscard]] constexpr bool is_record() const {
    return kind == Kind::sequence || kind == Kind::set;
  }
  [[nodiscard]] constexpr bool is_constructed() const { return kind >= Kind::sequence; }

  /// The member with this label, or members.size().
  [[nodiscard]] constexpr std::size_t index_of(std::string_view label) const {
    std::size_t index = 0;
    while (index < members.size() && members[index].label != label) ++index;
    return index;
  }
};

FONTWIRE_API extern const Type* const all_types;

inline const Type& type_of(TypeId id) { return all_types[static_cast<std::size_t>(id)]; }

/// The first member, from the index `from` on, that can start with `tag`, or members.size().
inline std::size_t find_tag(const Type& type, WireTag tag, std::size_t from = 0) {
  for (std::size_t i = from; i < type.members.size(); ++i) {
    const Member& member = type.members[i];
    if (member.outermost() == tag) return i;
    if (member.outermost() != no_tag) continue;
    const Type& choice = type_of(member.type);
    if (find_tag(choice, tag) < choice.members.size()) return i;
  }
  return type.members.size();
}

/// No tree nests deeper than this, which bounds the recursion of everything that walks one.
inline constexpr std::size_t deepest_nesting = 4096;
inline constexpr std::size_t deepest_recursion = deepest_nesting / 4;

/// The member with that label, such as field::glyphcomp. Throws std::logic_error if the type has
/// none.
FONTWIRE_API std::size_t member_index(TypeId type, std::string_view label);
inline Node child(Node parent, std::string_view label) {
  return child(parent, member_index(parent.type, label));
}
/// A mistyped literal would be found only at run time, so use the constants in `field`.
template <std::size_t Size>
Node child(Node parent, const char (&label)[Size]) = delete;

constexpr bool is_rational(TypeId id) {
  return id == TypeId::rational || id == TypeId::rel_rational || id == TypeId::angle;
}
/// Whether it is read as a Text.
constexpr bool is_text(TypeId id) { return id == TypeId::message || id == TypeId::match_string; }

/// load_text() without a copy.
TextView text_at(Node node) noexcept;

/// "256 is outside 0..255". `value` is empty for a number of more than 64 bits.
FONTWIRE_API std::string range_message(std::optional<std::int64_t> value, const Type& type);

/// "[3]", "[UNIVERSAL 16]".
std::string tag_text(WireTag tag);

}  // namespace fontwire::detail
