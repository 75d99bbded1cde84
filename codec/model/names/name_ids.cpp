#include "model/names/name_ids.hpp"

#include <utility>

#include "model/names/structured_name.hpp"
#include "values/name_parts.hpp"

namespace fontwire::detail {
namespace {

String key_of(std::uint32_t node, std::string_view component) {
  return String(Bytes(&node, sizeof node).chars()).append(component);
}

}  // namespace

std::uint32_t NameIds::extend(std::uint32_t node, std::string_view component) {
  const String key = key_of(node, component);
  // Try the next node before the hash table: glyphs are walked several times in the same order,
  // and the hash table of a large font is not in cache.
  if (run_end_ + 1 < keys_.size() && *keys_[run_end_ + 1] == key) return ++run_end_;
  auto entry = children_.find(key);
  const bool fresh = entry == children_.end();
  if (fresh) {
    const MemoryScope scope(memory_);
    // Reserve first, so that a failed allocation leaves the three tables in step.
    if (keys_.size() == std::min(keys_.capacity(), sizes_.capacity())) {
      sizes_.reserve(2 * keys_.size());
      keys_.reserve(2 * keys_.size());
    }
    entry = children_.emplace(key, sizes_.size()).first;
    sizes_.push_back(sizes_[node] + (node == 0 ? 0 : 2) + component.size());
    keys_.push_back(&entry->first);
  }
  // A name that every glyph has, such as a property's, does not interrupt the run.
  if (fresh || std::exchange(last_outside_run_, entry->second) + 1 == entry->second)
    run_end_ = entry->second;
  return entry->second;
}

std::uint32_t NameIds::extend_owner(std::uint32_t node, std::string_view component) {
  const Vector<String> parts = node == 0 ? designator_parts(component) : Vector<String>();
  if (parts.empty()) return extend(node, component);
  for (const String& part : parts) node = extend(node, part);
  return node;
}

NameId NameIds::of(Name name, NameId prefix, std::size_t left_off) {
  auto owner = static_cast<std::uint32_t>(prefix >> 32);
  auto object = static_cast<std::uint32_t>(prefix);
  if (const auto own = name.owner()) {
    if (const auto identifier = identifier_of_owner(name)) owner = extend_owner(owner, *identifier);
    for (const std::string_view component : own->components())
      owner = extend_owner(owner, component);
  }
  const List<std::string_view> components = name.components();
  for (std::size_t i = 0; i + left_off < components.size(); ++i)
    object = extend(object, components[i]);
  return NameId{owner} << 32 | object;
}

NameId NameIds::of(const NameParts& parts) {
  std::uint32_t owner = 0;
  std::uint32_t object = 0;
  for (const String& component : parts.owner) owner = extend(owner, component);
  for (const String& component : parts.object) object = extend(object, component);
  return NameId{owner} << 32 | object;
}

NameId NameIds::of(const Scope& scope, GlobalName name) {
  const NameId id = of_start(scope, name, 0);
  if (id == 0 || static_cast<std::uint32_t>(id) != 0) return id;
  const auto [before, owner] = split(id >> 32);
  if (before != 0 || !owner.starts_with(glyph_identifiers) || owner.size() > longest_owner)
    return id;
  return of(as_registered_glyph({{String(owner)}, {}}));
}

NameIds::Scope NameIds::scope(const NameTable& names) {
  Scope scope;
  for (const auto& [index, prefix] : resolved_prefixes(names).by_index)
    scope[index] = of(prefix.name);
  return scope;
}

NameId NameIds::of_start(const Scope& scope, GlobalName name, std::size_t left_off) {
  NameId prefix = 0;
  if (const auto index = name.prefix()) {
    const std::optional<NameId>& known = scope[*index];
    prefix = known ? *known : NameId{extend(0, prefix_placeholder(*index))} << 32;
  }
  const auto value = name.value();
  return value ? of(*value, prefix, left_off) : prefix;
}

std::pair<NameId, std::string_view> NameIds::split(NameId id) const {
  const std::string_view key = *keys_[static_cast<std::uint32_t>(id)];
  return {id >> 32 << 32 | peek<std::uint32_t>(key.data()), key.substr(sizeof(std::uint32_t))};
}

std::optional<NameId> NameIds::find(const NameParts& spelled) const {
  const NameParts parts = canonical(spelled);
  NameId id = 0;
  for (const auto* components : {&parts.owner, &parts.object}) {
    std::uint32_t node = 0;
    for (const String& component : *components) {
      const auto found = children_.find(key_of(node, component));
      if (found == children_.end()) return std::nullopt;
      node = found->second;
    }
    id = id << 32 | node;
  }
  return id;
}

}  // namespace fontwire::detail
