// Rewrites a mode's kerning as the classes that find_classes() finds, and pairs for the exceptions.
// A pair overrides sectors, and sectors override classes. So where sectors apply, a pair stays a
// pair, and the classes do not matter.
#include <algorithm>
#include <numeric>

#include "base/raise.hpp"
#include "fontwire/encode.hpp"
#include "model/edit/compact/find_classes.hpp"
#include "model/edit/mode_writer.hpp"

namespace fontwire::detail {
namespace {

std::uint32_t number_of(Layer layer) {
  return 2 * layer.adjustment + static_cast<std::uint32_t>(layer.axis);
}
Layer layer_of(std::uint32_t number) { return {number / 2, number % 2}; }

// Each pair that classes imply takes memory, so their limit grows with the size of the mode.
std::uint64_t steps_for(Mode mode) {
  const std::uint64_t bytes = encoded_size(node_of(mode), {}).value();
  return std::min((1U << 16) + 8 * bytes, std::uint64_t{1} << 23);
}

class Reclassifier {
 public:
  explicit Reclassifier(const ModeIndex& source)
      : source_(source),
        kerning_(source),
        per_em_(source.font.units.per_em),
        glyphs_(source.slots()),
        amounts_{Amount{0, per_em_}},
        numbers_{{amounts_[0].lowest_terms(), 0}},
        steps_left_(steps_for(source.fields)) {}

  void write(const FontResource& font, ModeEditor mode, SmallAs goal) {
    const Vector<NumberedPair> pairs = all_pairs();
    const ClassTable classes =
        table_of(find_classes(static_cast<Slot>(glyphs_.size()), pairs, goal));
    const Grouping backward = backward_groups(classes);
    ModeWriter writer(font, mode, adjustment_names(source_));
    auto next = pairs.begin();
    for (const Slot left : glyphs_) {
      Row wanted;
      for (; next != pairs.end() && next->left == left; ++next)
        wanted[{layer_of(next->layer), next->right}] = next->amount;
      const GlyphEditor glyph = mode.edit_glyphs()[left];
      erase_pairs(glyph, [](KerningPair) { return true; });
      for (const auto& [target, amount] : exceptions(wanted, row_of(classes, backward, left))) {
        writer.add_pair(glyph, target.first, source_.fields.glyphs()[target.second].name(),
                        amounts_[amount].spelled(per_em_));
      }
      kerning_.for_each_pair(left, [&](Layer layer, Slot right, KerningPair pair) {
        if (stays_a_pair(layer, left, right))
          writer.add_pair(glyph, layer, pair.successor(), pair.amount());
      });
    }
    writer.finish(classes);
  }

 private:
  /// The kerning after one left glyph: an index into amounts_ for each layer and right glyph.
  using Row = Map<std::pair<Layer, Slot>, std::uint32_t>;

  std::uint32_t number(Amount amount) {
    const auto [entry, fresh] = numbers_.try_emplace(amount.lowest_terms(), amounts_.size());
    if (fresh) amounts_.push_back(amount);
    return entry->second;
  }

  [[nodiscard]] bool stays_a_pair(Layer layer, Slot left, Slot right) const {
    return right == no_slot || kerning_.sectors_apply(layer, left, right);
  }

  [[nodiscard]] Grouping backward_groups(const ClassTable& classes) const {
    return {glyphs_.size(), [&](Slot glyph) { return classes.backward_class(glyph); }};
  }

  void spend(std::uint64_t steps) {
    if (steps > steps_left_)
      raise(ErrorKind::limit, "the kerning classes stand for too many pairs to search");
    steps_left_ -= steps;
  }

  /// The amounts that `classes` give after `left`, apart from 0.
  Row row_of(const ClassTable& classes, const Grouping& backward, Slot left) {
    Row row;
    if (!classes.is_kerned(left)) return row;
    for (const ClassTable::Matrix& matrix : classes.matrices()) {
      spend(backward.size());
      for (const Vector<Slot>& rights : backward.members) {
        const Amount amount =
            classes.at(matrix, classes.forward_class(left), classes.backward_class(rights[0]));
        if (amount.numerator == 0) continue;
        spend(rights.size());
        const std::uint32_t own = number(amount);
        for (const Slot right : rights) {
          if (!stays_a_pair(matrix.layer, left, right)) row[{matrix.layer, right}] = own;
        }
      }
    }
    return row;
  }

  /// Every pair that is listed or that classes imply, sorted by left glyph.
  Vector<NumberedPair> all_pairs() {
    const ClassTable classes = ClassTable::of(kerning_, glyphs_);
    const Grouping backward = backward_groups(classes);
    Vector<NumberedPair> pairs;
    for (const Slot left : glyphs_) {
      Row row = row_of(classes, backward, left);
      kerning_.for_each_pair(left, [&](Layer layer, Slot right, KerningPair pair) {
        if (!stays_a_pair(layer, left, right))
          row[{layer, right}] = number(Amount::of(pair.amount(), per_em_));
      });
      for (const auto& [target, amount] : row) {
        if (amount != 0) pairs.push_back({number_of(target.first), left, target.second, amount});
      }
    }
    return pairs;
  }

  [[nodiscard]] ClassTable table_of(const FoundClasses& found) const {
    Vector<Layer> layers;
    for (const auto& cell : found.cells) {
      const Layer layer = layer_of(std::get<0>(cell.first));
      if (layers.empty() || layers.back() != layer) layers.push_back(layer);
    }
    const auto amount_of = [&](Layer layer, Slot left, Slot right) {
      const auto cell =
          found.cells.find({number_of(layer), found.forward[left], found.backward[right]});
      return amounts_[cell == found.cells.end() ? 0 : cell->second];
    };
    return {Grouping(glyphs_.size(), [&](Slot glyph) { return found.forward[glyph]; }),
            Grouping(glyphs_.size(), [&](Slot glyph) { return found.backward[glyph]; }), layers,
            amount_of};
  }

  /// The pairs that turn the amounts that are `given` into those that are `wanted`.
  static Row exceptions(Row wanted, const Row& given) {
    for (const auto& [target, amount] : given) {
      const auto entry = wanted.try_emplace(target, 0).first;
      if (entry->second == amount) wanted.erase(entry);
    }
    return wanted;
  }

  const ModeIndex& source_;
  ModeKerning kerning_;
  std::uint32_t per_em_;
  Vector<Slot> glyphs_;
  Vector<Amount> amounts_;  // by their numbers
  Map<std::pair<std::int64_t, std::int64_t>, std::uint32_t> numbers_;
  std::uint64_t steps_left_;
};

}  // namespace

void reclassify(const ModeIndex& source, const FontResource& font, ModeEditor mode, SmallAs goal) {
  Reclassifier(source).write(font, mode, goal);
}

}  // namespace fontwire::detail
