// A part omits the kerning that an earlier part gave for two glyphs. So a part's amount for a pair
// is either correct or 0, and the merge takes the amount that is not 0.
#include <algorithm>
#include <map>
#include <set>
#include <unordered_map>

#include "base/raise.hpp"
#include "fontwire/subset.hpp"
#include "model/edit/agreement.hpp"
#include "model/edit/mode_writer.hpp"
#include "model/edit/own_properties.hpp"
#include "model/edit/prefix_table.hpp"
#include "model/edit/totals.hpp"
#include "model/match/value_keys.hpp"

namespace fontwire {
namespace {

using namespace detail;

/// Merges the parts' modes that share a name. All names must use the merged font's prefixes.
class ModeMerger {
 public:
  ModeMerger(const ValueKeys& keys, const std::vector<const ModeIndex*>& modes) : keys_(keys) {
    for (const ModeIndex* mode : modes) add_part(*mode);
  }

  /// `mode` is a copy of the first part's.
  void write(const FontResource& font, ModeEditor mode) {
    if (occurrences_.empty()) return;
    mode.edit_glyphs().clear();
    for (const std::vector<Entry>& places : occurrences_)
      mode.edit_glyphs().push_back(glyph(places[0]));
    ModeWriter writer(font, mode, adjustments_);
    const NameTable names(font);
    for (Slot number = 0; number < occurrences_.size(); ++number) {
      drop_inherited(mode.edit_glyphs()[number], number, names);
      add_ligatures(mode.edit_glyphs()[number], number);
      write_pairs(writer, mode.edit_glyphs()[number], number);
    }
    writer.finish(classes());
  }

 private:
  struct Part {
    const ModeIndex* mode;
    ModeKerning kerning;
    std::vector<Slot> numbers = {};             // adjustment slot to merged number
    std::unordered_map<Slot, Slot> slots = {};  // merged number to adjustment slot

    [[nodiscard]] Layer shared(Layer own) const { return {numbers[own.adjustment], own.axis}; }
    [[nodiscard]] Layer own(Layer shared) const {
      const auto slot = slots.find(shared.adjustment);
      return {slot == slots.end() ? no_slot : slot->second, shared.axis};
    }
  };
  /// Where a part has a glyph.
  struct Entry {
    std::size_t part;
    Slot slot;
  };

  [[nodiscard]] NameId id_of(GlobalName name) const { return keys_.name(node_of(name)); }
  [[nodiscard]] Glyph glyph(Entry place) const {
    return parts_[place.part].mode->fields.glyphs()[place.slot];
  }

  void add_part(const ModeIndex& mode) {
    const std::size_t index = parts_.size();
    Part& part = parts_.emplace_back(Part{&mode, ModeKerning(mode)});
    for (const GlobalName name : adjustment_names(mode)) {
      const auto [entry, fresh] = adjustment_numbers_.try_emplace(id_of(name), adjustments_.size());
      if (fresh) adjustments_.push_back(name);
      part.slots[entry->second] = static_cast<Slot>(part.numbers.size());
      part.numbers.push_back(entry->second);
    }
    for (Slot slot = 0; slot < mode.glyph_count(); ++slot) {
      const NameId name = id_of(glyph({index, slot}).name());
      const auto [entry, fresh] = glyph_numbers_.try_emplace(name, occurrences_.size());
      if (fresh) occurrences_.emplace_back();
      occurrences_[entry->second].push_back({index, slot});
    }
  }

  /// Calls `ask(part, left slot, right slot)` for each part with both glyphs, until one gives true.
  template <class Ask>
  void ask_parts(Slot left, Slot right, Ask ask) const {
    for (const auto [part, slot] : occurrences_[left]) {
      const auto other = std::ranges::lower_bound(occurrences_[right], part, {}, &Entry::part);
      if (other != occurrences_[right].end() && other->part == part &&
          ask(parts_[part], slot, other->slot)) {
        return;
      }
    }
  }

  // If a part lacks a nominal property here, it is in that part's nominal mode and the result's.
  void drop_inherited(GlyphEditor merged, Slot number, const NameTable& names) const {
    if (merged.properties().empty() || occurrences_[number].size() == 1) return;
    for (const std::string_view name : nominal_properties) {
      const auto lacks_it = [&](Entry place) {
        return !names.find(glyph(place).properties(), our_property(name));
      };
      if (std::ranges::any_of(occurrences_[number], lacks_it))
        erase_own_property(merged, names, name);
    }
  }

  void add_ligatures(GlyphEditor merged, Slot number) const {
    std::set<std::string> known;
    for (const Entry place : occurrences_[number]) {
      for (const Ligature ligature : glyph(place).ligatures()) {
        const bool fresh = known.insert(keys_.key(node_of(ligature))).second;
        if (fresh && place.part != occurrences_[number][0].part)
          merged.edit_ligatures().push_back(ligature);
      }
    }
  }

  /// The pairs of `left` in all parts. A repeated pair keeps its first position and its last value.
  [[nodiscard]] std::vector<std::pair<Layer, KerningPair>> listed_pairs(Slot left) const {
    std::vector<std::pair<Layer, KerningPair>> pairs;
    std::map<std::pair<Layer, NameId>, std::size_t> known;
    for (const auto [index, slot] : occurrences_[left]) {
      const Part& part = parts_[index];
      part.kerning.for_each_pair(slot, [&](Layer own, Slot, KerningPair pair) {
        const Layer layer = part.shared(own);
        const auto [entry, fresh] =
            known.try_emplace({layer, id_of(pair.successor())}, pairs.size());
        if (fresh) pairs.emplace_back(layer, pair);
        pairs[entry->second].second = pair;
      });
    }
    return pairs;
  }

