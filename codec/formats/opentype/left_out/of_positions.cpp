// Doubts the text in which a script's GPOS lookups, or the kern table, do more than the resource.
#include <algorithm>

#include "formats/opentype/layout/kerning.hpp"
#include "formats/opentype/left_out/analysis.hpp"

namespace fontwire::detail::opentype {
namespace {

/// The glyphs that stand first, and those that stand second, in a pair whose amount is not 0.
struct Sides {
  std::set<GlyphId> first;
  std::set<GlyphId> second;

  /// With `all`, a pair of 0 counts too.
  void add(const PairSubtable& subtable, bool all = false) {
    for (const auto& [key, amount] : subtable.pairs) {
      if (amount == 0 && !all) continue;
      first.insert(static_cast<GlyphId>(key >> 16));
      second.insert(static_cast<GlyphId>(key));
    }
    std::vector<bool> rows(PairSubtable::no_class + 1);
    std::vector<bool> columns(PairSubtable::no_class + 1);
    for (std::size_t cell = 0; cell < subtable.matrix.size(); ++cell) {
      if (subtable.matrix[cell] != 0 || all)
        rows[cell / subtable.columns] = columns[cell % subtable.columns] = true;
    }
    for (std::size_t glyph = 0; glyph < subtable.first_class.size(); ++glyph) {
      if (rows[subtable.first_class[glyph]]) first.insert(static_cast<GlyphId>(glyph));
      if (columns[subtable.second_class[glyph]]) second.insert(static_cast<GlyphId>(glyph));
    }
  }
};

class PositionDoubts {
 public:
  explicit PositionDoubts(Analysis& analysis)
      : analysis_(analysis),
        mode_(analysis.mode),
        origins_(analysis.origins),
        glyphs_(origins_.glyphs()) {}

  void run() {
    doubt_advances();
    for (const Positioner* lookup : mode_.positioning.all()) {
      if (!analysis_.positioning.contains(lookup)) continue;
      origins_.doubt(lookup->feature, {origins_.of(lookup->exits), origins_.of(lookup->entries)}, 0,
                     analysis_.kind_for(lookup->lookup));
      if (!lookup->pairs.empty()) doubt_pairs(*lookup);
      for (const ContextRule& rule : lookup->contexts) doubt_context(*lookup, rule);
    }
    if (mode_.direction != Direction::top_to_bottom) doubt_pairs_of_other_scripts();
  }

 private:
  [[nodiscard]] Spellings spellings_of(const std::set<GlyphId>& glyphs) const {
    return origins_.of(GlyphRun(glyphs.begin(), glyphs.end()));
  }
  template <class Test>
  [[nodiscard]] Spellings spellings_if(Test test) const {
    GlyphRun chosen;
    analysis_.budget.work(glyphs_.size());
    std::ranges::copy_if(glyphs_, std::back_inserter(chosen), test);
    return origins_.of(chosen);
  }
  [[nodiscard]] Sides sides_of(const Positioner& lookup) const {
    Sides sides;
    for (const PairSubtable& subtable : lookup.pairs) {
      analysis_.budget.work(4096 + subtable.pairs.size() + subtable.matrix.size() +
                            subtable.first_class.size());
      sides.add(subtable);
    }
    return sides;
  }
  [[nodiscard]] bool is_mark(GlyphId glyph) const { return mode_.gpos.is_mark(glyph); }
  /// As measuring has it, where a ligature is a mark if its first character is.
  [[nodiscard]] bool takes_no_room(GlyphId glyph) const {
    if (analysis_.takes_no_room[glyph] || !is_mark(glyph)) return analysis_.takes_no_room[glyph];
    return std::ranges::all_of(origins_.of(glyph), [](const auto& entry) {
      bool all_combine = true;
      entry.second[0].for_each([&](char32_t character) {
        all_combine = all_combine && kind_of(character).takes_no_room();
      });
      return all_combine;
    });
  }

