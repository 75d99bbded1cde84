// A part omits the kerning that an earlier part gave for two glyphs. So a part's amount for a pair
// is either correct or 0, and the merge takes the amount that is not 0. Each part is walked once,
// for the amounts that it has.
#include "model/transport/mode_merger.hpp"

#include <algorithm>

#include "model/edit/mode_writer.hpp"
#include "model/names/ties.hpp"

namespace fontwire::detail {
namespace {

class ModeMerger {
 public:
  ModeMerger(const Vector<ModeOfPart>& modes, const ValueKeys& keys, Agreement& agreement)
      : keys_(keys), agreement_(agreement), per_em_(modes[0].mode->font.units.per_em) {
    for (const ModeOfPart& mode : modes) add_part(mode);
  }

  void write(const FontResource& font, ModeEditor mode) {
    if (occurrences_.empty()) return;
    mode.edit_glyphs().clear();
    const NameTable names(font);
    for (Slot number = 0; number < occurrences_.size(); ++number) {
      compare_occurrences(number);
      mode.edit_glyphs().push_back(glyph(occurrences_[number][0]));
      drop_inherited(mode.edit_glyphs()[number], number, names);
      add_ligatures(mode.edit_glyphs()[number], number);
      erase_pairs(mode.edit_glyphs()[number], [](KerningPair) { return true; });
      collect_pairs(number);
    }
    const ClassTable classes = merge_classes();
    ModeWriter writer(font, mode, adjustments_);
    for (const Pair& pair : pairs_)
      writer.add_pair(mode.edit_glyphs()[pair.left], pair.layer, pair.successor,
                      pair.given.amount.spelled(per_em_));
    writer.finish(classes);
  }

 private:
  struct Part {
    ModeOfPart source;
    ModeKerning kerning;
    ClassTable classes;
    Vector<Slot> adjustments = {};  // the merged number of each of its adjustments
    Vector<Slot> glyphs = {};       // the merged number of each of its glyphs

    [[nodiscard]] Layer merged(Layer own) const { return {adjustments[own.adjustment], own.axis}; }
  };
  /// Where a part has a glyph.
  struct Entry {
    std::uint32_t part;
    Slot slot;
  };
  /// An amount, and the part that gave it.
  struct Given {
    Amount amount;
    std::uint32_t part = 0;
  };
  /// A pair that some part lists, by merged numbers. `right` is no_slot if no part has that glyph.
  struct Pair {
    Layer layer;
    Slot left;
    Slot right;
    GlobalName successor;
    Given given;
  };
  /// The merged class kerning of one layer.
  struct Matrix {
    Vector<Given> cells;
    HashMap<std::size_t, Vector<Pair*>> pairs_by_cell;
  };

  [[nodiscard]] NameId id_of(GlobalName name) const { return keys_.name(node_of(name)); }
  [[nodiscard]] Glyph glyph(Entry place) const {
    return parts_[place.part].source.mode->fields.glyphs()[place.slot];
  }
  [[nodiscard]] Slot slot_in(std::uint32_t part, Slot number) const {
    return std::ranges::lower_bound(occurrences_[number], part, {}, &Entry::part)->slot;
  }
  void compare_parts(std::uint32_t a, std::uint32_t b) {
    agreement_.compare(parts_[a].source.part, parts_[b].source.part);
  }

  void add_part(ModeOfPart source) {
    const auto index = static_cast<std::uint32_t>(parts_.size());
    const ModeIndex& mode = *source.mode;
    const ModeKerning kerning(mode);
    Part& part = parts_.emplace_back(Part{source, kerning, ClassTable::of(kerning, mode.slots())});
    for (const GlobalName name : adjustment_names(mode)) {
      const auto [entry, fresh] = adjustment_numbers_.try_emplace(id_of(name), adjustments_.size());
      if (fresh) adjustments_.push_back(name);
      part.adjustments.push_back(entry->second);
    }
    for (Slot slot = 0; slot < mode.glyph_count(); ++slot) {
      const NameId name = id_of(glyph({index, slot}).name());
      const auto [entry, fresh] = glyph_numbers_.try_emplace(name, occurrences_.size());
      if (fresh) occurrences_.emplace_back();
      occurrences_[entry->second].push_back({index, slot});
      part.glyphs.push_back(entry->second);
    }
  }

