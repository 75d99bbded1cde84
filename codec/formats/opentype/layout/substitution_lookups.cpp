#include "formats/opentype/layout/substitution_lookups.hpp"

#include <algorithm>

namespace fontwire::detail::opentype {
namespace {

// HarfBuzz forms no ligature of more glyphs.
constexpr std::size_t most_components = 64;
constexpr std::size_t rule_bytes = 64;

bool is_random(const Applied& applied) { return applied.feature == HB_TAG('r', 'a', 'n', 'd'); }

}  // namespace

Substitution& SubstitutionLookups::read_plain(const Applied& applied) {
  const auto [entry, fresh] =
      lookups_.try_emplace({applied.index, applied.value, is_random(applied)});
  Substitution& all = entry->second;
  if (!fresh) return all;
  all.lookup = gsub_->lookup(applied.index);
  if (is_contextual(*gsub_, all.lookup)) return all;
  Substitution found = {{all.lookup.type, all.lookup.flags, {}, all.lookup.seen_marks}, {}, {}, {}};
  for (const BinaryTable& table : all.lookup.subtables) {
    if (face_->unless_layout_is_damaged(HB_OT_TAG_GSUB, "a GSUB subtable",
                                        [&] { read_subtable(table, applied, found); })) {
      for (auto& [first, more] : found.rules)
        std::ranges::move(more, std::back_inserter(all.rules[first]));
      all.replaced_otherwise.merge(found.replaced_otherwise);
    }
    found.rules.clear();
  }
  return all;
}

const Substitution& SubstitutionLookups::get(const Applied& applied) {
  Substitution& all = read_plain(applied);
  if (!is_contextual(*gsub_, all.lookup) || !with_contexts_read_.insert(&all).second) return all;
  for (ContextRule& context : read_contexts(*face_, *gsub_, all.lookup)) {
    if (!fold(context, applied, all.rules)) all.contexts.push_back(std::move(context));
  }
  return all;
}

const Substitution* SubstitutionLookups::called_by(const ContextRule::Action& action,
                                                   const Applied& caller) {
  if (action.lookup == ContextRule::unknown_lookup) return nullptr;
  const Substitution& called = read_plain({action.lookup, caller.feature, caller.value});
  return is_contextual(*gsub_, called.lookup) ? nullptr : &called;
}

// The rule must have no context, and one action that replaces all of any input that it matches.
bool SubstitutionLookups::fold(const ContextRule& context, const Applied& applied,
                               Substitution::Rules& rules) {
  if (context.has_context() || context.actions.size() != 1 || context.actions[0].place != 0)
    return false;
  const Substitution* called = called_by(context.actions[0], applied);
  if (called == nullptr || !called->replaced_otherwise.empty()) return false;
  // Any number of rules may share one large set of glyphs.
  face_->budget().allocate(context.places[0]->size(), rule_bytes);
  face_->budget().work(context.places[0]->size() * 16);
  Substitution::Rules folded;
  for (const GlyphId first : *context.places[0]) {
    std::vector<Substitution::Rule>& own = folded[first];
    RunSet inputs;
    const auto candidates = called->rules.find(first);
    for (std::size_t i = 0; candidates != called->rules.end() && i < candidates->second.size();
         ++i) {
      const Substitution::Rule& rule = candidates->second[i];
      face_->budget().allocate(1, rule_bytes);
      const auto is_in = [](GlyphId glyph, const SharedGlyphs& place) {
        return std::ranges::binary_search(*place, glyph);
      };
      const auto [successor, place] =
          std::mismatch(rule.successors.begin(), rule.successors.end(), context.places.begin() + 1,
                        context.places.end(), is_in);
      if (successor != rule.successors.end() && place != context.places.end()) continue;
      if (rule.successors.size() + 1 != context.input_count) return false;
      if (inputs.insert(rule.successors).second) own.push_back(rule);
    }
    if (context.input_count == 1 && own.empty())
      own.push_back({{}, first});  // It hides later rules.
    double wanted = 1;
    for (std::size_t i = 1; i < context.input_count; ++i)
      wanted *= static_cast<double>(context.places[i]->size());
    if (static_cast<double>(own.size()) != wanted) return false;
  }
  for (auto& [first, more] : folded) std::ranges::move(more, std::back_inserter(rules[first]));
  return true;
}

void SubstitutionLookups::read_subtable(BinaryTable table, const Applied& applied,
                                        Substitution& found) {
  switch (found.lookup.type) {
    case 1: return read_singles(table, found);
    case 2:
    case 3: return read_sequences(table, applied, found);
    case 4: return read_ligatures(table, found);
    default: table.fail("has a lookup of unknown type");
  }
}

// Type 2 gives all the glyphs of a sequence, and type 3 the one that the feature's value chooses.
void SubstitutionLookups::read_sequences(BinaryTable table, const Applied& applied,
                                         Substitution& found) {
  if (table.u16() != 1) table.fail("has a substitution of unknown format");
  GlyphRun covered = gsub_->coverage(table.at(table.u16()));
  covered.resize(std::min<std::size_t>(covered.size(), table.u16()));
  face_->budget().allocate(covered.size(), rule_bytes);
  const bool chooses = found.lookup.type == 3;
  for (const GlyphId glyph : covered) {
    BinaryTable sequence = table.at(table.u16());
    const std::size_t count = sequence.u16();
    if (gsub_->skips(found.lookup, glyph) || (chooses && applied.value > count)) continue;
    if (chooses ? is_random(applied) : count != 1) {
      found.replaced_otherwise.insert(glyph);
      continue;
    }
    const GlyphId result = sequence.at(chooses ? 2 * std::uint64_t{applied.value} : 2).u16();
    if (face_->knows(result)) found.rules[glyph].push_back({{}, result});
  }
}

void SubstitutionLookups::read_singles(BinaryTable table, Substitution& found) {
  const std::uint16_t format = table.u16();
  if (format != 1 && format != 2) table.fail("has a substitution of unknown format");
  GlyphRun covered = gsub_->coverage(table.at(table.u16()));
  const std::uint16_t shift_or_count = table.u16();
  if (format == 2 && shift_or_count < covered.size()) covered.resize(shift_or_count);
  face_->budget().allocate(covered.size(), rule_bytes);
  for (const GlyphId glyph : covered) {
    const GlyphId result = format == 1 ? static_cast<GlyphId>(glyph + shift_or_count) : table.u16();
    if (!gsub_->skips(found.lookup, glyph) && face_->knows(result))
      found.rules[glyph].push_back({{}, result});
  }
}

void SubstitutionLookups::read_ligatures(BinaryTable table, Substitution& found) {
  if (table.u16() != 1) table.fail("has ligatures of unknown format");
  GlyphRun covered = gsub_->coverage(table.at(table.u16()));
  covered.resize(std::min<std::size_t>(covered.size(), table.u16()));
  const auto skipped = [&](GlyphId glyph) { return gsub_->skips(found.lookup, glyph); };
  for (const GlyphId first : covered) {
    BinaryTable set = table.at(table.u16());
    for (std::size_t count = set.u16(); count != 0; --count) {
      BinaryTable entry = set.at(set.u16());
      Substitution::Rule rule{{}, entry.u16()};
      const std::size_t components = entry.u16();
      if (components == 0 || components > most_components) {
        entry.fail("has a ligature of " + std::to_string(components) + " glyphs");
      }
      face_->budget().allocate(1, rule_bytes + components * sizeof(GlyphId));
      face_->budget().work(components * 16);
      for (std::size_t i = 1; i < components; ++i) rule.successors.push_back(entry.u16());
      if (skipped(first) || std::ranges::any_of(rule.successors, skipped)) continue;
      if (face_->knows(rule.result)) found.rules[first].push_back(std::move(rule));
    }
  }
}

}  // namespace fontwire::detail::opentype
