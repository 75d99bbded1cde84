// Measuring takes the longest ligature from the left, and a shaper goes lookup by lookup. The two
// can differ only on a run that is a ligature in one of them, or on two such runs that overlap.
#include <algorithm>

#include "base/raise.hpp"
#include "formats/opentype/left_out/analysis.hpp"

namespace fontwire::detail::opentype {
namespace {

/// Spells a glyph in the glyphs of the character map, by any rules in any order.
class Speller {
 public:
  Speller(const ModeLayout& mode, const std::vector<const Substitution*>& lookups,
          ImportBudget& budget)
      : mode_(mode), budget_(budget) {
    for (const Substitution* lookup : lookups) {
      for (const auto& [first, rules] : lookup->rules) {
        for (const Substitution::Rule& rule : rules) {
          GlyphRun run = rule.successors;
          run.insert(run.begin(), first);
          sources[rule.result].insert(std::move(run));
        }
      }
    }
  }

  RunSet spell(const GlyphRun& run) {
    RunSet all = {{}};
    for (const GlyphId glyph : run) {
      const RunSet ends = spell(glyph);
      for (const GlyphRun& start : std::exchange(all, {})) {
        for (const GlyphRun& end : ends) {
          GlyphRun whole = start;
          whole.insert(whole.end(), end.begin(), end.end());
          budget_.work(256 + 4 * whole.size());
          all.insert(std::move(whole));
        }
      }
    }
    return all;
  }

  /// The runs that each glyph is made of by one rule.
  std::map<GlyphId, RunSet> sources;

 private:
  RunSet spell(GlyphId glyph) {
    constexpr std::size_t deepest = 32;
    RunSet all;
    if (std::ranges::binary_search(mode_.by_glyph, glyph, {}, &Mapping::glyph)) all.insert({glyph});
    const auto found = sources.find(glyph);
    if (found == sources.end() || !open_.insert(glyph).second) return all;
    if (open_.size() > deepest) raise(ErrorKind::limit, "the ligatures are nested too deeply");
    for (const GlyphRun& run : found->second) all.merge(spell(run));
    open_.erase(glyph);
    return all;
  }

  const ModeLayout& mode_;
  ImportBudget& budget_;
  std::set<GlyphId> open_;
};

class LigatureDoubts {
 public:
  explicit LigatureDoubts(Analysis& analysis) : analysis_(analysis) {}

  void run(const RunSet& runs) {
    std::map<GlyphRun, Substitutions::Joins, ItemByItem> joined;
    for (const GlyphRun& run : runs) {
      if (const Substitutions::Joins joins = compare(run); joins.first != SIZE_MAX)
        joined.emplace(run, joins);
    }
    std::size_t earliest = SIZE_MAX;
    for (const auto& entry : joined) earliest = std::min(earliest, entry.second.first);
    for (const auto& [left, joins] : joined) {
      for (auto start = left.begin() + 1; joins.last > earliest && start != left.end(); ++start) {
        const GlyphRun shared(start, left.end());
        for (auto right = joined.upper_bound(shared);
             right != joined.end() && starts_with(right->first, shared); ++right) {
          analysis_.budget.work(16);
          if (right->second.first >= joins.last) continue;
          GlyphRun both(left.begin(), start);
          both.insert(both.end(), right->first.begin(), right->first.end());
          if (!runs.contains(both)) compare(both);
        }
      }
    }
    record_doubted();
  }

 private:
  static bool starts_with(const GlyphRun& run, const GlyphRun& start) {
    return std::ranges::mismatch(start, run).in1 == start.end();
  }

  Substitutions::Joins compare(const GlyphRun& run) {
    const ModeLayout& mode = analysis_.mode;
    analysis_.budget.work(run.size() * run.size() * 16);
    GlyphRun shaped = run;
    const Substitutions::Joins joins =
        Substitutions::apply(analysis_.substitutions, shaped, analysis_.budget);
    GlyphRun ours = run;
    for (GlyphId& glyph : ours) glyph = mode.substitutions.alone(glyph);
    // Measuring gives a ligature room if its first character has any.
    const bool has_same_room =
        joins.first == SIZE_MAX || analysis_.takes_no_room[run[0]] == mode.gpos.is_mark(shaped[0]);
    if (has_same_room && join_longest(mode.ligatures, std::move(ours)) == shaped) return joins;
    const hb_tag_t feature = joins.first == SIZE_MAX
                                 ? HB_TAG('l', 'i', 'g', 'a')
                                 : analysis_.substitutions[joins.first].first.feature;
    doubt(feature, run);
    return joins;
  }

  // Runs that differ only in a last plain glyph make one rule, which is no wider than they are.
  void doubt(hb_tag_t feature, const GlyphRun& run) {
    const auto is_plain = [this](GlyphId glyph) { return analysis_.origins.is_plain(glyph); };
    if (!std::ranges::all_of(run, is_plain))
      return analysis_.origins.doubt(feature, {analysis_.origins.of_run(run)});
    if (feature != feature_ || run.size() != doubted_.size() ||
        !std::equal(run.begin(), run.end() - 1, doubted_.begin())) {
      record_doubted();
      feature_ = feature;
      doubted_ = run;
    }
    last_glyphs_.push_back(run.back());
  }

  void record_doubted() {
    if (last_glyphs_.empty()) return;
    Spellings all = analysis_.origins.of_run(doubted_);
    all.at(doubted_.size()).back() = analysis_.origins.of(last_glyphs_).at(1)[0];
    analysis_.origins.doubt(feature_, {std::move(all)});
    last_glyphs_.clear();
  }

  Analysis& analysis_;
  hb_tag_t feature_ = 0;
  GlyphRun doubted_;
  GlyphRun last_glyphs_;
};

}  // namespace

RunSet runs_of_ligatures(const ModeLayout& mode, const std::vector<const Substitution*>& lookups,
                         ImportBudget& budget) {
  Speller speller(mode, lookups, budget);
  RunSet runs;
  for (const auto& entry : speller.sources) {
    for (const GlyphRun& run : entry.second) {
      if (run.size() > 1) runs.merge(speller.spell(run));
    }
  }
  for (const auto& entry : mode.ligatures) runs.merge(speller.spell(entry.first));
  return runs;
}

void doubt_ligatures(Analysis& analysis, const RunSet& runs) { LigatureDoubts(analysis).run(runs); }

}  // namespace fontwire::detail::opentype