  void doubt_advances() {
    const Positioning& positioning = mode_.positioning;
    origins_.doubt(HB_OT_TAG_GDEF, {spellings_if([&](GlyphId glyph) {
                     return is_mark(glyph) != takes_no_room(glyph) &&
                            mode_.advances[glyph] + positioning.change(glyph) != 0;
                   })});
    for (const Positioner* lookup : positioning.all()) {
      GlyphRun differing;
      for (const auto& entry : lookup->changes) {
        if (!is_mark(entry.first) && positioning.change(entry.first) !=
                                         Positioning::change(analysis_.positioning, entry.first))
          differing.push_back(entry.first);
      }
      origins_.doubt(lookup->feature, {origins_.of(differing)});
    }
  }

  // Measuring kerns across every mark and nothing else, and looks at every pair.
  void doubt_pairs(const Positioner& lookup) {
    const Sides sides = sides_of(lookup);
    const Spellings firsts = spellings_of(sides.first);
    if (mode_.direction == Direction::top_to_bottom)
      return origins_.doubt(lookup.feature, {firsts, spellings_of(sides.second)}, 0,
                            analysis_.kind_for(lookup.lookup));
    const auto is_skipped = [&](GlyphId glyph) { return mode_.gpos.skips(lookup.lookup, glyph); };
    origins_.doubt(lookup.feature, {firsts, spellings_if([&](GlyphId glyph) {
                                      return is_skipped(glyph) != takes_no_room(glyph);
                                    })});
    origins_.doubt(lookup.feature, {spellings_if([&](GlyphId glyph) {
                     return sides.first.contains(glyph) && takes_no_room(glyph);
                   })});
    for (const PairSubtable& subtable : lookup.pairs) {
      if (!subtable.uses_up_second) continue;
      Sides used;
      used.add(subtable, true);
      std::erase_if(used.second, [&](GlyphId glyph) { return !sides.first.contains(glyph); });
      origins_.doubt(
          lookup.feature,
          {spellings_of(used.first), spellings_of(used.second), spellings_of(sides.second)}, 1);
    }
  }

  void doubt_context(const Positioner& lookup, const ContextRule& rule) {
    for (const ContextRule::Action& action : rule.actions) {
      const Positioner* called = mode_.positioning.called_by(action);
      GlyphRun changed = *rule.places[action.place];
      analysis_.budget.work(changed.size());
      if (called != nullptr && called->entries.empty()) {
        const auto [entry, fresh] = sides_.try_emplace(called);
        if (fresh) entry->second = sides_of(*called);
        const std::set<GlyphId>& firsts = entry->second.first;
        std::erase_if(changed, [&](GlyphId glyph) {
          return !firsts.contains(glyph) && (is_mark(glyph) || !called->changes.contains(glyph));
        });
      }
      if (changed.empty()) continue;
      std::vector<Spellings> places;
      for (std::size_t i = 0; i < rule.places.size(); ++i)
        places.push_back(origins_.of(i == action.place ? changed : *rule.places[i]));
      origins_.doubt(lookup.feature, std::move(places), action.place,
                     analysis_.kind_for(lookup.lookup));
    }
  }

  /// The pair lookups that only the resource has for a script, and those that only the line has.
  [[nodiscard]] std::array<Positioning::Plan, 2> differences(std::size_t script) const {
    std::array plans = {mode_.positioning.plan_of(script), analysis_.positioning};
    std::erase_if(plans[0], [&](const Positioner* lookup) {
      return lookup->pairs.empty() || plans[1].erase(lookup) != 0;
    });
    std::erase_if(plans[1], [](const Positioner* lookup) { return lookup->pairs.empty(); });
    return plans;
  }

