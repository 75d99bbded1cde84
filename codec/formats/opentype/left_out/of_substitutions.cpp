// Follows a script's GSUB lookups, and doubts the text in which they do more than the resource.
#include <algorithm>

#include "formats/opentype/left_out/analysis.hpp"

namespace fontwire::detail::opentype {
namespace {

class SubstitutionDoubts {
 public:
  explicit SubstitutionDoubts(Analysis& analysis)
      : analysis_(analysis),
        mode_(analysis.mode),
        origins_(analysis.origins),
        last_use_(analysis.spacing.size()) {
    for (const auto [character, glyph] : mode_.by_glyph) {
      if (kind_of(character).is_invisible()) invisible_[glyph].add(character);
    }
    for (std::size_t step = 0; step < analysis.substitutions.size(); ++step) {
      for (const auto& [first, rules] : analysis.substitutions[step].second->rules) {
        last_use_[first] = step + 1;
        for (const Substitution::Rule& rule : rules) {
          for (const GlyphId glyph : rule.successors) last_use_[glyph] = step + 1;
        }
      }
    }
  }

  void run() {
    const std::map<GlyphId, Spellings> stand_ins = doubt_single_glyphs();
    for (const auto& [applied, lookup] : analysis_.substitutions) {
      ++step_;
      const GlyphRun replaced(lookup->replaced_otherwise.begin(), lookup->replaced_otherwise.end());
      origins_.doubt(applied.feature, {origins_.of(replaced)});
      follow_contexts(applied, *lookup);
      doubt_gaps_in_ligatures(applied, *lookup);
      doubt_invisible_characters(applied, *lookup);
      follow_rules(*lookup);
    }
    for (const auto& [glyph, spellings] : stand_ins) origins_.add(glyph, spellings);
  }

 private:
  // The resource maps each character by the lookups of its own script, which may not be the line's.
  // Returns the resource's glyphs that differ from the shaper's only in their looks.
  std::map<GlyphId, Spellings> doubt_single_glyphs() {
    std::map<GlyphId, Spellings> stand_ins;
    GlyphRun doubted;
    for (const GlyphId glyph : origins_.glyphs()) {
      const GlyphId ours = mode_.substitutions.alone(glyph);
      if (ours == glyph && last_use_[glyph] == 0) continue;
      GlyphRun shaped = {glyph};
      if (last_use_[glyph] != 0)
        Substitutions::apply(analysis_.substitutions, shaped, analysis_.budget);
      if (ours == shaped[0]) continue;
      if (analysis_.spacing[ours] == analysis_.spacing[shaped[0]]) {
        add_spellings(stand_ins[ours], origins_.of(glyph));
      } else {
        doubted.push_back(glyph);
      }
    }
    origins_.doubt(HB_TAG('l', 'o', 'c', 'l'), {origins_.of(doubted)});
    return stand_ins;
  }

  void follow_rules(const Substitution& lookup) {
    std::map<GlyphId, Spellings> results;
    GlyphRun replaced;
    for (const auto& [first, rules] : lookup.rules) {
      for (auto rule = rules.begin(); rule != rules.end() && origins_.can_occur(first); ++rule) {
        GlyphRun run = rule->successors;
        run.insert(run.begin(), first);
        add_spellings(results[rule->result], origins_.of_run(run));
        if (!rule->successors.empty()) continue;
        replaced.push_back(first);
        break;
      }
    }
    for (const GlyphId glyph : replaced) origins_.clear(glyph);
    for (const auto& [glyph, spellings] : results) origins_.add(glyph, spellings);
  }

  // The shaper forms a ligature across the glyphs that its lookup passes over, and measuring does
  // not.
  void doubt_gaps_in_ligatures(const Applied& applied, const Substitution& lookup) {
    if ((lookup.lookup.flags & 0xE) == 0 && !lookup.lookup.seen_marks) return;
    GlyphRun before_gap;
    for (const auto& [first, rules] : lookup.rules) {
      for (const Substitution::Rule& rule : rules) {
        if (rule.successors.empty() || !std::ranges::all_of(rule.successors, [&](GlyphId glyph) {
              return origins_.can_occur(glyph);
            }))
          continue;
        before_gap.push_back(first);
        before_gap.insert(before_gap.end(), rule.successors.begin(), rule.successors.end() - 1);
      }
    }
    if (before_gap.empty()) return;
    GlyphRun skipped = origins_.glyphs();
    std::erase_if(skipped, [&](GlyphId glyph) { return !mode_.gsub.skips(lookup.lookup, glyph); });
    origins_.doubt(applied.feature, {origins_.of(before_gap), origins_.of(skipped)});
  }

