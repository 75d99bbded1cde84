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
static_assert(offsetof(Fw_Value_t, present) == 0 && sizeof(Fw_Value_PR) == sizeof(int));
static_assert(offsetof(Fw_Rational_t, denominator) == sizeof(long));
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

}  // namespace fontwire::detail
