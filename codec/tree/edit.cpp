// Editing a tree through the field tables.
#include <utility>

#include "tree/arena.hpp"
#include "tree/layout.hpp"

namespace fontwire::detail {
namespace {

void mark_required(std::byte* data, const Type& type) {
  if (!type.is_record()) return;
  for (std::size_t i = 0; i < type.members.size(); ++i) {
    const Member& member = type.members[i];
    if (member.indirect) continue;
    mark_presence(data, type, i, true);
    mark_required(data + member.offset, type_of(member.type));
  }
}

void reserve_items(Place list, std::size_t capacity) {
  if (capacity > largest_count) throw std::bad_alloc();
  const std::size_t count = count_at(list.data);
  std::byte* array = list.arena->require(list.arena->allocate(capacity * sizeof(void*)));
  if (count != 0) std::memcpy(array, items_at(list.data), count * sizeof(void*));
  set_list(list.data, array, count, capacity);
}

}  // namespace

void blank(std::byte* data, const Type& type) noexcept {
  std::memset(data, 0, type.extent);
  mark_required(data, type);
}

Place make_blank(Arena& arena, TypeId type) {
  std::byte* data = arena.require(arena.allocate(type_of(type).extent));
  blank(data, type_of(type));
  return {data, type, &arena};
}

Place make_blank_member(Place parent, std::size_t index) {
  return make_blank(*parent.arena, type_of(parent.type).members[index].type);
}

void adopt_child(Place parent, std::size_t index, Place value) noexcept {
  parent.arena->note_edit();
  const Type& type = type_of(parent.type);
  const Member& member = type.members[index];
  if (type.kind == Kind::choice) choose(parent.data, index);
  mark_presence(parent.data, type, index, true);
  if (member.indirect) return poke(parent.data + member.offset, value.data);
  std::memcpy(parent.data + member.offset, value.data, type_of(member.type).extent);
}

Place make_child(Place parent, std::size_t index) {
  if (const Node existing = child(parent, index)) return writable(existing, parent.arena);
  const Member& member = type_of(parent.type).members[index];
  if (member.indirect) {
    const Place fresh = make_blank(*parent.arena, member.type);
    adopt_child(parent, index, fresh);
    return fresh;
  }
  parent.arena->note_edit();
  choose(parent.data, index);  // Only an alternative is direct and absent.
  blank(parent.data + member.offset, type_of(member.type));
  return {parent.data + member.offset, member.type, parent.arena};
}

void remove_child(Place parent, std::size_t index) noexcept {
  parent.arena->note_edit();
  const Type& type = type_of(parent.type);
  mark_presence(parent.data, type, index, false);
  poke<void*>(parent.data + type.members[index].offset, nullptr);
}

void insert_item(Place list, std::size_t index, Place value) {
  list.arena->note_edit();
  const std::size_t count = count_at(list.data);
  if (std::cmp_equal(count, peek<int>(list.data + spare_offset))) {
    reserve_items(list, std::max<std::size_t>(1, count * 2));
  }
  auto* array = peek<std::byte**>(list.data);
  std::copy_backward(array + index, array + count, array + count + 1);
  array[index] = value.data;
  set_array(list.data, array, count + 1);
}

void erase_items(Place list, std::size_t index, std::size_t count) noexcept {
  list.arena->note_edit();
  auto* array = peek<std::byte**>(list.data);
  const std::size_t size = count_at(list.data);
  std::copy(array + index + count, array + size, array + index);
  set_array(list.data, array, size - count);
}

void store_integer(Place place, std::int64_t value) noexcept {
  place.arena->note_edit();
  if (type_of(place.type).kind == Kind::boolean) return poke(place.data, value != 0 ? 1 : 0);
  poke(place.data, static_cast<long>(value));
}

void store_bytes(Place place, Bytes bytes) {
  place.arena->note_edit();
  if (bytes.size() > largest_count) throw std::bad_alloc();
  std::byte* copy = place.arena->require(place.arena->copy_string(bytes.data(), bytes.size()));
  set_array(place.data, copy, bytes.size());
}

void store_bits(Place place, Bits bits) {
  store_bytes(place, bits.bytes);
  poke(place.data + spare_offset, bits.unused);
}

void store_rational(Place place, const Rational& value) {
  store_integer(make_child(place, 0), value.numerator);
  // Where long has 32 bits, an excess must not wrap into range. A zero keeps the value invalid.
  if (!std::in_range<long>(value.numerator) ||
      !std::in_range<long>(value.denominator.value_or(1))) {
    store_integer(make_child(place, 1), 0);
  } else if (value.denominator) {
    store_integer(make_child(place, 1), *value.denominator);
  }
}

void store_text(Place place, const Text& text) {
  const auto index = static_cast<std::size_t>(text.type());
  if (index >= type_of(place.type).members.size()) return;  // Left unset, for encode() to report.
  store_bytes(make_child(place, index), text.bytes());
}

}  // namespace fontwire::detail
