#include "base/raise.hpp"
#include "fontwire/names.hpp"
#include "model/names/own_names.hpp"
#include "model/names/structured_name.hpp"
#include "tree/places.hpp"
#include "values/name_parts.hpp"

namespace fontwire {

using namespace detail;

namespace {

NameParts resolved_parts(const ResolvedPrefixes& prefixes, GlobalName name) {
  NameParts parts;
  if (const ResolvedPrefix* prefix = prefixes.of(name)) {
    parts = prefix->parts;
  } else if (const auto index = name.prefix()) {
    parts.owner.emplace_back(prefix_placeholder(*index));
  }
  if (const auto value = name.value()) {
    const NameParts own = parts_of(*value);
    parts.owner.insert(parts.owner.end(), own.owner.begin(), own.owner.end());
    parts.object.insert(parts.object.end(), own.object.begin(), own.object.end());
  }
  return parts;
}

}  // namespace

ResolvedPrefixes::ResolvedPrefixes(List<NamePrefix> prefixes) {
  if (!prefixes.empty()) copy_.set_prefixes(prefixes);
  for_each_prefix(copy_.prefixes(), [&](NamePrefix prefix) {
    const NameParts parts = parts_of(prefix.name());
    by_index.emplace(prefix.index(), ResolvedPrefix{prefix.name(), parts, join_name(parts),
                                                    is_escaped_folder(parts)});
  });
}

NameTable::NameTable(List<NamePrefix> prefixes)
    : prefixes_(new_shared<ResolvedPrefixes>(prefixes)) {}

Result<StructuredName> NameTable::resolve(GlobalName name) const {
  return guarded([&] {
    const ResolvedPrefix* prefix = prefixes_->of(name);
    if (const auto index = name.prefix(); index && prefix == nullptr) {
      raise(ErrorKind::not_found, unknown_prefix_message(*index));
    }
    StructuredName result;
    if (prefix != nullptr) copy_into(place_of(result), node_of(prefix->name));
    const auto value = name.value();
    if (!value) return result;
    if (const auto owner = value->owner()) {
      if (const auto identifier = identifier_of_owner(*value); identifier && result.owner()) {
        result.edit_owner().edit_components().push_back(*identifier);
      } else if (identifier) {
        set_child(place_of(result.edit_owner()), 0, child(node_of(*owner), 0));
      }
      for (const auto part : owner->components())
        result.edit_owner().edit_components().push_back(part);
    }
    for (const auto part : value->components()) result.edit_components().push_back(part);
    copy_member(place_of(result), node_of(*value), field::owner_description);
    copy_member(place_of(result), node_of(*value), field::object_description);
    return result;
  });
}

std::string NameTable::to_string(GlobalName name) const {
  return std::string(full_name_of(*this, name));
}

String detail::full_name_of(const NameTable& names, GlobalName name) {
  return join_name(resolved_parts(resolved_prefixes(names), name));
}

std::string NameTable::short_name(GlobalName name) const {
  return std::string(short_name_of(*this, name));
}

String detail::short_name_of(const NameTable& names, GlobalName name) {
  const NameParts nothing;
  const ResolvedPrefix* prefix = resolved_prefixes(names).of(name);
  const NameParts& start = prefix == nullptr ? nothing : prefix->parts;
  const auto value = name.value();
  if (value && !value->owner() && value->components().size() == 1) {
    const bool escaped = prefix != nullptr && prefix->escaped;
    return escaped ? unescape_component(value->components()[0]) : String(value->components()[0]);
  }
  if (prefix != nullptr && prefix->is_longer_than_any_legal_name()) {
    const NameParts own = value ? parts_of(*value) : nothing;
    for (const auto* components : {&own.object, &start.object, &own.owner, &start.owner}) {
      if (!components->empty()) return components->back().substr(0, longest_owner);
    }
  }
  NameParts parts = as_registered_glyph(resolved_parts(resolved_prefixes(names), name));
  if (parts.object.empty()) return parts.owner.empty() ? "" : parts.owner.back();
  String last = std::move(parts.object.back());
  parts.object.pop_back();
  return is_escaped_folder(parts) ? unescape_component(last) : last;
}

bool NameTable::is(GlobalName name, std::string_view text) const {
  const bool is_identifier = text.starts_with(glyph_identifiers);
  if (const auto value = name.value(); !is_identifier && value && !value->components().empty()) {
    const List<std::string_view> components = value->components();
    if (!text.ends_with(components[components.size() - 1])) return false;
  }
  const ResolvedPrefix* prefix = prefixes_->of(name);
  // No spelling of an owner is more than twice as long as another.
  if (prefix != nullptr && prefix->text.size() > 2 * text.size()) return false;
  if (may_start_with_designator(text) || is_identifier || text.starts_with(registered_glyphs))
    return same_parts(resolved_parts(*prefixes_, name), split_name(text));
  const auto simple = prefix == nullptr ? std::nullopt : as_simple(name);
  if (!simple) return full_name_of(*this, name) == text;
  text.remove_suffix(simple->component.size());
  return text.starts_with(prefix->text) &&
         text.substr(prefix->text.size()) == (prefix->parts.object.empty() ? "" : "::");
}

bool NameTable::same(GlobalName a, GlobalName b) const {
  return same_parts(resolved_parts(*prefixes_, a), resolved_parts(*prefixes_, b));
}

std::optional<Property> NameTable::find(List<Property> properties, std::string_view name) const {
  for (const Property property : properties) {
    if (is(property.name(), name)) return property;
  }
  return std::nullopt;
}

}  // namespace fontwire
