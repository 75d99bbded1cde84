#include "formats/opentype/layout/substitutions.hpp"

#include <algorithm>
#include <numeric>

namespace fontwire::detail::opentype {
namespace {

constexpr std::size_t longest_ligature = 64;

using Rule = Substitution::Rule;

}  // namespace

GlyphRun join_longest(const Ligatures& ligatures, GlyphRun run) {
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

Substitutions::Substitutions(Face& face, LayoutTable& gsub, Scripts& scripts, Direction direction)
    : lookups(face, gsub), face_(&face), gsub_(&gsub), scripts_(&scripts), direction_(direction) {
  for (const hb_script_t script : scripts.all()) {
    std::erase_if(by_script_.emplace_back(plan_for(script)),
                  [](const auto& step) { return step.second->rules.empty(); });
  }
  for (std::size_t script = 1; script < by_script_.size(); ++script) {
    for (const auto& step : by_script_[script]) pass_on_scripts(step.second->rules, script);
  }
  substitute_single_glyphs();
}

Substitutions::Plan Substitutions::plan_for(hb_script_t script) {
  Plan plan;
  for (const Applied& applied : gsub_->lookups(script, direction_)) {
    const Substitution& found = *plan.emplace_back(applied, &lookups.get(applied)).second;
    if (!found.contexts.empty() || !found.replaced_otherwise.empty())
      face_->leave_out("a substitution that depends on context, or turns one glyph into several");
  }
  return plan;
}

void Substitutions::pass_on_scripts(const Substitution::Rules& rules, std::size_t script) {
  for (const auto& [first, alternatives] : rules) {
    for (const Rule& rule : alternatives) {
      face_->budget().work(1 + rule.successors.size());
      const std::size_t own = scripts_->of(first);
      if ((own != 0 ? own : scripts_->of(rule.successors)) == script)
        scripts_->inherit(rule.result, script);
    }
  }
}

Substitutions::Joins Substitutions::apply(const Plan& plan, GlyphRun& run, ImportBudget& budget) {
  Joins joins;
  for (std::size_t step = 0; step < plan.size(); ++step) {
    const Substitution::Rules& rules = plan[step].second->rules;
    budget.work(run.size());
    for (auto first = run.begin(); first != run.end(); ++first) {
      const auto found = rules.find(*first);
      if (found == rules.end()) continue;
      budget.work(found->second.size());
      for (const Rule& rule : found->second) {
        const auto [missing, end] =
            std::mismatch(rule.successors.begin(), rule.successors.end(), first + 1, run.end());
        if (missing != rule.successors.end()) continue;
        if (!rule.successors.empty()) joins = {std::min(joins.first, step), step};
        *first = rule.result;
        run.erase(first + 1, end);
        break;
      }
    }
  }
  return joins;
}

void Substitutions::substitute_single_glyphs() {
  alone_.resize(face_->glyph_count());
  std::iota(alone_.begin(), alone_.end(), 0);
  std::set<const Substitution*> all;
  for (const Plan& plan : by_script_) {
    for (const auto& step : plan) all.insert(step.second);
  }
  std::vector<bool> has_rule(alone_.size());
  for (const Substitution* lookup : all) {
    for (const auto& entry : lookup->rules) has_rule[entry.first] = true;
  }
  for (GlyphId& glyph : alone_) {
    if (!has_rule[glyph]) continue;
    GlyphRun run = {glyph};
    apply(run);
    glyph = run[0];
  }
}

// The glyphs of each ligature, shortest first. A font may make ffi of f and the fi of an earlier
// lookup, which measuring never looks back on, so each is also tried with its parts spelt out.
std::vector<GlyphRun> Substitutions::runs_to_try() {
  std::vector<GlyphRun> runs;
  std::map<GlyphId, GlyphRun> spellings;
  std::map<unsigned, const Substitution*> in_order;
  for (const Plan& plan : by_script_) {
    for (const auto& [applied, found] : plan) in_order.emplace(applied.index, found);
  }
  for (const auto& lookup : in_order) {
    for (const auto& [first, rules] : lookup.second->rules) {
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

Ligatures Substitutions::ligatures() {
  Ligatures ligatures;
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
