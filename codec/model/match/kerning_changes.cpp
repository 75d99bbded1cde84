// Two glyphs can be spaced differently only if a mode lists them as a pair, or if their classes
// give different amounts. Glyphs that have the same classes in both modes are compared as a group.
#include "model/match/kerning_changes.hpp"

#include <algorithm>

#include "base/grouping.hpp"
#include "base/raise.hpp"
#include "model/metrics/mode_kerning.hpp"
#include "model/names/structured_name.hpp"

namespace fontwire::detail {
namespace {

/// One glyph or adjustment: its slot in each mode.
using Slots = std::array<Slot, 2>;

/// Numbers the glyphs or adjustments of two modes, so that equal names get the same number.
class Namesakes {
 public:
  void add(std::size_t side, NameId name) {
    const auto [entry, fresh] = numbers_.try_emplace(name, slots_.size());
    if (fresh) slots_.push_back({no_slot, no_slot});
    slots_[entry->second][side] = static_cast<Slot>(number_of_[side].size());
    number_of_[side].push_back(entry->second);
  }

  [[nodiscard]] Slot size() const { return static_cast<Slot>(slots_.size()); }
  [[nodiscard]] const Slots& operator[](Slot number) const { return slots_[number]; }
  [[nodiscard]] Slot number_of(std::size_t side, Slot slot) const { return number_of_[side][slot]; }
  [[nodiscard]] bool has(NameId name) const { return numbers_.contains(name); }
  [[nodiscard]] bool in_both(Slot number) const {
    return slots_[number][0] != no_slot && slots_[number][1] != no_slot;
  }

 private:
  HashMap<NameId, Slot> numbers_;
  Vector<Slots> slots_;
  std::array<Vector<Slot>, 2> number_of_;
};

// In this class, glyphs and Layer::adjustment are numbers from Namesakes, not a mode's slots.
class Comparison {
 public:
  Comparison(const ComparedMode& first, const ComparedMode& second, std::uint64_t& steps_left,
             const std::function<void(const KerningChange&)>& on_change)
      : modes_{first, second},
        kerning_{ModeKerning(first.index), ModeKerning(second.index)},
        steps_left_(steps_left),
        on_change_(on_change) {
    for (std::size_t side = 0; side < 2; ++side) {
      const auto& [index, keys] = modes_[side];
      for (const Glyph glyph : index.fields.glyphs())
        glyphs_.add(side, keys.name(node_of(glyph.name())));
      for (Slot slot = 0; slot < index.adjustments().size(); ++slot)
        adjustments_.add(side, keys.name(node_of(index.adjustments().name(slot))));
      for (const Layer layer : kerning_[side].class_layers())
        class_layers_.insert(shared(side, layer));
    }
  }

  void run() {
    const auto [forward, backward] =
        ClassGroups(glyphs_.size(), [&](Slot glyph, auto class_of) -> std::optional<Slots> {
          if (!glyphs_.in_both(glyph)) return std::nullopt;
          return Slots{kerning_[0].glyph(glyphs_[glyph][0]).*class_of,
                       kerning_[1].glyph(glyphs_[glyph][1]).*class_of};
        });
    Vector<Vector<Target>> unlike(forward.size());
    const std::uint64_t all_steps = steps_left_;
    bool has_looked_ahead = false;
    for (Slot left = 0; left < glyphs_.size(); ++left) {
      if (!glyphs_.in_both(left)) continue;
      // Not at once, since many callers stop at the first change.
      if (all_steps - steps_left_ > steps_before_looking_ahead &&
          !std::exchange(has_looked_ahead, true))
        look_ahead(forward, backward, all_steps);
      Vector<Target> candidates = listed_pairs(left);
      const Slot row = forward.group_of[left];
      if (left == forward.first_of(row)) unlike[row] = unlike_classes(left, backward);
      for (const auto& [layer, group] : unlike[row]) {
        spend(backward.members[group].size());
        for (const Slot right : backward.members[group]) candidates.emplace_back(layer, right);
      }
      if (left == forward.members[row].back()) unlike[row] = Vector<Target>();
      std::sort(candidates.begin(), candidates.end());
      candidates.erase(std::unique(candidates.begin(), candidates.end()), candidates.end());
      for (const auto& [layer, right] : candidates) compare(layer, left, right);
      compare_pairs_with_absent_glyphs(left);
    }
  }

 private:
  using Target = std::pair<Layer, Slot>;

  static constexpr std::uint64_t steps_before_looking_ahead = 4096;

  /// Raises the error now if `all_steps` will run out, rather than after millions of changes.
  void look_ahead(const Grouping& forward, const Grouping& backward, std::uint64_t all_steps) {
    const std::uint64_t steps_left = std::exchange(steps_left_, all_steps);
    // The pairs of classes alone may be too many to look at.
    spend(std::uint64_t{forward.size() - 1} * backward.size() * class_layers_.size());
    steps_left_ = all_steps;
    for (const Vector<Slot>& lefts : forward.members) {
      if (!glyphs_.in_both(lefts[0])) continue;
      for (const Target& target : unlike_classes(lefts[0], backward))
        spend(std::uint64_t{lefts.size()} * backward.members[target.second].size());
    }
    steps_left_ = steps_left;
  }