  // A pair that is listed as 0 may have its real amount in another part, as a pair or by classes.
  [[nodiscard]] RelRational amount_of(Layer layer, Slot left, KerningPair pair) const {
    RelRational amount = pair.amount();
    const auto right = glyph_numbers_.find(id_of(pair.successor()));
    if (amount.numerator != 0 || right == glyph_numbers_.end()) return amount;
    ask_parts(left, right->second, [&](const Part& part, Slot first, Slot second) {
      const Fraction given = part.kerning.between(part.own(layer), first, second);
      amount = part.mode->font.units.spell(given).value_or(0);
      return amount.numerator != 0;
    });
    return amount;
  }

  void write_pairs(ModeWriter& writer, GlyphEditor merged, Slot left) const {
    erase_pairs(merged, [](KerningPair) { return true; });
    for (const auto& [layer, pair] : listed_pairs(left))
      writer.add_pair(merged, layer, pair.successor(), amount_of(layer, left, pair));
  }

  [[nodiscard]] ClassTable classes() const {
    // Glyphs are in one class if they are in the same parts, and in the same class in each.
    const ClassGroups groups(occurrences_.size(), [&](Slot number, auto class_of) {
      std::vector<std::pair<std::size_t, std::uint32_t>> classes;
      for (const auto [part, slot] : occurrences_[number])
        classes.emplace_back(part, parts_[part].kerning.glyph(slot).*class_of);
      return classes;
    });
    std::set<Layer> layers;
    for (const Part& part : parts_) {
      for (const Layer own : part.kerning.class_layers()) layers.insert(part.shared(own));
    }
    const auto cell = [&](Layer layer, Slot left, Slot right) {
      Amount amount = {0, parts_[0].mode->font.units.per_em};
      ask_parts(left, right, [&](const Part& part, Slot first, Slot second) {
        amount = part.kerning.by_class(part.own(layer), first, second);
        return amount.numerator != 0;
      });
      return amount;
    };
    return {groups.forward, groups.backward, {layers.begin(), layers.end()}, cell};
  }

  const ValueKeys& keys_;
  std::vector<Part> parts_;
  std::vector<GlobalName> adjustments_;
  std::unordered_map<NameId, Slot> adjustment_numbers_;
  std::vector<std::vector<Entry>> occurrences_;  // of each glyph, in the order of the parts
  std::unordered_map<NameId, Slot> glyph_numbers_;
};

/// Adds every part's prefixes to the first part's table, then gives that table to all the parts.
void share_prefixes(std::vector<FontResource>& parts) {
  PrefixTable table(parts[0]);
  for (std::size_t i = 1; i < parts.size(); ++i) table.adopt_names(parts[i]);
  for (std::size_t i = 1; i < parts.size() && parts[0].prefixes().present(); ++i)
    parts[i].set_prefixes(parts[0].prefixes());
}

FontResource join(const std::vector<FontResource>& parts) {
  FontResource merged = parts[0];
  NameIds ids;
  const ValueKeys keys(node_of(merged), ids);
  std::vector<Metrics> indexes;
  std::vector<const ModeIndex*> modes;
  for (const FontResource& part : parts) {
    const Metrics& metrics = indexes.emplace_back(Metrics::of(part).value());
    for (const ModeIndex& mode : index_of(metrics).font.modes) modes.push_back(&mode);
  }
  const Grouping namesakes(modes.size(),
                           [&](Slot i) { return keys.name(node_of(modes[i]->fields.name())); });
  for (Slot group = 0; group < namesakes.size(); ++group) {
    std::vector<const ModeIndex*> same;
    for (const Slot i : namesakes.members[group]) same.push_back(modes[i]);
    if (group == merged.modes().size()) merged.edit_modes().push_back(same[0]->fields);
    ModeMerger(keys, same).write(merged, merged.edit_modes()[group]);
  }
  // A part that lacks the font's nominal mode names another. So take the nominal mode from the part
  // with the most modes, and on a tie from one whose text runs from left to right.
  const auto reliability = [](const Metrics& part) {
    return std::pair(index_of(part).font.modes.size(), -Fraction(part.fields().direction()));
  };
  const Metrics& most_reliable = *std::ranges::max_element(indexes, std::less(), reliability);
  if (const auto nominal = most_reliable.description().nominal_mode())
    merged.edit_description().set_nominal_mode(*nominal);
  return merged;
}

}  // namespace

Result<void> detail::check_mergeable(
    const std::vector<std::reference_wrapper<const FontResource>>& parts,
    const MergeOptions& options) {
  return guarded([&] { Agreement(copy_parts(parts, options), options); });
}

Result<FontResource> merge(const std::vector<std::reference_wrapper<const FontResource>>& parts,
                           const MergeOptions& options) {
  return guarded([&] {
    std::vector<FontResource> copies = copy_parts(parts, options);
    const Agreement agreement(copies, options);
    share_prefixes(copies);
    FontResource merged = join(copies);
    derive_all_totals(merged);
    agreement.settle(merged);
    drop_unused_prefixes(merged);
    return FontResource(merged);  // A copy leaves behind the values that the edits replaced.
  });
}

}  // namespace fontwire