  // Compares a glyph's occurrences without their pairs, ligatures and classes. Parts that agree
  // have very few variants of one glyph.
  void compare_occurrences(Slot number) {
    if (occurrences_[number].size() == 1) return;
    Arena scratch{Memory(nullptr)};
    Map<String, std::uint32_t> variants;
    for (const Entry place : occurrences_[number]) {
      GlyphEditor copy(make_blank(scratch, Glyph::viewed_type));
      copy_into(place_of(copy), node_of(glyph(place)));
      forget_glyphs(copy.clear_kerning_classes(), [](GlobalName) { return true; });
      if (!variants.emplace(keys_.key(node_of(copy)), place.part).second) continue;
      for (const auto& variant : variants) compare_parts(variant.second, place.part);
    }
  }

  // Bitmaps and codes belong in the nominal mode. If a part lacks one in this mode, then it has it
  // in its nominal mode, and so will the result.
  void drop_inherited(GlyphEditor merged, Slot number, const NameTable& names) const {
    if (merged.properties().empty() || occurrences_[number].size() == 1) return;
    for (const std::string_view name : nominal_properties) {
      const auto lacks_it = [&](Entry place) {
        return !find_property(names, glyph(place).properties(), our_property(name));
      };
      if (std::ranges::any_of(occurrences_[number], lacks_it))
        erase_own_property(merged, names, name);
    }
  }

  void add_ligatures(GlyphEditor merged, Slot number) {
    Set<String> known;
    Map<String, std::uint32_t> part_by_successors;
    for (const Entry place : occurrences_[number]) {
      for (const Ligature ligature : glyph(place).ligatures()) {
        if (!known.insert(keys_.key(node_of(ligature))).second) continue;
        const String successors = keys_.key(node_of(ligature.successors()));
        compare_parts(part_by_successors.emplace(successors, place.part).first->second, place.part);
        if (place.part != occurrences_[number][0].part) merged.edit_ligatures().push_back(ligature);
      }
    }
  }

  /// Takes `offered` if there is no amount yet. Returns false if the two are different amounts.
  static bool take(Given& given, Given offered) {
    if (offered.amount.numerator == 0) return true;
    if (given.amount.numerator == 0) given = offered;
    return given.amount.lowest_terms() == offered.amount.lowest_terms();
  }

  // A pair keeps its first position. If one part repeats it, the last amount counts.
  void collect_pairs(Slot left) {
    Map<std::pair<Layer, NameId>, std::size_t> known;
    for (const Entry place : occurrences_[left]) {
      const Part& part = parts_[place.part];
      part.kerning.for_each_pair(place.slot, [&](Layer own, Slot, KerningPair listed) {
        const NameId successor = id_of(listed.successor());
        const Given offered = {Amount::of(listed.amount(), per_em_), place.part};
        const auto [entry, fresh] = known.try_emplace({part.merged(own), successor}, pairs_.size());
        if (fresh) {
          const auto right = glyph_numbers_.find(successor);
          pairs_.push_back({part.merged(own), left,
                            right == glyph_numbers_.end() ? no_slot : right->second,
                            listed.successor(), offered});
        }
        Given& given = pairs_[entry->second].given;
        if (given.part == place.part) given = offered;
        if (!take(given, offered)) compare_parts(given.part, place.part);
      });
    }
  }

  // Two glyphs are in one group if the same parts kern them by classes, and by the same classes.
  [[nodiscard]] Grouping group_glyphs(std::uint32_t (ClassTable::*class_of)(Slot) const) const {
    return {occurrences_.size(), [&](Slot number) {
              Vector<std::pair<std::uint32_t, std::uint32_t>> classes;
              for (const auto [part, slot] : occurrences_[number]) {
                const ClassTable& table = parts_[part].classes;
                if (table.is_kerned(slot)) classes.emplace_back(part, (table.*class_of)(slot));
              }
              return classes;
            }};
  }

