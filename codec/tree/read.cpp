// Reading a tree through the field tables.
#include "tree/layout.hpp"

namespace fontwire::detail {

std::size_t chosen(Node choice) noexcept {
  return choice ? static_cast<std::size_t>(peek<int>(choice.data)) : 0;
}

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

Text load_text(Node node) {
  const std::size_t choice = chosen(node);
  if (choice == 0) return {};
  return {static_cast<StringType>(choice - 1), load_bytes(child(node, choice - 1)).chars()};
}

}  // namespace fontwire::detail
