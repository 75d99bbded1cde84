// Deep copies.
#include <utility>
#include <vector>

#include "tree/layout.hpp"

namespace fontwire::detail {
namespace {

void copy_leaf(Place target, Node source) {
  switch (type_of(source.type).kind) {
    case Kind::boolean:
    case Kind::integer: return store_integer(target, load_integer(source));
    case Kind::bits: return store_bits(target, load_bits(source));
    default: return store_bytes(target, load_bytes(source));
  }
}

}  // namespace

void copy_into(Place blank, Node source) {
  // Recursive members wait their turn, so the depth of a tree does not become that of the stack.
  std::vector<std::pair<Place, Node>> waiting;
  const auto copy = [&](const auto& self, Place to, Node from) -> void {
    const Type& type = type_of(from.type);
    if (type.members.empty()) return copy_leaf(to, from);
    if (type.is_list()) {
      const std::size_t count = item_count(from);
      if (count != 0) reserve_items(to, count);
      for (std::size_t i = 0; i < count; ++i) {
        const Place fresh = make_blank_member(to, 0);
        insert_item(to, i, fresh);
        self(self, fresh, item(from, i));
      }
      return;
    }
    for (std::size_t i = 0; i < type.members.size(); ++i) {
      const Node member = child(from, i);
      if (member && type.members[i].recursive) {
        waiting.emplace_back(make_child(to, i), member);
      } else if (member) {
        self(self, make_child(to, i), member);
      }
    }
  };
  copy(copy, blank, source);
  while (!waiting.empty()) {
    const auto [to, from] = waiting.back();
    waiting.pop_back();
    copy(copy, to, from);
  }
}

}  // namespace fontwire::detail