  // The shaper shows an invisible character once a lookup has replaced its glyph.
  void doubt_invisible_characters(const Applied& applied, const Substitution& lookup) {
    for (const auto& [glyph, characters] : invisible_) {
      const auto found = lookup.rules.find(glyph);
      if (found == lookup.rules.end()) continue;
      for (const Substitution::Rule& rule : found->second) {
        std::vector<Spellings> places = {{{1, {characters}}}};
        if (!rule.successors.empty()) places.push_back(origins_.of_run(rule.successors));
        origins_.doubt(applied.feature, std::move(places));
      }
    }
  }

  /// Whether one glyph for the other, now, changes no width by any rule that needs no context.
  [[nodiscard]] bool is_harmless(GlyphId glyph, GlyphId result) const {
    if (invisible_.contains(glyph)) return false;
    return glyph == result || (analysis_.spacing[glyph] == analysis_.spacing[result] &&
                               last_use_[glyph] < step_ && last_use_[result] < step_);
  }

  // A rule may see what another of the same lookup has made, so repeat until nothing new can occur.
  void follow_contexts(const Applied& applied, const Substitution& lookup) {
    if (lookup.contexts.empty()) return;
    std::vector<std::vector<GlyphRun>> harmed(lookup.contexts.size());
    for (has_grown_ = true; std::exchange(has_grown_, false);) {
      for (std::size_t i = 0; i < harmed.size(); ++i)
        harmed[i] = follow_context(applied, lookup.contexts[i]);
    }
    const LeftOutRule::Kind kind = analysis_.kind_for(lookup.lookup);
    std::map<const GlyphRun*, Spellings> known;
    for (std::size_t i = 0; i < harmed.size(); ++i) {
      const ContextRule& rule = lookup.contexts[i];
      // A rule that matches hides the rules after it, which the resource applies everywhere.
      const auto starts_a_rule = [&](const SharedGlyphs& place) {
        analysis_.budget.work(place->size());
        return std::ranges::any_of(*place,
                                   [&](GlyphId glyph) { return lookup.rules.contains(glyph); });
      };
      const auto input = std::span(rule.places).subspan(rule.first_input, rule.input_count);
      const bool hides_rules = !lookup.rules.empty() && std::ranges::any_of(input, starts_a_rule);
      if (!hides_rules && std::ranges::all_of(harmed[i], &GlyphRun::empty)) continue;
      std::vector<Spellings> places;
      for (const SharedGlyphs& place : rule.places) {
        const auto [entry, fresh] = known.try_emplace(place.get());
        if (fresh) entry->second = origins_.of(*place);
        places.push_back(entry->second);
      }
      if (hides_rules) origins_.doubt(applied.feature, places, rule.first_input, kind);
      for (std::size_t action = 0; !hides_rules && action < harmed[i].size(); ++action) {
        std::vector<Spellings> narrower = places;
        narrower[rule.actions[action].place] = origins_.of(harmed[i][action]);
        origins_.doubt(applied.feature, std::move(narrower), rule.actions[action].place, kind);
      }
    }
  }

  /// Returns, for each action, the glyphs for which it may change a width. Any other glyph passes
  /// its origins on to its substitute.
  std::vector<GlyphRun> follow_context(const Applied& applied, const ContextRule& rule) {
    const auto can_occur = [&](GlyphId glyph) {
      analysis_.budget.work(1);
      return origins_.can_occur(glyph);
    };
    if (!std::ranges::all_of(rule.places, [&](const SharedGlyphs& place) {
          return std::ranges::any_of(*place, can_occur);
        }))
      return {};
    std::vector<GlyphRun> harmed;
    std::set<std::size_t> changed_places;
    for (const ContextRule::Action& action : rule.actions) {
      const Substitution* called = mode_.substitutions.lookups.called_by(action, applied);
      const bool is_unknown = called == nullptr || !changed_places.insert(action.place).second;
      GlyphRun& own = harmed.emplace_back();
      for (const GlyphId glyph : *rule.places[action.place]) {
        if (can_occur(glyph) && (is_unknown || !follow_action(*called, glyph)))
          own.push_back(glyph);
      }
    }
    return harmed;
  }

  /// Returns whether the lookup does no harm to the glyph.
  bool follow_action(const Substitution& called, GlyphId glyph) {
    if (called.replaced_otherwise.contains(glyph)) return false;
    const auto found = called.rules.find(glyph);
    if (found == called.rules.end()) return true;
    const Substitution::Rule& rule = found->second[0];
    if (!rule.successors.empty() || !is_harmless(glyph, rule.result)) return false;
    if (origins_.add(rule.result, origins_.of(glyph))) has_grown_ = true;
    return true;
  }

  Analysis& analysis_;
  const ModeLayout& mode_;
  Origins& origins_;
  /// For each glyph, the last step, counted from 1, with a rule without context that has it.
  std::vector<std::size_t> last_use_;
  std::map<GlyphId, CharacterSet> invisible_;
  std::size_t step_ = 0;
  bool has_grown_ = false;
};

}  // namespace

void doubt_substitutions(Analysis& analysis) { SubstitutionDoubts(analysis).run(); }

}  // namespace fontwire::detail::opentype