  ClassTable merge_classes() {
    const Grouping forward = group_glyphs(&ClassTable::forward_class);
    const Grouping backward = group_glyphs(&ClassTable::backward_class);
    const auto cell_of = [&](Slot left, Slot right) {
      return std::size_t{forward.group_of[left]} * backward.size() + backward.group_of[right];
    };
    Map<Layer, Matrix> matrices;
    Vector<Layer> layers;
    for (const Part& part : parts_) {
      for (const ClassTable::Matrix& own : part.classes.matrices())
        matrices[part.merged(own.layer)];
    }
    ClassTable::require_room(forward, backward, matrices.size());
    for (auto& [layer, matrix] : matrices) {
      layers.push_back(layer);
      matrix.cells.resize(std::size_t{forward.size()} * backward.size(), {{0, per_em_}});
    }
    for (Pair& pair : pairs_) {
      const auto matrix = matrices.find(pair.layer);
      if (matrix != matrices.end() && pair.right != no_slot)
        matrix->second.pairs_by_cell[cell_of(pair.left, pair.right)].push_back(&pair);
    }
    for (std::uint32_t part = 0; part < parts_.size(); ++part)
      add_classes(part, forward, backward, matrices);
    return {forward, backward, layers, [&](Layer layer, Slot left, Slot right) {
              return matrices.at(layer).cells[cell_of(left, right)].amount;
            }};
  }

  void add_classes(std::uint32_t index, const Grouping& forward, const Grouping& backward,
                   Map<Layer, Matrix>& matrices) {
    const Part& part = parts_[index];
    const ClassTable& table = part.classes;
    // The merged groups that make up each of the part's classes.
    Vector<Vector<std::uint32_t>> rows(table.forward_count());
    Vector<Vector<std::uint32_t>> columns(table.backward_count());
    for (Slot slot = 0; slot < part.glyphs.size(); ++slot) {
      const Slot number = part.glyphs[slot];
      if (const auto row = forward.group_of[number]; forward.first_of(row) == number)
        rows[table.forward_class(slot)].push_back(row);
      if (const auto column = backward.group_of[number]; backward.first_of(column) == number)
        columns[table.backward_class(slot)].push_back(column);
    }
    for (const ClassTable::Matrix& own : table.matrices()) {
      Matrix& matrix = matrices.at(part.merged(own.layer));
      for (std::size_t cell = 0; cell < own.cells.size(); ++cell) {
        if (own.cells[cell].numerator == 0) continue;
        for (const std::uint32_t row : rows[cell / columns.size()]) {
          for (const std::uint32_t column : columns[cell % columns.size()]) {
            add_cell(matrix, std::size_t{row} * backward.size() + column, own.layer,
                     {own.cells[cell], index},
                     std::uint64_t{forward.members[row].size()} * backward.members[column].size());
          }
        }
      }
    }
  }

  /// Gives a part's class amount to a merged cell of `pair_count` pairs, and to those of them that
  /// only other parts list.
  void add_cell(Matrix& matrix, std::size_t cell, Layer own, Given offered,
                std::uint64_t pair_count) {
    const ModeKerning& kerning = parts_[offered.part].kerning;
    if (const auto listed = matrix.pairs_by_cell.find(cell); listed != matrix.pairs_by_cell.end()) {
      pair_count -= listed->second.size();
      for (Pair* pair : listed->second) {
        const Slot left = slot_in(offered.part, pair->left);
        const Slot right = slot_in(offered.part, pair->right);
        if (!kerning.classes_apply(own, left, right)) continue;
        if (!take(pair->given, offered)) compare_parts(pair->given.part, offered.part);
      }
    }
    if (!take(matrix.cells[cell], offered) && pair_count != 0)
      compare_parts(matrix.cells[cell].part, offered.part);
  }

  const ValueKeys& keys_;
  Agreement& agreement_;
  std::uint32_t per_em_;
  Vector<Part> parts_;
  Vector<GlobalName> adjustments_;
  HashMap<NameId, Slot> adjustment_numbers_;
  Vector<Vector<Entry>> occurrences_;  // of each glyph, in the order of the parts
  HashMap<NameId, Slot> glyph_numbers_;
  Vector<Pair> pairs_;
};

}  // namespace

void merge_modes(const Vector<ModeOfPart>& modes, const ValueKeys& keys, Agreement& agreement,
                 const FontResource& font, ModeEditor merged) {
  ModeMerger(modes, keys, agreement).write(font, merged);
}

}  // namespace fontwire::detail
