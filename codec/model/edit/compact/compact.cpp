// compact(): rewrites a font so that it means the same and encodes to fewer bytes.
#include <algorithm>

#include "base/raise.hpp"
#include "fontwire/encode.hpp"
#include "fontwire/subset.hpp"
#include "model/check/ambiguity.hpp"
#include "model/edit/compact/find_classes.hpp"
#include "model/edit/prefix_table.hpp"
#include "model/metrics/index/font_index.hpp"
#include "model/metrics/units.hpp"
#include "tree/places.hpp"
#include "values/numbers.hpp"

namespace fontwire {
namespace {

using namespace detail;

std::size_t size_of(Node value) { return encoded_size(value, {}).value(); }

void shorten_number(Place number, Units units) {
  if (!load_rational(number).denominator) return;
  const Fraction value = number_of(number, units.per_em).value();
  remove_child(number, field::denominator);
  if (number.type == TypeId::rel_rational) return store(number, units.spell(value).value());
  store(number, narrow(value).value());
}

bool is_redundant(const Member& member, Node value, Units units) {
  if (!member.optional || member.expected) return false;
  if (member.type == TypeId::property_list) return item_count(value) == 0;
  const std::optional<Fraction> fallback = default_of(member);
  return fallback && number_of(value, units.per_em) == fallback;
}

void shorten_fields(FontResource& font) {
  const Units units = Units::of(font);
  for_each_value(place_of(font), [&](Place value) {
    if (is_rational(value.type)) shorten_number(value, units);
    if (is_rational(value.type) || value.type == TypeId::global_name) return false;
    const Type& type = type_of(value.type);
    for (std::size_t i = 0; type.is_record() && i < type.members.size(); ++i) {
      const Node member = child(value, i);
      if (member && is_redundant(type.members[i], member, units)) remove_child(value, i);
    }
    return true;
  });
}

/// All of a name but its last component and its descriptions.
StructuredName folder_of(Name name) {
  StructuredName folder;
  if (const auto owner = name.owner()) folder.set_owner(*owner);
  const List<std::string_view> components = name.components();
  for (std::size_t i = 0; i + 1 < components.size(); ++i)
    folder.edit_components().push_back(components[i]);
  return folder;
}

void put_under_prefix(GlobalNameEditor name, std::uint8_t prefix) {
  const Place components = place_of(name.edit_value().clear_owner().edit_components());
  erase_items(components, 0, item_count(components) - 1);
  name.set_prefix(prefix);
}

void add_prefixes(FontResource& font) {
  NameIds ids;
  Map<NameId, Vector<GlobalNameEditor>> by_folder;
  for_each_name(place_of(font), [&](GlobalNameEditor name) {
    const auto value = name.value();
    if (name.prefix() || !value || value->components().empty()) return;
    if (const NameId folder = ids.of(*value, 0, 1); folder != 0) by_folder[folder].push_back(name);
  });
  Vector<Vector<GlobalNameEditor>> commonest_first;
  commonest_first.reserve(by_folder.size());
  for (auto& folder : by_folder) commonest_first.push_back(std::move(folder.second));
  sort_stably(commonest_first, [](const auto& a, const auto& b) { return a.size() > b.size(); });
  constexpr std::size_t most_prefixes = 256;
  if (commonest_first.size() > most_prefixes) commonest_first.resize(most_prefixes);

  // In bytes: what a prefixed name still spends on its folder and index, and what a table entry
  // needs beyond the folder itself.
  constexpr std::size_t prefixed_size = 10;
  constexpr std::size_t entry_size = 8;
  PrefixTable table(font);
  for (const Vector<GlobalNameEditor>& names : commonest_first) {
    const StructuredName folder = folder_of(names[0].value().value());
    const std::size_t size = size_of(node_of(folder));
    const bool pays = names.size() * size > names.size() * prefixed_size + size + entry_size;
    const auto index = pays ? table.index_for(Name(folder)) : table.find(Name(folder));
    if (!index) continue;
    for (const GlobalNameEditor name : names) put_under_prefix(name, *index);
  }
}

// No other name has its prefix, and gzip finds the owner again for less than an entry of the table.
void spell_out_font_name(FontResource& font) {
  const Result<StructuredName> whole = NameTable(font).resolve(font.name());
  if (whole) font.edit_name().clear_prefix().set_value(Name(*whole));
}

/// Rewrites kerning as classes in each mode that this makes smaller. Skips one too large to search.
void gather_classes(FontResource& font, SmallAs goal) {
  const FontResource before = font;
  const Metrics metrics = Metrics::of(before).value();
  std::size_t index = 0;
  for (const ModeIndex& source : index_of(metrics).font.modes) {
    if (source.adjustments().size() != 0 && source.glyph_count() != 0) {
      const ModeEditor mode = font.edit_modes()[index];
      const Result<void> done = guarded([&] { reclassify(source, font, mode, goal); });
      if (!done && done.error().kind != ErrorKind::limit) done.value();
      if (!done ||
          (goal == SmallAs::ber && size_of(node_of(mode)) >= size_of(node_of(source.fields))))
        font.edit_modes().set(index, source.fields);
    }
    ++index;
  }
}

}  // namespace

FontResource detail::compacted(const FontResource& font, SmallAs goal) {
  Metrics::of(font).value();
  FontResource result = font;
  shorten_fields(result);
  if (!find_ambiguity(font)) {
    add_prefixes(result);
    if (goal == SmallAs::gzipped_ber) spell_out_font_name(result);
    gather_classes(result, goal);
    drop_unused_prefixes(place_of(result));
  }
  const bool is_better = goal != SmallAs::ber || size_of(node_of(result)) < size_of(node_of(font));
  return is_better ? result : font;  // A copy leaves behind the values that the edits replaced.
}

Result<FontResource> compact(const FontResource& font) {
  return guarded([&] { return compacted(font, SmallAs::ber); });
}

}  // namespace fontwire
