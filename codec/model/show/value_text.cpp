#include "model/show/value_text.hpp"

#include "base/hex.hpp"
#include "model/names/structured_name.hpp"
#include "values/name_parts.hpp"
#include "values/numbers.hpp"

namespace fontwire::detail {
namespace {

std::string descriptions(Name name) {
  std::string text;
  if (const auto owner = name.owner_description())
    text += " (owner: \"" + to_string(*owner) + "\")";
  if (const auto object = name.object_description())
    text += " (object: \"" + to_string(*object) + "\")";
  return text;
}

}  // namespace

bool is_single(const Type& type) {
  using enum TypeId;
  const TypeId id = type.id;
  return type.members.empty() || is_rational(id) || is_text(id) || id == global_name ||
         id == structured_name;
}

std::string ValueText::global_name(GlobalName name) const {
  const ResolvedPrefix* prefix = resolved_prefixes(names_).of(name);
  const auto value = name.value();
  const std::string text =
      prefix != nullptr && prefix->is_longer_than_any_legal_name()
          ? prefix_placeholder(name.prefix().value()) + (value ? to_string(*value) : "")
          : names_.to_string(name);
  return printable(text) + (value ? descriptions(*value) : "");
}

std::string ValueText::operator()(Node node) const {
  const Type& type = type_of(node.type);
  switch (type.kind) {
    case Kind::boolean: return load_integer(node) != 0 ? "true" : "false";
    case Kind::integer:
      if (type.named_numbers.empty()) return std::to_string(load_integer(node));
      return code_name(type.id, static_cast<std::uint8_t>(load_integer(node)));
    case Kind::text:
    case Kind::time: return printable(load_bytes(node).chars());
    case Kind::oid: return to_string(ObjectIdentifier(load_bytes(node)));
    case Kind::octets:
    case Kind::any: return "'" + to_hex(load_bytes(node)) + "'H";
    case Kind::bits:
      return "'" + to_hex(load_bytes(node)) + "'H, " + std::to_string(load_bits(node).unused) +
             " bits unused";
    case Kind::choice: return "\"" + to_string(load_text(node)) + "\"";
    default: break;
  }
  if (type.id == TypeId::global_name) return global_name(GlobalName(node));
  if (type.id == TypeId::structured_name)
    return printable(to_string(Name(node))) + descriptions(Name(node));
  return rational_text(load_rational(node));
}

std::string ValueText::outline(Node node, bool with_labels, const OwnText& own_text) const {
  constexpr std::size_t longest = 200;
  if (auto own = own_text(node)) return *std::move(own);
  const Type& type = type_of(node.type);
  if (is_single(type)) return (*this)(node);
  std::string text;
  for (std::size_t i = 0; i < (type.is_list() ? item_count(node) : type.members.size()); ++i) {
    const Node part = type.is_list() ? item(node, i) : child(node, i);
    if (!part) continue;
    if (text.size() > longest) return "{" + text + ", ...}";
    text.append(text.empty() ? "" : ", ");
    if (with_labels && !type.is_list() && !type.members[i].flattened)
      text.append(type.members[i].label) += " ";
    text += outline(part, with_labels, own_text);
  }
  return type.kind == Kind::choice ? text : "{" + text + "}";
}

}  // namespace fontwire::detail
