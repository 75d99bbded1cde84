#include "model/show/value_text.hpp"

#include "base/hex.hpp"
#include "base/messages.hpp"
#include "model/names/structured_name.hpp"
#include "values/name_parts.hpp"
#include "values/numbers.hpp"

namespace fontwire::detail {
namespace {

String descriptions(Name name) {
  String text;
  if (const Node owner = child(node_of(name), field::owner_description))
    text += " (owner: \"" + shown_text(text_at(owner)) + "\")";
  if (const Node object = child(node_of(name), field::object_description))
    text += " (object: \"" + shown_text(text_at(object)) + "\")";
  return text;
}

}  // namespace

bool is_single(const Type& type) {
  using enum TypeId;
  const TypeId id = type.id;
  return type.members.empty() || is_rational(id) || is_text(id) || id == global_name ||
         id == structured_name;
}

String ValueText::global_name(GlobalName name) const {
  const ResolvedPrefix* prefix = resolved_prefixes(names_).of(name);
  const auto value = name.value();
  const String text =
      prefix != nullptr && prefix->is_longer_than_any_legal_name()
          ? prefix_placeholder(name.prefix().value()) + (value ? join_name(parts_of(*value)) : "")
          : full_name_of(names_, name);
  return printable_text(text) + (value ? descriptions(*value) : "");
}

String ValueText::operator()(Node node) const {
  const Type& type = type_of(node.type);
  switch (type.kind) {
    case Kind::boolean: return load_integer(node) != 0 ? "true" : "false";
    case Kind::integer:
      if (type.named_numbers.empty()) return String(std::to_string(load_integer(node)));
      return String(code_name(type.id, static_cast<std::uint8_t>(load_integer(node))));
    case Kind::text:
    case Kind::time: return printable_text(load_bytes(node).chars());
    case Kind::oid: return identifier_text(load_bytes(node));
    case Kind::octets:
    case Kind::any: return "'" + hex_text(load_bytes(node)) + "'H";
    case Kind::bits:
      return "'" + hex_text(load_bytes(node)) + "'H, " + std::to_string(load_bits(node).unused) +
             " bits unused";
    case Kind::choice: return "\"" + shown_text(text_at(node)) + "\"";
    default: break;
  }
  if (type.id == TypeId::global_name) return global_name(GlobalName(node));
  if (type.id == TypeId::structured_name)
    return printable_text(join_name(parts_of(Name(node)))) + descriptions(Name(node));
  return String(rational_text(load_rational(node)));
}

String ValueText::outline(Node node, bool with_labels, const OwnText& own_text) const {
  constexpr std::size_t longest = 200;
  if (auto own = own_text(node)) return *std::move(own);
  const Type& type = type_of(node.type);
  if (is_single(type)) return (*this)(node);
  String text;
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
