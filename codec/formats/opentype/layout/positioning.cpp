#include "formats/opentype/layout/positioning.hpp"

#include <algorithm>

namespace fontwire::detail::opentype {
namespace {

constexpr hb_tag_t kern_feature = HB_TAG('k', 'e', 'r', 'n');
constexpr std::uint16_t ignore_marks = 8;
constexpr std::size_t change_bytes = 48;

std::int32_t change_in(const Positioner& lookup, GlyphId glyph) {
  const auto found = lookup.changes.find(glyph);
  return found == lookup.changes.end() ? 0 : found->second;
}

}  // namespace

Positioning::Positioning(Face& face, LayoutTable& gpos, const Scripts& scripts, Direction direction,
                         Pairs pairs)
    : face_(&face), gpos_(&gpos), scripts_(&scripts), direction_(direction), pairs_(pairs) {
  for (const hb_script_t script : scripts.all()) by_script_.push_back(plan_for(script));
}

Positioning::Plan Positioning::plan_for(hb_script_t script) {
  Plan plan;
  for (const Applied& applied : gpos_->lookups(script, direction_)) {
    Positioner& found = read_plain(applied.index);
    if (std::exchange(found.feature, applied.feature) == 0 && is_contextual(*gpos_, found.lookup))
      fold_contexts(found);
    if (!found.changes.empty() || !found.pairs.empty() || !found.contexts.empty() ||
        !found.entries.empty())
      plan.insert(&found);
  }
  // As in HarfBuzz, the kern table serves the scripts for which GPOS has no kern feature.
  const auto choice = face_->choices().features.find(kern_feature);
  if (direction_ == Direction::top_to_bottom || pairs_ == Pairs::left_out ||
      runs_right_to_left(script) || gpos_->has_feature(script, kern_feature) ||
      (choice != face_->choices().features.end() && choice->second == 0)) {
    return plan;
  }
  if (!kern_table_) {
    kern_table_.emplace();
    for (PairLookup& pairs : read_kern_table(*face_))
      kern_table_->push_back({kern_feature, {2, ignore_marks, {}, {}}, {}, std::move(pairs)});
  }
  for (const Positioner& subtable : *kern_table_) plan.insert(&subtable);
  return plan;
}

// Types 4 to 6 attach marks, which changes no advance.
Positioner& Positioning::read_plain(unsigned index) {
  const auto [entry, fresh] = lookups_.try_emplace(index);
  Positioner& found = entry->second;
  if (!fresh) return found;
  found.lookup = gpos_->lookup(index);
  if (found.lookup.type == 2 && pairs_ == Pairs::read)
    found.pairs = read_pair_lookup(*face_, *gpos_, found.lookup, direction_);
  for (const BinaryTable& table : found.lookup.subtables) {
    face_->unless_layout_is_damaged(HB_OT_TAG_GPOS, "a GPOS subtable", [&] {
      if (found.lookup.type == 1) read_changes(table, found);
      if (found.lookup.type == 3) read_attachments(table, found);
    });
  }
  std::erase_if(found.changes, [](const auto& change) { return change.second == 0; });
  return found;
}

void Positioning::read_changes(BinaryTable table, Positioner& found) {
  const std::uint16_t format = table.u16();
  if (format != 1 && format != 2) table.fail("has an adjustment of unknown format");
  GlyphRun covered = gpos_->coverage(table.at(table.u16()));
  const unsigned fields = table.u16();
  if (format == 2) covered.resize(std::min<std::size_t>(covered.size(), table.u16()));
  face_->budget().allocate(covered.size(), change_bytes);
  bool displaces = false;
  const auto read = [&] {
    return read_advance(*face_, table, fields, table, direction_, displaces);
  };
  const std::int32_t common = format == 1 ? read() : 0;
  for (const GlyphId glyph : covered) {
    const std::int32_t change = format == 1 ? common : read();
    if (!gpos_->skips(found.lookup, glyph)) found.changes.emplace(glyph, change);
  }
}

void Positioning::read_attachments(BinaryTable table, Positioner& found) {
  if (table.u16() != 1) table.fail("has an attachment of unknown format");
  GlyphRun covered = gpos_->coverage(table.at(table.u16()));
  covered.resize(std::min<std::size_t>(covered.size(), table.u16()));
  face_->budget().allocate(covered.size(), 2 * sizeof(GlyphId));
  for (const GlyphId glyph : covered) {
    for (GlyphRun* side : {&found.entries, &found.exits}) {
      if (table.u16() != 0 && face_->knows(glyph)) side->push_back(glyph);
    }
  }
}

const Positioner* Positioning::called_by(const ContextRule::Action& action) {
  const Positioner& called = read_plain(action.lookup);
  return is_contextual(*gpos_, called.lookup) ? nullptr : &called;
}

// Rules of one or two glyphs are changes or pairs. They must all have one shape, since otherwise a
// rule for the glyph before could hide a rule for the glyph after.
void Positioning::fold_contexts(Positioner& found) {
  constexpr std::uint64_t most_pairs = 1 << 16;
  found.contexts = read_contexts(*face_, *gpos_, found.lookup);
  if (found.contexts.empty()) return;
  const auto shape_of = [](const ContextRule& rule) {
    return std::array{rule.places.size(), rule.first_input, rule.input_count};
  };
  const auto [length, first_input, input_count] = shape_of(found.contexts[0]);
  std::uint64_t pairs = 0;
  for (const ContextRule& rule : found.contexts) {
    pairs += std::uint64_t{rule.places[0]->size()} *
             (rule.places.size() == 1 ? 1 : rule.places[1]->size());
    const auto is_simple = [&](const ContextRule::Action& action) {
      const Positioner* called = called_by(action);
      return called != nullptr && called->entries.empty() &&
             (called->pairs.empty() || action.place + 2 == rule.places.size());
    };
    if (rule.places.size() > 2 || shape_of(rule) != shape_of(found.contexts[0]) ||
        pairs > most_pairs || !std::ranges::all_of(rule.actions, is_simple))
      return face_->leave_out("kerning that depends on context, or is not between pairs");
  }
  face_->budget().allocate(pairs, change_bytes);
  PairSubtable folded;
  folded.uses_up_second = input_count == 2;
  for (const ContextRule& rule : std::exchange(found.contexts, {})) {
    for (const GlyphId first : *rule.places[0]) {
      for (const GlyphId second : length == 1 ? GlyphRun{first} : *rule.places[1]) {
        std::int64_t sum = 0;
        face_->budget().work(rule.actions.size() * 16);
        for (const ContextRule::Action& action : rule.actions) {
          const Positioner& called = *called_by(action);
          sum += change_in(called, action.place == 0 ? first : second) +
                 amount_in(called.pairs, first, second, Listed::counted);
        }
        const auto amount =
            static_cast<std::int32_t>(std::clamp<std::int64_t>(sum, -1'000'000'000, 1'000'000'000));
        if (length == 1) found.changes.emplace(first, amount);
        if (length == 2) folded.pairs.emplace(pair_key(first, second), amount);
      }
    }
  }
  if (length == 2) found.pairs.push_back(std::move(folded));
}

std::int64_t Positioning::change(const Plan& plan, GlyphId glyph) {
  std::int64_t sum = 0;
  for (const Positioner* lookup : plan) sum += change_in(*lookup, glyph);
  return sum;
}

std::int64_t Positioning::amount(const Plan& plan, GlyphId first, GlyphId second, Listed listed) {
  std::int64_t sum = 0;
  for (const Positioner* lookup : plan) sum += amount_in(lookup->pairs, first, second, listed);
  return sum;
}

std::vector<const Positioner*> Positioning::all() const {
  std::vector<const Positioner*> found;
  for (const auto& entry : lookups_) {
    if (entry.second.feature != 0) found.push_back(&entry.second);
  }
  for (std::size_t i = 0; kern_table_ && i < kern_table_->size(); ++i)
    found.push_back(&(*kern_table_)[i]);
  return found;
}

}  // namespace fontwire::detail::opentype
