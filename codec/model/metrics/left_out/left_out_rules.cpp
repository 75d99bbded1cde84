#include "model/metrics/left_out/left_out_rules.hpp"

#include <algorithm>

namespace fontwire::detail {
namespace {

constexpr std::size_t largest_record = std::size_t{1} << 20;

LeftOutRules doubting_all() {
  LeftOutRules rules;
  for (const bool vertical : {false, true})
    rules.by_number[vertical ? 1 : 0] = {
        .vertical = vertical, .feature = "?", .places = {{0, 0x10FFFF}}};
  return rules;
}

std::size_t count_places(const LeftOutRules& rules) {
  std::size_t count = 0;
  for (const auto& entry : rules.by_number) count += entry.second.places.size();
  return count;
}

LeftOutRule without_characters(const LeftOutRule& rule) {
  return {rule.kind, rule.vertical, rule.feature, {}, Vector<CharacterSet>(rule.places.size()),
          rule.focus};
}

// Text may have any of these, whether or not its glyph was sent.
CharacterSet characters_without_glyphs() {
  CharacterSet set = invisible_characters();
  for (const char32_t space : spaces_of_fixed_width) set.add(space);
  return set;
}

}  // namespace

LeftOutRules LeftOutRules::of(Node root, const NameTable& names) {
  const std::optional<Bytes> octets = own_octets(root, names, left_out_property);
  if (!octets) return {};
  if (octets->size() > largest_record) return doubting_all();
  OctetReader reader(*octets);
  LeftOutRules rules;
  std::uint64_t places = 0;
  for (std::uint64_t count = reader.number(); count != 0; --count) {
    const auto [entry, fresh] =
        rules.by_number.try_emplace(static_cast<std::uint32_t>(reader.number()));
    LeftOutRule& rule = entry->second;
    const std::uint64_t flags = reader.number();
    const std::uint64_t length = reader.number();
    const std::uint64_t focus = reader.number();
    places += length;
    if (!fresh || flags > 5 || focus >= length || places > most_places) return doubting_all();
    rule = {static_cast<LeftOutRule::Kind>(flags >> 1), (flags & 1) != 0, reader.tag()};
    rule.focus = static_cast<std::size_t>(focus);
    for (std::uint64_t left = reader.number(); left != 0 && reader.is_sound(); --left)
      rule.scripts.insert(static_cast<ScriptTag>(reader.word(4)));
    while (rule.places.size() < length) rule.places.push_back(reader.characters());
  }
  if (!reader.is_sound()) return doubting_all();
  return rules;
}

void LeftOutRules::write_to(Place root, const NameTable& names) const {
  if (by_number.empty()) return erase_own_property(root, names, left_out_property);
  OctetWriter writer;
  writer.number(by_number.size());
  for (const auto& [number, rule] : by_number) {
    writer.number(number).number(static_cast<unsigned>(rule.kind) << 1 | (rule.vertical ? 1U : 0U));
    writer.number(rule.places.size())
        .number(rule.focus)
        .tag(rule.feature)
        .number(rule.scripts.size());
    for (const ScriptTag script : rule.scripts) writer.word(script, 4);
    for (const CharacterSet& place : rule.places) writer.characters(place);
  }
  set_own_octets(root, names, left_out_property, writer.octets);
}

// Two rules of one number have the same form, unless they are from different versions of a font.
void LeftOutRules::add(const LeftOutRules& more) {
  for (const auto& [number, added] : more.by_number) {
    const auto [entry, fresh] = by_number.try_emplace(number, added);
    if (fresh) continue;
    LeftOutRule& rule = entry->second;
    if (without_characters(rule) != without_characters(added)) {
      *this = doubting_all();
      return;
    }
    rule.scripts.insert(added.scripts.begin(), added.scripts.end());
    for (std::size_t i = 0; i < rule.places.size(); ++i) rule.places[i].add(added.places[i]);
  }
  if (count_places(*this) > most_places) *this = doubting_all();
}

RuleFilter::RuleFilter(const LeftOutRules& rules, bool horizontal, bool vertical) {
  for (const auto& [number, rule] : rules.by_number) {
    if (rule.vertical ? vertical : horizontal)
      entries_.push_back({number, &rule, without_characters(rule)});
  }
}

LeftOutRules RuleFilter::add(CharacterSet characters) {
  LeftOutRules gained;
  if (entries_.empty()) return gained;
  Vector<ScriptTag> new_scripts;
  const auto add_script = [&](ScriptTag script) {
    if (scripts_.insert(script).second) new_scripts.push_back(script);
  };
  const bool is_first = scripts_.empty();
  add_script(no_script);
  characters.for_each([&](char32_t character) { add_script(script_of(character)); });
  if (is_first) characters.add(characters_without_glyphs());
  for (auto& [number, whole, unsent, is_sent] : entries_) {
    for (std::size_t i = 0; i < unsent.places.size(); ++i)
      unsent.places[i].add(whole->places[i] & characters);
    for (const ScriptTag script : new_scripts) {
      if (whole->scripts.contains(script)) unsent.scripts.insert(script);
    }
    const auto empty_places =
        static_cast<std::size_t>(std::ranges::count(unsent.places, true, &CharacterSet::empty));
    const bool can_be_broken =
        empty_places == 0 && unsent.scripts.empty() == whole->scripts.empty();
    const bool has_grown = empty_places != unsent.places.size() || !unsent.scripts.empty();
    if (is_sent ? !has_grown : !can_be_broken) continue;
    gained.by_number[number] = std::exchange(unsent, without_characters(*whole));
    is_sent = true;
  }
  return gained;
}

}  // namespace fontwire::detail
