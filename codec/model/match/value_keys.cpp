#include "model/match/value_keys.hpp"

#include <algorithm>
#include <vector>

#include "fontwire/match.hpp"
#include "model/metrics/units.hpp"
#include "model/names/own_properties.hpp"
#include "tree/compare.hpp"
#include "tree/prefixes.hpp"

namespace fontwire::detail {
namespace {

// Puts the length before `key`, so that concatenated keys can be split in only one way.
std::string framed(const std::string& key) { return std::to_string(key.size()) + ":" + key; }

std::string leaf_key(Node node, Kind kind) {
  std::string spare;
  return std::string("=").append(canonical_bytes(node, kind, spare));
}

}  // namespace

ValueKeys::ValueKeys(Node root, NameIds& ids)
    : ids_(&ids), names_(prefixes_of(root)), scope_(ids.scope(names_)), units_(units_of(root)) {
  if (root.type == TypeId::structured_name) return;
  for (const Property property : List<Property>(child(root, field::non_iso_properties))) {
    if (detail::is_mark(property, names_)) marks_.insert(node_of(property).data);
  }
}

std::string ValueKeys::record_key(Node node, const Type& type) const {
  std::string text;
  for (std::size_t i = 0; i < type.members.size(); ++i) {
    const Member& member = type.members[i];
    const Node value = child(node, i);
    if (!value || member.default_value || member.type == TypeId::name_prefix_set) continue;
    if (const auto fallback = default_of(member); fallback && number(value) == fallback) continue;
    // Only an empty list or an empty record has an empty key.
    const std::string part = key(value);
    if (!part.empty() || type.kind == Kind::choice)
      text.append(1, static_cast<char>(i)).append(framed(part));
  }
  return text;
}

std::string ValueKeys::list_key(Node node, const Type& type) const {
  std::vector<std::string> items;
  for (std::size_t i = 0; i < item_count(node); ++i) {
    if (!is_mark(item(node, i))) items.push_back(framed(key(item(node, i))));
  }
  if (type.kind == Kind::set_of) std::ranges::sort(items);
  std::string text;
  for (const std::string& part : items) text += part;
  return text;
}

std::string ValueKeys::key(Node node) const {
  const Type& type = type_of(node.type);
  if (type.id == TypeId::global_name) return std::to_string(name(node));
  if (type.id == TypeId::structured_name) return std::to_string(ids_->of(Name(node)));
  if (is_text(type.id)) {
    const Text text = load_text(node);
    const Result<std::string> utf8 = text.utf8();
    return utf8 ? "=" + *utf8 : std::to_string(chosen(node)) + text.bytes();
  }
  if (type.kind == Kind::boolean) return std::to_string(load_integer(node));
  if (const auto value = number(node)) return to_string(*value);
  if (type.is_list()) return list_key(node, type);
  return type.members.empty() ? leaf_key(node, type.kind) : record_key(node, type);
}

bool same_meaning(Node a, Node b) {
  NameIds ids;
  const std::string left = ValueKeys(a, ids).key(a);
  return left == ValueKeys(b, ids).key(b);
}

}  // namespace fontwire::detail
