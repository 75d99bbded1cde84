// Edits that go by the field tables, for values of any type.
#pragma once

#include "base/containers.hpp"
#include "tree/arena.hpp"
#include "tree/layout.hpp"
#include "tree/schema.hpp"

namespace fontwire::detail {

inline Place make_child(Place parent, std::string_view label) {
  return make_child(parent, member_index(parent.type, label));
}

inline void remove_child(Place parent, std::string_view label) {
  remove_child(parent, member_index(parent.type, label));
}

/// Replaces a member by a copy of `value`.
inline void set_child(Place parent, std::size_t index, Node value) {
  const Place fresh = make_blank_member(parent, index);
  copy_into(fresh, value);
  adopt_child(parent, index, fresh);
}

/// Replaces a member that is a text, as its setter would.
inline void set_text(Place parent, std::size_t index, std::string_view utf8) {
  const auto [type, bytes] = encode_text(utf8);
  const Place fresh = make_blank_member(parent, index);
  store_bytes(make_child(fresh, static_cast<std::size_t>(type)), bytes);
  adopt_child(parent, index, fresh);
}

/// Copies the member `label` of `from` to `to`, if it is there.
inline void copy_member(Place to, Node from, std::string_view label) {
  if (const Node value = child(from, label)) set_child(to, member_index(to.type, label), value);
}

/// Whether it is a list without items or a record without members.
inline bool holds_nothing(Node node) {
  const Type& type = type_of(node.type);
  if (type.is_list()) return item_count(node) == 0;
  for (std::size_t i = 0; i < type.members.size(); ++i) {
    if (child(node, i)) return false;
  }
  return type.is_record();
}

/// Removes an optional member if it holds_nothing().
inline void remove_if_empty(Place parent, std::string_view label) {
  if (const Node member = child(parent, label); member && holds_nothing(member))
    remove_child(parent, label);
}

/// Erases the items for which `unwanted(Place)` holds, from the optional list `label` of `parent`.
/// A list that loses its last item is removed. `parent` may be absent.
template <class Unwanted>
void erase_items_if(Place parent, std::string_view label, Unwanted unwanted) {
  const Place list = writable(child(parent, label), parent.arena);
  const std::size_t count = item_count(list);
  Vector<std::byte*> kept;
  for (std::size_t i = 0; i < count; ++i) {
    const Place entry = writable(item(list, i), list.arena);
    if (!unwanted(entry)) kept.push_back(entry.data);
  }
  if (kept.size() == count) return;
  if (kept.empty()) return remove_child(parent, label);
  std::ranges::copy(kept, peek<std::byte**>(list.data));
  erase_items(list, kept.size(), count - kept.size());
}

/// Calls `visit(Place)` on `root`, and on the members or items of each value for which it returns
/// true. It may change the value that it is given.
template <class Visit>
void for_each_value(Place root, Visit visit) {
  Vector<Node> waiting = {root};
  while (!waiting.empty()) {
    const Node node = waiting.back();
    waiting.pop_back();
    if (!visit(writable(node, root.arena))) continue;
    const Type& type = type_of(node.type);
    for (std::size_t i = type.is_list() ? item_count(node) : type.members.size(); i-- != 0;) {
      if (const Node part = type.is_list() ? item(node, i) : child(node, i))
        waiting.push_back(part);
    }
  }
}

}  // namespace fontwire::detail
