#include "tree/schema.hpp"

#include <array>
#include <stdexcept>

#include "tables.hpp"
#include "tree/layout.hpp"

namespace fontwire::detail {

static_assert(offsetof(OCTET_STRING_t, size) == count_offset);
static_assert(offsetof(OBJECT_IDENTIFIER_t, size) == count_offset);
static_assert(offsetof(BIT_STRING_t, bits_unused) == spare_offset);
static_assert(offsetof(Fw_Property_List_t, list.count) == count_offset);
static_assert(offsetof(Fw_Property_List_t, list.size) == spare_offset);
static_assert(offsetof(Fw_Value_t, present) == 0 && sizeof(Fw_Value_PR) == sizeof(Selector));
static_assert(offsetof(Fw_Rational_t, denominator) == sizeof(void*));
static_assert(sizeof(BOOLEAN_t) == sizeof(int));

const Type* const all_types = tables::types;

std::size_t member_index(TypeId type, std::string_view label) {
  const Type& parent = type_of(type);
  const std::size_t index = parent.index_of(label);
  if (index == parent.members.size()) {
    throw std::logic_error(std::string(parent.name) + " has no member " + std::string(label));
  }
  return index;
}

std::string tag_text(WireTag tag) {
  static constexpr std::array classes = {"[UNIVERSAL ", "[APPLICATION ", "[", "[PRIVATE "};
  return classes[tag_class(tag)] + std::to_string(tag_number(tag)) + "]";
}

std::string range_message(std::optional<std::int64_t> value, const Type& type) {
  return (value ? std::to_string(*value) : "a number of more than 64 bits") + " is outside " +
         std::to_string(type.min) + ".." + std::to_string(type.max);
}

std::string code_name(TypeId type, std::uint8_t code) {
  for (const NamedNumber& named : type_of(type).named_numbers) {
    if (named.number == code) return std::string(named.name);
  }
  return std::to_string(code);
}

std::size_t chosen(Node choice) noexcept { return choice ? chosen_at(choice.data) : 0; }

Node child(Node parent, std::size_t index) noexcept {
  const Type& type = type_of(parent.type);
  const Member& member = type.members[index];
  const bool held = parent && (type.kind != Kind::choice || chosen(parent) == index + 1);
  return {held ? member_at(parent.data, member) : nullptr, member.type};
}

std::size_t item_count(Node list) noexcept { return list ? count_at(list.data) : 0; }

Node item(Node list, std::size_t index) noexcept {
  return {items_at(list.data)[index], type_of(list.type).members[0].type};
}

std::int64_t load_integer(Node node) noexcept {
  const Type& type = type_of(node.type);
  if (type.kind == Kind::boolean) return peek<int>(node.data) != 0 ? 1 : 0;
  return integer_at(node.data, type);
}

Bytes load_bytes(Node node) noexcept { return bytes_at(node.data); }

Bits load_bits(Node node) noexcept {
  return {bytes_at(node.data), peek<int>(node.data + spare_offset)};
}

Rational load_rational(Node node) noexcept { return rational_at<Rational>(node.data); }

TextView text_at(Node node) noexcept {
  const std::size_t choice = chosen(node);
  if (choice == 0) return {};
  return {static_cast<StringType>(choice - 1), load_bytes(child(node, choice - 1)).chars()};
}

Text load_text(Node node) {
  const TextView text = text_at(node);
  return {text.type, text.bytes};
}

}  // namespace fontwire::detail
