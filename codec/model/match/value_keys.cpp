#include "model/match/value_keys.hpp"

#include <algorithm>

#include "fontwire/match.hpp"
#include "model/metrics/units.hpp"
#include "model/names/own_properties.hpp"
#include "tree/compare.hpp"
#include "tree/prefixes.hpp"

namespace fontwire::detail {
namespace {

// Puts the length before `key`, so that concatenated keys can be split in only one way.
String framed(const String& key) { return std::to_string(key.size()) + ":" + key; }

String leaf_key(Node node, Kind kind) {
  String spare;
  return String("=").append(canonical_bytes(node, kind, spare));
}

}  // namespace

ValueKeys::ValueKeys(Node root, NameIds& ids)
    : ids_(&ids), names_(prefixes_of(root)), scope_(ids.scope(names_)), units_(units_of(root)) {
  if (root.type == TypeId::structured_name) return;
  for (const Property property : List<Property>(child(root, field::non_iso_properties))) {
    if (detail::is_mark(property, names_)) marks_.insert(node_of(property).data);
  }
}

String ValueKeys::record_key(Node node, const Type& type) const {
  String text;
  for (std::size_t i = 0; i < type.members.size(); ++i) {
    const Member& member = type.members[i];
    const Node value = child(node, i);
    if (!value || member.default_value || member.type == TypeId::name_prefix_set) continue;
    if (const auto fallback = default_of(member); fallback && number(value) == fallback) continue;
    // Only an empty list or an empty record has an empty key.
    const String part = key(value);
    if (!part.empty() || type.kind == Kind::choice)
      text.append(1, static_cast<char>(i)).append(framed(part));
  }
  return text;
}

String ValueKeys::list_key(Node node, const Type& type) const {
  Vector<String> items;
  for (std::size_t i = 0; i < item_count(node); ++i) {
    if (!is_mark(item(node, i))) items.push_back(framed(key(item(node, i))));
  }
  if (type.kind == Kind::set_of) std::ranges::sort(items);
  String text;
  for (const String& part : items) text += part;
  return text;
}

String ValueKeys::key(Node node) const {
  const Type& type = type_of(node.type);
  const auto digits = [](auto number) { return String(std::to_string(number)); };
  if (type.id == TypeId::global_name) return digits(name(node));
  if (type.id == TypeId::structured_name) return digits(ids_->of(Name(node)));
  if (is_text(type.id)) {
    const Result<String> utf8 = utf8_of(text_at(node));
    return utf8 ? "=" + *utf8 : digits(chosen(node)).append(text_at(node).bytes);
  }
  if (type.kind == Kind::boolean) return digits(load_integer(node));
  if (const auto value = number(node)) return String(to_string(*value));
  if (type.is_list()) return list_key(node, type);
  return type.members.empty() ? leaf_key(node, type.kind) : record_key(node, type);
}

bool same_meaning(Node a, Node b) {
  NameIds ids;
  const String left = ValueKeys(a, ids).key(a);
  return left == ValueKeys(b, ids).key(b);
}

}  // namespace fontwire::detail
