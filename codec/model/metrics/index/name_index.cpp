#include "model/metrics/index/name_index.hpp"

#include <algorithm>

#include "base/ascii.hpp"
#include "model/names/ties.hpp"
#include "values/name_parts.hpp"

namespace fontwire::detail {

const NameIndex::Table& NameIndex::by_full_name() const {
  return full_.get(names_.mutex, [this] { return index_full_names(); });
}

const NameIndex::Table& NameIndex::by_short_name() const {
  return short_.get(names_.mutex, [this] { return index_short_names(); });
}

NameKey NameIndex::key_of_whole_name(Slot slot, Pile<String>& texts) const {
  const NameKey key = names_.keys.of(source_.name(slot));
  return {key.folder(), texts.emplace_back(key.last())};
}

NameIndex::Table NameIndex::index_full_names() const {
  Pile<String> texts;
  Vector<NameKey> keys;
  keys.reserve(source_.size());
  source_.for_each_name(0, [&](Slot slot, const QuickName& name) {
    keys.emplace_back(name.is_simple() ? names_.keys.of(name.simple())
                                       : key_of_whole_name(slot, texts));
  });
  return {std::move(texts), NameSlots(std::move(keys))};
}

void NameIndex::add(Slot slot) {
  if (Table* table = full_.if_made()) table->slots.add(key_of_whole_name(slot, table->texts));
  short_.reset();
}

NameIndex::Table NameIndex::index_short_names() const {
  Pile<String> texts;
  Vector<NameKey> keys;
  keys.reserve(source_.size());
  source_.for_each_name(0, [&](Slot slot, const QuickName& name) {
    const bool as_it_is = name.is_simple() && !names_.escapes(name.prefix);
    keys.emplace_back(0, as_it_is ? name.simple().component : texts.emplace_back(short_name(slot)));
  });
  Table table{std::move(texts), NameSlots(std::move(keys))};
  const auto rank = [&](Slot slot) { return rank_of(names_.table, source_.name(slot)); };
  // Ranking may decode a whole glyph, so each item is ranked only once.
  HashMap<Slot, NameRank> best_ranks;
  for (const Slot repeat : table.slots.repeats()) {
    const Slot first = table.slots.find(table.slots.keys()[repeat]);
    const auto [best, fresh] = best_ranks.try_emplace(first);
    if (fresh) best->second = rank(first);
    if (auto own = rank(repeat); own < best->second) {
      best->second = std::move(own);
      table.preferred[first] = repeat;
    }
  }
  return table;
}

Slot NameIndex::find(GlobalName name) const {
  return by_full_name().slots.find(names_.keys.of(name));
}

Slot NameIndex::find(std::string_view name) const {
  const Table& shorts = by_short_name();
  if (const Slot first = shorts.slots.find({0, name}); first != no_slot) {
    const auto other = shorts.preferred.find(first);
    return other == shorts.preferred.end() ? first : other->second;
  }
  return find_string_form(name);
}

Slot NameIndex::find_string_form(std::string_view name) const {
  const NameParts parts = as_registered_glyph(split_name(name));
  const NameSlots& slots = by_full_name().slots;
  const Lock lock(names_.mutex);
  const std::optional<NameKey> key = names_.keys.find(parts);
  return key ? slots.find(*key) : no_slot;
}

Slot NameIndex::find_as_typed(std::string_view name) const {
  const Slot exact = find(name);
  if (exact != no_slot || name.size() > FontNames::longest_name) return exact;
  return find(upper_case(name));
}

String NameIndex::short_name(Slot slot) const {
  const QuickName name = source_.quick_name(slot);
  if (name.is_simple() && !names_.escapes(name.prefix)) return {name.text, name.size};
  return short_name_of(names_.table, source_.name(slot));
}

Vector<std::string_view> NameIndex::short_names() const {
  Vector<std::string_view> all;
  for (const NameKey& key : by_short_name().slots.keys()) all.push_back(key.last());
  sort_items(all);
  all.erase(std::unique(all.begin(), all.end()), all.end());
  return all;
}

}  // namespace fontwire::detail
