#include "ber/encode/itu_fields.hpp"

#include "base/raise.hpp"
#include "fontwire/fields.hpp"
#include "tree/field_path.hpp"
#include "tree/places.hpp"
#include "tree/prefixes.hpp"

namespace fontwire::detail {
namespace {

/// The full name that a prefix-only name stands for; absent if the table lacks the prefix.
Node prefix_of(GlobalName name, Node root) {
  Node found;
  for_each_prefix(prefixes_of(root), [&](NamePrefix prefix) {
    if (prefix.index() == name.prefix()) found = node_of(prefix.name());
  });
  return found;
}

bool lacks_required(Node record, std::size_t index) {
  return record.type != TypeId::extents && type_of(record.type).members[index].expected &&
         !child(record, index);
}

class Search {
 public:
  explicit Search(Node root) : root_(root) {}

  /// Returns false at a field that cannot be supplied. `steps` then holds its path, in reverse.
  bool visit(Node node, std::size_t depth) {
    const Type& type = type_of(node.type);
    if (depth > deepest_nesting || is_rational(type.id))
      return true;  // The encoder itself refuses a tree that is too deep.
    for (std::size_t i = 0; i < (type.is_list() ? item_count(node) : type.members.size()); ++i) {
      const Member& member = type.members[type.is_list() ? 0 : i];
      const Node part = type.is_list() ? item(node, i) : child(node, i);
      if (part ? visit(part, depth + 1) : !lacks_required(node, i) || can_supply(node, member))
        continue;
      steps.emplace_back(&member, i);
      return false;
    }
    return true;
  }

  bool needs_a_copy = false;
  Vector<std::pair<const Member*, std::size_t>> steps;

 private:
  bool can_supply(Node record, const Member& member) {
    needs_a_copy = true;
    if (record.type == TypeId::global_name) return !!prefix_of(GlobalName(record), root_);
    return member.type == TypeId::rel_rational && root_.type == TypeId::font_resource;
  }

  Node root_;
};

void supply(Place record, std::size_t index, Node root) {
  if (record.type != TypeId::global_name) {
    make_child(record, index);  // A blank rational is 0.
    return;
  }
  set_child(record, index, prefix_of(GlobalName(record), root));
  GlobalNameEditor(record).clear_prefix();
}

}  // namespace

Error ItuFields::refusal(std::string path) {
  return {ErrorKind::malformed, "is missing, and ITU-T's modules require it", std::move(path)};
}

Node ItuFields::complete(Node value, Node root) {
  Search search(root);
  if (!search.visit(value, 0)) {
    FieldPath path;
    for (auto step = search.steps.rbegin(); step != search.steps.rend(); ++step)
      path.push(*step->first, step->second);
    raise(refusal(path.text()));
  }
  if (!search.needs_a_copy) return value;
  arena_.reset();
  const Place copy = make_blank(arena_, value.type);
  copy_into(copy, value);
  for_each_value(copy, [&](Place part) {
    const Type& type = type_of(part.type);
    for (std::size_t i = 0; type.is_record() && i < type.members.size(); ++i) {
      if (lacks_required(part, i)) supply(part, i, root);
    }
    return true;
  });
  return copy;
}

}  // namespace fontwire::detail
