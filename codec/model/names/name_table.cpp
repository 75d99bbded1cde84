#include <array>
#include <map>

#include "base/raise.hpp"
#include "fontwire/names.hpp"
#include "model/names/prefixes.hpp"
#include "model/names/source_names.hpp"
#include "model/names/structured_name.hpp"
#include "values/name_parts.hpp"

namespace fontwire {

using namespace detail;

struct NameTable::Prefixes {
  struct Entry {
    StructuredName name;
    NameParts parts;
    std::size_t size = 0;  // of the string form
    bool escaped = false;
    std::string lead;  // what comes before the component of a simple name in its string form
  };

  [[nodiscard]] const Entry* of(GlobalName name) const {
    const auto index = name.prefix();
    const auto found = index ? entries.find(*index) : entries.end();
    return found == entries.end() ? nullptr : &found->second;
  }

  [[nodiscard]] NameParts resolve(GlobalName name) const {
    NameParts parts;
    if (const Entry* prefix = of(name)) {
      parts = prefix->parts;
    } else if (const auto index = name.prefix()) {
      parts.owner = {prefix_placeholder(*index)};
    }
    if (const auto value = name.value()) {
      const NameParts own = parts_of(*value);
      parts.owner.insert(parts.owner.end(), own.owner.begin(), own.owner.end());
      parts.object.insert(parts.object.end(), own.object.begin(), own.object.end());
    }
    return parts;
  }

  std::map<std::uint8_t, Entry> entries;  // the first of each index
};

NameTable::NameTable(List<NamePrefix> prefixes) {
  auto table = std::make_shared<Prefixes>();
  for (const NamePrefix prefix : prefixes) {
    if (table->entries.contains(prefix.index())) continue;
    Prefixes::Entry& entry = table->entries[prefix.index()];
    copy_into(place_of(entry.name), node_of(prefix.name()));
    entry.parts = parts_of(prefix.name());
    entry.size = join_name(entry.parts).size();
    entry.escaped = is_escaped_folder(entry.parts);
    entry.lead = join_name(entry.parts) + (entry.parts.object.empty() ? "" : "::");
  }
  prefixes_ = std::move(table);
}

Result<StructuredName> NameTable::resolve(GlobalName name) const {
  return guarded([&] {
    const Prefixes::Entry* prefix = prefixes_->of(name);
    if (const auto index = name.prefix(); index && prefix == nullptr) {
      raise(ErrorKind::not_found, unknown_prefix_message(*index));
    }
    StructuredName result = prefix == nullptr ? StructuredName() : prefix->name;
    const auto value = name.value();
    if (!value) return result;
    if (const auto owner = value->owner()) {
      if (const auto identifier = owner->identifier(); identifier && result.owner()) {
        result.edit_owner().edit_components().push_back(owner_text(*identifier));
      } else if (identifier) {
        result.edit_owner().set_identifier(*identifier);
      }
      for (const auto part : owner->components())
        result.edit_owner().edit_components().push_back(part);
    }
    for (const auto part : value->components()) result.edit_components().push_back(part);
    if (const auto text = value->owner_description()) result.set_owner_description(*text);
    if (const auto text = value->object_description()) result.set_object_description(*text);
    return result;
  });
}

std::string NameTable::to_string(GlobalName name) const {
  return join_name(prefixes_->resolve(name));
}

// A prefix that is longer than any legal name is not copied: a million names may share it.
std::string NameTable::short_name(GlobalName name) const {
  static const NameParts nothing;
  const Prefixes::Entry* prefix = prefixes_->of(name);
  const NameParts& start = prefix == nullptr ? nothing : prefix->parts;
  const auto value = name.value();
  if (value && !value->owner() && value->components().size() == 1) {
    const bool escaped = prefix != nullptr && prefix->escaped;
    return escaped ? unescape_component(value->components()[0])
                   : std::string(value->components()[0]);
  }
  if (prefix != nullptr && prefix->size > longest_owner + 2 + longest_object) {
    const NameParts own = value ? parts_of(*value) : nothing;
    for (const auto* components : {&own.object, &start.object, &own.owner, &start.owner}) {
      if (!components->empty()) return components->back().substr(0, longest_owner);
    }
  }
  NameParts parts = prefixes_->resolve(name);
  if (parts.object.empty()) return parts.owner.empty() ? "" : parts.owner.back();
  std::string last = std::move(parts.object.back());
  parts.object.pop_back();
  return is_escaped_folder(parts) ? unescape_component(last) : last;
}

bool NameTable::is(GlobalName name, std::string_view text) const {
  const Prefixes::Entry* prefix = prefixes_->of(name);
  if (prefix != nullptr && prefix->size > text.size()) return false;
  if (const auto simple = prefix == nullptr ? std::nullopt : as_simple(name)) {
    return text.size() == prefix->lead.size() + simple->component.size() &&
           text.ends_with(simple->component) && text.starts_with(prefix->lead);
  }
  if (const auto value = name.value(); value && !value->components().empty()) {
    const List<std::string_view> components = value->components();
    if (!text.ends_with(components[components.size() - 1])) return false;
  }
  return to_string(name) == text;
}

bool NameTable::same(GlobalName a, GlobalName b) const {
  const NameParts left = with_plain_owner(prefixes_->resolve(a));
  const NameParts right = with_plain_owner(prefixes_->resolve(b));
  return left.owner == right.owner && left.object == right.object;
}

std::optional<Property> NameTable::find(List<Property> properties, std::string_view name) const {
  for (const Property property : properties) {
    if (is(property.name(), name)) return property;
  }
  return std::nullopt;
}

}  // namespace fontwire