  // The resource kerns a pair by the lookups of the pair's own script. The doubts are kept apart by
  // whether each glyph has no script, that of the line, or another, so that they stay narrow.
  void doubt_pairs_of_other_scripts() {
    const Scripts& scripts = mode_.scripts;
    std::vector<std::array<Positioning::Plan, 2>> plans;
    std::set<const Positioner*> differing;
    for (std::size_t script = 0; script < scripts.all().size(); ++script) {
      for (const Positioning::Plan& plan : plans.emplace_back(differences(script)))
        differing.insert(plan.begin(), plan.end());
    }
    if (differing.empty()) return;
    const auto differs = [&](GlyphId first, GlyphId second, Listed listed) {
      const auto& [ours, theirs] = plans[scripts.of(std::array{first, second})];
      analysis_.budget.work(1 + 4 * (ours.size() + theirs.size()));
      return Positioning::amount(ours, first, second, listed) !=
             Positioning::amount(theirs, first, second, listed);
    };
    const auto kinship = [&](GlyphId glyph) {
      return scripts.of(glyph) == 0                                         ? 0
             : analysis_.scripts.contains(scripts.all()[scripts.of(glyph)]) ? 1
                                                                            : 2;
    };
    std::map<std::pair<int, int>, Sides> doubted;
    std::map<std::pair<int, int>, std::array<std::set<std::uint32_t>, 2>> doubted_classes;
    const auto [rows, columns] = classes_of_pairs(mode_.advances.size(), scripts,
                                                  std::vector(differing.begin(), differing.end()));
    const std::array examples = {examples_of(rows), examples_of(columns)};
    for (const GlyphId first : examples[0]) {
      for (const GlyphId second : examples[1]) {
        if (!differs(first, second, Listed::ignored)) continue;
        auto& [firsts, seconds] = doubted_classes[{kinship(first), kinship(second)}];
        firsts.insert(rows.of(first));
        seconds.insert(columns.of(second));
      }
    }
    for (const auto& [kin, classes] : doubted_classes) {
      for (const GlyphId glyph : glyphs_) {
        if (classes[0].contains(rows.of(glyph))) doubted[kin].first.insert(glyph);
        if (classes[1].contains(columns.of(glyph))) doubted[kin].second.insert(glyph);
      }
    }
    for_each_listed_pair(differing, [&](GlyphId first, GlyphId second) {
      if (!differs(first, second, Listed::counted)) return;
      Sides& sides = doubted[{kinship(first), kinship(second)}];
      sides.first.insert(first);
      sides.second.insert(second);
    });
    for (const auto& entry : doubted)
      origins_.doubt(HB_TAG('k', 'e', 'r', 'n'),
                     {spellings_of(entry.second.first), spellings_of(entry.second.second)});
  }

  /// One glyph that can occur, of each class that has one.
  [[nodiscard]] GlyphRun examples_of(const Partition& classes) const {
    std::set<std::uint32_t> seen;
    GlyphRun examples;
    std::ranges::copy_if(glyphs_, std::back_inserter(examples),
                         [&](GlyphId glyph) { return seen.insert(classes.of(glyph)).second; });
    return examples;
  }

  template <class Visit>
  void for_each_listed_pair(const std::set<const Positioner*>& lookups, Visit visit) const {
    for (const Positioner* lookup : lookups) {
      for (const PairSubtable& subtable : lookup->pairs) {
        for (const auto& pair : subtable.pairs) {
          const auto first = static_cast<GlyphId>(pair.first >> 16);
          const auto second = static_cast<GlyphId>(pair.first);
          if (std::ranges::binary_search(glyphs_, first) &&
              std::ranges::binary_search(glyphs_, second))
            visit(first, second);
        }
      }
    }
  }

  Analysis& analysis_;
  const ModeLayout& mode_;
  const Origins& origins_;
  GlyphRun glyphs_;  // those that can occur
  std::map<const Positioner*, Sides> sides_;
};

}  // namespace

void doubt_positions(Analysis& analysis) { PositionDoubts(analysis).run(); }

}  // namespace fontwire::detail::opentype
