#include "model/match/value_keys.hpp"

#include <algorithm>
#include <vector>

#include "fontwire/match.hpp"
#include "model/show/value_text.hpp"
#include "values/primitives.hpp"

namespace fontwire::detail {
namespace {

// With its length first, so that a run of keys can be taken apart in only one way.
std::string framed(const std::string& key) { return std::to_string(key.size()) + ":" + key; }

std::string leaf_key(Node node, Kind kind) {
  std::string bytes(load_bytes(node).chars());
  if (kind == Kind::time) {
    if (const auto time = canonical_time(bytes)) bytes.assign(time->begin(), time->end());
  } else if (kind == Kind::bits && is_valid_bits(load_bits(node)) && !bytes.empty()) {
    const int unused = load_bits(node).unused;
    bytes.back() = static_cast<char>(bytes.back() & 0xFF << unused);
    bytes += static_cast<char>(unused);
  }
  return "=" + bytes;
}

}  // namespace

std::uint32_t units_of(Node root) {
  if (root.type == TypeId::structured_name) return 1;
  const Node units = child(child(root, "fontdescription"), "relunits");
  return units ? static_cast<std::uint32_t>(load_integer(units)) : 1;
}

std::optional<Fraction> default_of(const Member& member) {
  const std::string_view label = member.label;
  if (!member.optional) return std::nullopt;
  if (member.type == TypeId::e_code) return static_cast<int>(SpaceAdjustment::letter_space);
  if (label.starts_with("vsscale") || label.starts_with("alignscale")) return 1;
  static constexpr std::array zeros = {"px", "py", "ex", "ey", "minx", "miny", "maxx", "maxy"};
  if (std::ranges::find(zeros, label) != zeros.end() || label.starts_with("avg") ||
      label.starts_with("tabesc") || label.find("offset") != std::string_view::npos) {
    return 0;
  }
  return std::nullopt;
}

Meaning::Meaning(Node root, NameIds& ids)
    : ids_(&ids), scope_(ids.scope(prefixes_of(root))), units_(units_of(root)) {}

std::optional<Fraction> Meaning::number(Node node) const {
  if (type_of(node.type).kind == Kind::integer) return load_integer(node);
  if (!is_rational(node.type)) return std::nullopt;
  const Rational value = load_rational(node);
  const std::int64_t below =
      value.denominator.value_or(node.type == TypeId::rel_rational ? units_ : 1);
  return below == 0 ? std::nullopt : std::optional(Fraction(value.numerator, below));
}

std::string Meaning::record_key(Node node, const Type& type) const {
  std::string text;
  for (std::size_t i = 0; i < type.members.size(); ++i) {
    const Member& member = type.members[i];
    const Node value = child(node, i);
    if (!value || member.default_value || member.type == TypeId::name_prefix_set) continue;
    if (const auto fallback = default_of(member); fallback && number(value) == fallback) continue;
    // Only a list or a record of nothing has an empty key.
    const std::string part = key(value);
    if (!part.empty() || type.kind == Kind::choice)
      text.append(1, static_cast<char>(i)).append(framed(part));
  }
  return text;
}

std::string Meaning::list_key(Node node, const Type& type) const {
  std::vector<std::string> items;
  for (std::size_t i = 0; i < item_count(node); ++i) items.push_back(framed(key(item(node, i))));
  if (type.kind == Kind::set_of) std::ranges::sort(items);
  std::string text;
  for (const std::string& part : items) text += part;
  return text;
}

std::string Meaning::key(Node node) const {
  const Type& type = type_of(node.type);
  if (type.id == TypeId::global_name) return std::to_string(name(node));
  if (type.id == TypeId::structured_name) return std::to_string(ids_->of(Name(node)));
  if (type.id == TypeId::message || type.id == TypeId::match_string) {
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
  const std::string left = Meaning(a, ids).key(a);
  return left == Meaning(b, ids).key(b);
}

}  // namespace fontwire::detail
