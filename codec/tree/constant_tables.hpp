// The field tables as constants, for code that the compiler specialises for each type.
#pragma once

#include <array>
#include <utility>

#include "base/compiler.hpp"
#include "tables.hpp"
#include "tree/schema.hpp"

namespace fontwire::detail {

template <TypeId Id>
inline constexpr const Type& type_v = tables::types[static_cast<std::size_t>(Id)];

// A copy, because a reference template argument cannot name an element of an array.
template <TypeId Id, std::size_t Index>
inline constexpr Member member_v = type_v<Id>.members[Index];

/// The records of which a font has only a few, and whose code should be small.
constexpr bool is_rare(TypeId id) {
  using enum TypeId;
  constexpr std::array frequent = {
      glyph_property_list, glyph_properties,   extents,  p_adjust,
      pair_adjustment,     ligature,           property, structured_name,
      global_name,         p_adjust_properties};
  return tables::types[static_cast<std::size_t>(id)].is_record() &&
         std::ranges::find(frequent, id) == frequent.end();
}

/// What a font has thousands of, and the parts of a name, are compiled into its parent's code. The
/// rest is called.
constexpr bool is_inlined(const Member& member) {
  return (member.flattened && !is_rare(member.type)) ||
         member.type == TypeId::glyph_property_list || member.type == TypeId::owner_name ||
         member.type == TypeId::owner_name_component_sequence ||
         member.type == TypeId::object_name_component_sequence || member.type == TypeId::extents ||
         member.type == TypeId::pair_adjustment;
}

/// An array that has `entry(std::integral_constant<TypeId, Id>())` at each Id.
template <class Entry>
constexpr auto by_type(Entry entry) {
  return [&]<std::size_t... Id>(std::index_sequence<Id...>) {
    return std::array{entry(std::integral_constant<TypeId, static_cast<TypeId>(Id)>())...};
  }
  (std::make_index_sequence<type_count>());
}

}  // namespace fontwire::detail
