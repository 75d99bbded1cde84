#include "model/names/name_keys.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include "model/names/structured_name.hpp"

namespace fontwire::detail {

NameKeys::NameKeys(const NameTable& names) : scope_(ids_.scope(names)) {
  for (const auto& [index, prefix] : resolved_prefixes(names).by_index) {
    prefix_folders_[index] = number({scope_[index].value(), true});
    owner_sizes_[index] = static_cast<std::uint32_t>(
        std::min<std::size_t>(spelled_owner_size(prefix.name), UINT32_MAX));
  }
}

std::uint32_t NameKeys::number(const Folder& folder) {
  if (const auto found = numbers_.find(folder); found != numbers_.end()) return found->second;
  const MemoryScope scope(ids_.memory());
  folders_.push_back(folder);
  return numbers_[folder] = static_cast<std::uint32_t>(folders_.size() - 1);
}

NameKey NameKeys::key_of_id(NameId id) {
  if (static_cast<std::uint32_t>(id) == 0) return {number({id, false}), ""};
  const auto [start, last] = ids_.split(id);
  return {number({start, true}), last};
}

NameKey NameKeys::of(Name name) { return key_of_id(ids_.of(name)); }

NameKey NameKeys::key_of_general_name(GlobalName name) {
  const auto value = name.value();
  if (!value || value->components().empty()) return key_of_id(id(name));
  const List<std::string_view> components = value->components();
  return {number({ids_.of_start(scope_, name, 1), true}), components[components.size() - 1]};
}

std::optional<NameKey> NameKeys::find(const NameParts& parts) const {
  const bool has_last = !parts.object.empty();
  NameParts rest = parts;
  if (has_last) rest.object.pop_back();
  const std::optional<NameId> start = ids_.find(rest);
  const auto found = start ? numbers_.find({*start, has_last}) : numbers_.end();
  if (found == numbers_.end()) return std::nullopt;
  return NameKey(found->second, has_last ? std::string_view(parts.object.back()) : "");
}

std::size_t NameKeys::owner_size(GlobalName name) const {
  const auto prefix = name.prefix();
  const auto value = name.value();
  const std::size_t start = prefix ? owner_size(*prefix) : 0;
  const std::size_t rest = value ? spelled_owner_size(*value) : 0;
  return start + (start != 0 && rest != 0 ? 2 : 0) + rest;
}

std::size_t NameKeys::object_size(const NameKey& key) const {
  const NameId start = folders_[key.folder()].start;
  const bool separated = static_cast<std::uint32_t>(start) != 0;
  return ids_.object_size(start) + (separated ? 2 : 0) + key.last().size();
}

NameSlots::NameSlots(Vector<NameKey> keys) : keys_(std::move(keys)), links_(keys_.size()) {
  constexpr std::size_t ahead = 16;
  for (std::size_t i = 0; i < keys_.size(); ++i) {
    __builtin_prefetch(keys_[std::min(i + ahead, keys_.size() - 1)].last().data());
    links_[i].hash = hash_of(keys_[i]);
  }
  link_all();
}

void NameSlots::link_all() {
  heads_ = Vector<Slot>(std::bit_ceil(keys_.size()), no_slot);
  for (auto slot = static_cast<Slot>(keys_.size()); slot-- != 0;) link(slot);
}

// A name that is already there needs no link, since find() gives the first.
void NameSlots::add(const NameKey& key) {
  if (keys_.size() > 2 * heads_.size()) link_all();
  const auto slot = static_cast<Slot>(keys_.size());
  const bool is_new = find(key) == no_slot;
  links_.resize(keys_.size() + 1);
  links_[slot] = {hash_of(key), no_slot};
  keys_.push_back(key);
  if (is_new) link(slot);
}

Vector<Slot> NameSlots::repeats() const {
  Vector<Slot> found;
  for (Slot slot = 0; slot < keys_.size(); ++slot) {
    if (find(keys_[slot], links_[slot].hash, slot) != slot) found.push_back(slot);
  }
  return found;
}

}  // namespace fontwire::detail