  void spend(std::uint64_t steps) {
    if (steps > steps_left_)
      raise(ErrorKind::limit, "the kerning classes stand for too many pairs to compare");
    steps_left_ -= steps;
  }

  [[nodiscard]] Layer shared(std::size_t side, Layer layer) const {
    return {adjustments_.number_of(side, layer.adjustment), layer.axis};
  }
  [[nodiscard]] Layer own(std::size_t side, Layer layer) const {
    return {adjustments_[layer.adjustment][side], layer.axis};
  }

  /// The groups to which the classes of `left` give different amounts in the two modes.
  Vector<Target> unlike_classes(Slot left, const Grouping& backward) {
    Vector<Target> unlike;
    spend(std::uint64_t{backward.size()} * class_layers_.size());
    for (const Layer layer : class_layers_) {
      for (Slot group = 0; group < backward.size(); ++group) {
        const Slot right = backward.first_of(group);
        const auto amount = [&](std::size_t side) {
          return kerning_[side]
              .by_class(own(side, layer), glyphs_[left][side], glyphs_[right][side])
              .lowest_terms();
        };
        if (glyphs_.in_both(right) && amount(0) != amount(1)) unlike.emplace_back(layer, group);
      }
    }
    return unlike;
  }

  [[nodiscard]] Vector<Target> listed_pairs(Slot left) const {
    Vector<Target> listed;
    for (std::size_t side = 0; side < 2; ++side) {
      kerning_[side].for_each_pair(glyphs_[left][side], [&](Layer layer, Slot slot, KerningPair) {
        if (slot == no_slot) return;
        const Slot right = glyphs_.number_of(side, slot);
        if (glyphs_.in_both(right)) listed.emplace_back(shared(side, layer), right);
      });
    }
    return listed;
  }

  void compare(Layer layer, Slot left, Slot right) const {
    const auto amount = [&](std::size_t side) {
      return kerning_[side].between(own(side, layer), glyphs_[left][side], glyphs_[right][side]);
    };
    const std::array amounts = {amount(0), amount(1)};
    const auto by_sectors = [&](std::size_t side) {
      const std::array slots = {glyphs_[left][side], glyphs_[right][side]};
      return kerning_[side].sectors_apply(own(side, layer), slots[0], slots[1]) &&
             kerning_[side].listed(own(side, layer), slots[0], slots[1]) == nullptr;
    };
    if (amounts[0] != amounts[1])
      report(layer, left, name_of(right), amounts, by_sectors(0) || by_sectors(1));
  }

  // A pair whose right glyph is in neither mode never affects a line, but is still font data.
  void compare_pairs_with_absent_glyphs(Slot left) const {
    struct Amounts {
      String right;
      std::array<Fraction, 2> amounts;
    };
    Map<std::pair<Layer, NameId>, Amounts> pairs;
    for (std::size_t side = 0; side < 2; ++side) {
      const ComparedMode& mode = modes_[side];
      const auto note = [&](Layer layer, Slot slot, KerningPair pair) {
        if (slot != no_slot) return;
        const NameId right = mode.keys.name(node_of(pair.successor()));
        if (glyphs_.has(right)) return;
        Amounts& entry = pairs[{shared(side, layer), right}];
        entry.right = short_name_of(mode.index.font.names->table, pair.successor());
        entry.amounts[side] = mode.index.font.units(pair.amount());
      };
      kerning_[side].for_each_pair(glyphs_[left][side], note);
    }
    for (const auto& [key, pair] : pairs) {
      if (pair.amounts[0] != pair.amounts[1]) report(key.first, left, pair.right, pair.amounts);
    }
  }

  [[nodiscard]] const String& name_of(Slot glyph) const {
    return modes_[0].index.details(glyphs_[glyph][0]).name;
  }

  void report(Layer layer, Slot left, const String& right, const std::array<Fraction, 2>& amounts,
              bool by_sectors = false) const {
    const std::size_t side = own(0, layer).adjustment != no_slot ? 0 : 1;
    const ModeIndex& mode = modes_[side].index;
    const GlobalName adjustment = mode.adjustments().name(own(side, layer).adjustment);
    on_change_({short_name_of(mode.font.names->table, adjustment), layer.axis, name_of(left), right,
                amounts, by_sectors});
  }

  std::array<ComparedMode, 2> modes_;
  std::array<ModeKerning, 2> kerning_;
  std::uint64_t& steps_left_;
  const std::function<void(const KerningChange&)>& on_change_;
  Namesakes glyphs_;
  Namesakes adjustments_;
  Set<Layer> class_layers_;
};

}  // namespace

void compare_kerning(const ComparedMode& first, const ComparedMode& second,
                     std::uint64_t& steps_left,
                     const std::function<void(const KerningChange&)>& on_change) {
  Comparison(first, second, steps_left, on_change).run();
}

}  // namespace fontwire::detail
