#include "formats/opentype/layout/substitutions.hpp"

#include <algorithm>
#include <array>

namespace fontwire::detail::opentype {
namespace {

// HarfBuzz forms no ligature of more glyphs.
constexpr std::size_t longest_ligature = 64;
constexpr std::size_t rule_bytes = 64;

std::vector<hb_tag_t> default_features(Direction direction) {
  std::vector<hb_tag_t> tags;
  const std::string_view names = direction == Direction::top_to_bottom
                                     ? "rvrn ccmp locl rlig vert"
                                     : "rvrn ccmp locl rlig ltra ltrm calt clig liga rclt";
  for (std::size_t i = 0; i < names.size(); i += 5)
    tags.push_back(hb_tag_from_string(&names[i], 4));
  return tags;
}

// What measuring makes of `run` with these ligatures.
GlyphRun join_longest(const std::map<GlyphRun, GlyphId>& ligatures, GlyphRun run) {
  for (auto first = run.begin(); first != run.end(); ++first) {
    for (auto end = run.end(); end - first > 1;) {
      const auto found = ligatures.find(GlyphRun(first, end));
      if (found == ligatures.end()) {
        --end;
        continue;
      }
      *first = found->second;
      run.erase(first + 1, end);
      end = run.end();
    }
  }
  return run;
}

}  // namespace

Substitutions::Substitutions(Face& face, LayoutTable& gsub, Scripts& scripts, Direction direction)
    : face_(&face), scripts_(&scripts) {
  const std::vector<hb_tag_t> features = default_features(direction);
  for (const hb_script_t script : scripts.all()) {
    std::vector<const Rules*>& applied = by_script_.emplace_back();
    for (const unsigned index : gsub.lookups(script, features)) {
      const auto [entry, fresh] = lookups_.try_emplace(index);
      if (fresh) entry->second = read_rules(gsub, index);
      if (!entry->second.empty()) applied.push_back(&entry->second);
    }
  }
  for (std::size_t script = 1; script < by_script_.size(); ++script) {
    for (const Rules* rules : by_script_[script]) pass_on_scripts(*rules, script);
  }
}

void Substitutions::pass_on_scripts(const Rules& rules, std::size_t script) {
  for (const auto& [first, alternatives] : rules) {
    for (const Rule& rule : alternatives) {
      face_->budget().work(1 + rule.successors.size());
      const std::size_t own = scripts_->of(first);
      if ((own != 0 ? own : scripts_->of(rule.successors)) == script)
        scripts_->inherit(rule.result, script);
    }
  }
}

Substitutions::Rules Substitutions::read_rules(LayoutTable& gsub, unsigned index) {
  const Lookup lookup = gsub.lookup(index);
  Rules rules;
  if (!lookup.subtables.empty() && lookup.type != 1 && lookup.type != 4) {
    face_->leave_out("a substitution that depends on context, or turns one glyph into several");
    return rules;
  }
  for (const BinaryTable& table : lookup.subtables) {
    const auto read =
        lookup.type == 1 ? &Substitutions::read_singles : &Substitutions::read_ligatures;
    Rules found;
    if (!face_->unless_damaged("a GSUB subtable",
                               [&] { (this->*read)(gsub, lookup, table, found); }))
      continue;
    for (auto& [first, more] : found) std::ranges::move(more, std::back_inserter(rules[first]));
  }
  return rules;
}

void Substitutions::read_singles(LayoutTable& gsub, const Lookup& lookup, BinaryTable table,
                                 Rules& rules) {
  const std::uint16_t format = table.u16();
  if (format != 1 && format != 2) table.fail("has a substitution of unknown format");
  GlyphRun covered = gsub.coverage(table.at(table.u16()));
  const std::uint16_t shift_or_count = table.u16();
  if (format == 2 && shift_or_count < covered.size()) covered.resize(shift_or_count);
  face_->budget().allocate(covered.size(), rule_bytes);
  for (const GlyphId glyph : covered) {
    const GlyphId result = format == 1 ? static_cast<GlyphId>(glyph + shift_or_count) : table.u16();
    if (!gsub.skips(lookup, glyph) && face_->knows(result)) rules[glyph].push_back({{}, result});
  }
}

void Substitutions::read_ligatures(LayoutTable& gsub, const Lookup& lookup, BinaryTable table,
                                   Rules& rules) {
  if (table.u16() != 1) table.fail("has ligatures of unknown format");
  GlyphRun covered = gsub.coverage(table.at(table.u16()));
  covered.resize(std::min<std::size_t>(covered.size(), table.u16()));
  const auto skipped = [&](GlyphId glyph) { return gsub.skips(lookup, glyph); };
  for (const GlyphId first : covered) {
    BinaryTable set = table.at(table.u16());
    for (std::size_t count = set.u16(); count != 0; --count) {
      BinaryTable entry = set.at(set.u16());
      Rule rule{{}, entry.u16()};
      const std::size_t components = entry.u16();
      if (components == 0 || components > longest_ligature) {
        entry.fail("has a ligature of " + std::to_string(components) + " glyphs");
      }
      face_->budget().allocate(1, rule_bytes + components * sizeof(GlyphId));
      face_->budget().work(components * 16);
      for (std::size_t i = 1; i < components; ++i) rule.successors.push_back(entry.u16());
      if (skipped(first) || std::ranges::any_of(rule.successors, skipped)) continue;
      if (face_->knows(rule.result)) rules[first].push_back(std::move(rule));
    }
  }
}

void Substitutions::apply(GlyphRun& run) {
  for (const Rules* rules : by_script_[scripts_->of(run)]) {
    face_->budget().work(run.size());
    for (auto first = run.begin(); first != run.end(); ++first) {
      const auto found = rules->find(*first);
      if (found == rules->end()) continue;
      face_->budget().work(found->second.size());
      for (const Rule& rule : found->second) {
        const auto [missing, end] =
            std::mismatch(rule.successors.begin(), rule.successors.end(), first + 1, run.end());
        if (missing != rule.successors.end()) continue;
        *first = rule.result;
        run.erase(first + 1, end);
        break;
      }
    }
  }
}

GlyphId Substitutions::alone(GlyphId glyph) {
  GlyphRun run = {glyph};
  apply(run);
  return run[0];
}

// The glyphs of each ligature, shortest first. A font may make ffi of f and the fi of an earlier
// lookup, which measuring never looks back on, so each is also tried with its parts spelt out.
std::vector<GlyphRun> Substitutions::runs_to_try() {
  std::vector<GlyphRun> runs;
  std::map<GlyphId, GlyphRun> spellings;
  for (const auto& lookup : lookups_) {
    for (const auto& [first, rules] : lookup.second) {
      for (const Rule& rule : rules) {
        if (rule.successors.empty()) continue;
        GlyphRun run = rule.successors;
        run.insert(run.begin(), first);
        GlyphRun spelt;
        for (const GlyphId glyph : run) {
          const auto parts = spellings.find(glyph);
          if (parts == spellings.end()) {
            spelt.push_back(glyph);
          } else {
            spelt.insert(spelt.end(), parts->second.begin(), parts->second.end());
          }
        }
        if (spelt.size() <= longest_ligature) {
          spellings.try_emplace(rule.result, spelt);
          if (spelt != run) runs.push_back(std::move(spelt));
        }
        runs.push_back(std::move(run));
      }
    }
  }
  std::ranges::stable_sort(runs, {}, &GlyphRun::size);
  return runs;
}

std::map<GlyphRun, GlyphId> Substitutions::ligatures() {
  std::map<GlyphRun, GlyphId> ligatures;
  for (GlyphRun& run : runs_to_try()) {
    face_->budget().work(run.size() * run.size() * 16);
    GlyphRun shaped = run;
    apply(shaped);
    for (GlyphId& glyph : run) glyph = alone(glyph);
    if (join_longest(ligatures, run) == shaped) continue;
    if (shaped.size() == 1) {
      face_->budget().allocate(run.size(), ImportBudget::pair_bytes);
      ligatures.try_emplace(run, shaped[0]);
    } else {
      face_->leave_out("the priority of some ligatures; the longest match is always taken");
    }
  }
  return ligatures;
}

}  // namespace fontwire::detail::opentype
