#include "model/metrics/font_index.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

#include "base/raise.hpp"
#include "fontwire/encode.hpp"
#include "model/names/characters.hpp"
#include "model/names/own_names.hpp"
#include "model/names/prefixes.hpp"

namespace fontwire::detail {
namespace {

// Far beyond any legal name. It keeps the work for each name bounded.
constexpr std::size_t longest_name = 1000;

// What the modes of one font share while they are indexed.
struct Naming {
  NameTable table;
  NameIds& ids;
  NameIds::Scope scope;

  NameId id(GlobalName name) {
    if (const auto prefix = name.prefix(); prefix && !scope[*prefix]) {
      raise(ErrorKind::malformed, unknown_prefix_message(*prefix), "name-prefixes");
    }
    const NameId resolved = ids.of(scope, name);
    if (ids.owner_size(resolved) + ids.object_size(resolved) > longest_name) {
      raise(ErrorKind::limit,
            "a name of more than " + std::to_string(longest_name) + " characters");
    }
    return resolved;
  }

  // DER reorders these lists, so a short name that two share goes by their full names.
  [[nodiscard]] std::pair<bool, std::string> rank(GlobalName name) const {
    std::string full = table.to_string(name);
    return {!full.starts_with(standard_owner), std::move(full)};
  }

  /// Returns the slot of the first of that name.
  Slot add(NameIndex& index, GlobalName name, std::size_t slot) {
    const auto [entry, fresh] = index.by_id.try_emplace(id(name), slot);
    if (!fresh) return entry->second;
    const NameIndex::Entry named{entry->second, name};
    const auto [other, alone] = index.by_short_name.try_emplace(table.short_name(name), named);
    if (!alone && rank(name) < rank(other->second.name)) other->second = named;
    return entry->second;
  }

  template <class Item>
  void add_all(NameIndex& index, List<Item> items) {
    for (std::size_t i = 0; i < items.size(); ++i) add(index, items[i].name(), i);
  }
};

class ModeIndexer {
 public:
  ModeIndexer(ModeIndex& index, Naming& naming)
      : index_(index), naming_(naming), units_(index.font->units) {}

  void run() {
    const Mode mode = index_.fields;
    index_.name = naming_.table.short_name(mode.name());
    naming_.add_all(index_.glyphs, mode.glyphs());
    naming_.add_all(index_.scores, mode.scores());
    naming_.add_all(index_.scripts, mode.scripts());
    naming_.add_all(index_.alignments, mode.alignments());
    index_.latin1.fill(no_slot);
    for (const Glyph glyph : mode.glyphs()) add_glyph(glyph);
    for (Slot slot = 0; slot < index_.spacing.size(); ++slot) {
      add_ligatures(slot, mode.glyphs()[slot].ligatures());
      for (const Kerning kerning : mode.glyphs()[slot].kerning()) add_kerning(slot, kerning);
    }
    for (const AdjustmentTable table : mode.adjustment_tables()) {
      for (const Adjustment adjustment : table.adjustments()) add_adjustment(adjustment);
    }
    find_multiples();
  }

 private:
  Slot number(const Fraction& value) {
    // The terms of a sum of two 32-bit rationals fit 64 bits, save in rare cases that go unshared.
    const auto terms = value.to_rational();
    if (terms) {
      const auto [entry, fresh] = slots_.try_emplace(
          {terms->numerator, terms->denominator.value_or(1)}, index_.numbers.size());
      if (!fresh) return entry->second;
    }
    index_.numbers.push_back(value);
    return static_cast<Slot>(index_.numbers.size() - 1);
  }

  std::vector<Slot> numbers(List<RelRational> values) {
    std::vector<Slot> slots;
    for (const RelRational value : values) slots.push_back(number(units_(value)));
    return slots;
  }

  Slot glyph_named(GlobalName name) {
    const auto found = index_.glyphs.by_id.find(naming_.id(name));
    return found == index_.glyphs.by_id.end() ? no_slot : found->second;
  }

  // A tie is settled by name, since DER does not keep the order of glyphs or ligatures.
  [[nodiscard]] bool is_preferred(Slot a, Slot b) const {
    const std::string& left = index_.glyph_names[a];
    const std::string& right = index_.glyph_names[b];
    return left.size() != right.size() ? left.size() < right.size() : left < right;
  }

  void add_glyph(Glyph glyph) {
    const auto slot = static_cast<Slot>(index_.spacing.size());
    const Point advance = units_.advance(glyph);
    GlyphSpacing spacing{{number(advance.x), number(advance.y)}};
    if (const auto classes = glyph.kerning_classes()) {
      spacing.forward_class = classes->forward();
      spacing.backward_class = classes->backward();
    }
    spacing.letter_space = glyph.space_adjustment().value_or(SpaceAdjustment::letter_space) ==
                           SpaceAdjustment::letter_space;
    index_.spacing.push_back(spacing);
    const std::string& name =
        index_.glyph_names.emplace_back(naming_.table.short_name(glyph.name()));
    for (const char32_t character :
         index_.characters.emplace_back(characters_of(naming_.table, glyph, name))) {
      Slot& mapped = character < index_.latin1.size()
                         ? index_.latin1[character]
                         : index_.beyond_latin1.try_emplace(character, no_slot).first->second;
      if (mapped == no_slot || is_preferred(slot, mapped)) mapped = slot;
    }
  }

  void add_ligatures(Slot slot, List<Ligature> ligatures) {
    std::vector<LigatureEntry> entries;
    for (const Ligature ligature : ligatures) {
      LigatureEntry entry{{}, glyph_named(ligature.name())};
      for (const GlobalName successor : ligature.successors())
        entry.successors.push_back(glyph_named(successor));
      if (entry.result != no_slot && !entry.successors.empty()) entries.push_back(std::move(entry));
    }
    if (entries.empty()) return;
    std::ranges::sort(entries, [&](const LigatureEntry& a, const LigatureEntry& b) {
      if (a.successors.size() != b.successors.size())
        return a.successors.size() > b.successors.size();
      return is_preferred(a.result, b.result);
    });
    index_.spacing[slot].ligatures = static_cast<Slot>(index_.ligatures.size());
    index_.ligatures.push_back(std::move(entries));
  }

  AdjustmentIndex& adjustment_named(GlobalName name) {
    const Slot slot = naming_.add(index_.adjustment_names, name, index_.adjustments.size());
    return slot == index_.adjustments.size() ? index_.adjustments.emplace_back()
                                             : index_.adjustments[slot];
  }

  void add_kerning(Slot slot, Kerning kerning) {
    AdjustmentIndex& adjustment = adjustment_named(kerning.name());
    const auto add = [&](AxisAdjustment& axis, List<KerningPair> pairs, List<RelRational> forward,
                         List<RelRational> backward) {
      for (const KerningPair pair : pairs) {
        const Slot right = glyph_named(pair.successor());
        if (right != no_slot) axis.pairs.add(slot, right, number(units_(pair.amount())));
      }
      if (!forward.empty()) axis.forward_sectors[slot] = numbers(forward);
      if (!backward.empty()) axis.backward_sectors[slot] = numbers(backward);
    };
    add(adjustment.axes[0], kerning.pairs_x(), kerning.forward_sectors_x(),
        kerning.backward_sectors_x());
    add(adjustment.axes[1], kerning.pairs_y(), kerning.forward_sectors_y(),
        kerning.backward_sectors_y());
  }

  void add_adjustment(Adjustment fields) {
    AdjustmentIndex& adjustment = adjustment_named(fields.name());
    if (const auto classes = fields.class_kerning()) {
      adjustment.backward_classes = classes->backward_count().value_or(0);
      adjustment.axes[0].class_matrix = numbers(classes->x());
      adjustment.axes[1].class_matrix = numbers(classes->y());
    }
    const auto correction = fields.scale_correction();
    for (std::size_t axis = 0; correction && axis < 2; ++axis) {
      auto& points = adjustment.axes[axis].scale_points;
      points.clear();
      for (const ScalePoint point : axis == 0 ? correction->x() : correction->y()) {
        points.emplace_back(Fraction(point.size()), units_(point.amount()));
      }
      std::stable_sort(points.begin(), points.end(),
                       [](const auto& a, const auto& b) { return a.first < b.first; });
    }
  }

  void find_multiples() {
    constexpr std::int64_t most = std::int64_t{1} << 48;
    for (const Fraction& value : index_.numbers) {
      const auto terms = (value * index_.denominator).to_rational();
      if (!terms || terms->denominator.value_or(1) > most / index_.denominator) return;
      index_.denominator *= terms->denominator.value_or(1);
    }
    for (const Fraction& value : index_.numbers) {
      const auto terms = (value * index_.denominator).to_rational();
      if (!terms) return index_.multiples.clear();
      index_.multiples.push_back(terms->numerator);
      index_.largest_multiple =
          std::max(index_.largest_multiple, std::abs(static_cast<double>(terms->numerator)));
    }
  }

  ModeIndex& index_;
  Naming& naming_;
  Units units_;
  std::map<std::pair<std::int64_t, std::int64_t>, Slot> slots_;
};

}  // namespace

Slot NameIndex::find(std::string_view name, const NameIds& ids) const {
  if (const auto found = by_short_name.find(std::string(name)); found != by_short_name.end()) {
    return found->second.slot;
  }
  const std::optional<NameId> id = ids.find(name);
  const auto found = id ? by_id.find(*id) : by_id.end();
  return found == by_id.end() ? no_slot : found->second;
}

std::shared_ptr<const FontIndex> index_font(const FontResource& font) {
  encoded_size(font).value();  // Reports a value such as 1/0 before it is computed with.
  const Description description = font.description();
  const Units units = Units::of(font);
  if (font.modes().empty())
    raise(ErrorKind::not_found, "the font has no writing mode", "wrmodes.wrmode");
  auto index = std::make_shared<FontIndex>(FontIndex{units, Fraction(description.design_size())});
  Naming naming{NameTable(font), index->ids, index->ids.scope(font.prefixes())};
  naming.add_all(index->mode_names, font.modes());
  for (const Mode mode : font.modes())
    ModeIndexer(index->modes.emplace_back(ModeIndex{index.get(), mode}), naming).run();
  if (const auto nominal = description.nominal_mode()) {
    const auto found = index->mode_names.by_id.find(naming.id(*nominal));
    if (found != index->mode_names.by_id.end()) index->nominal = found->second;
  }
  return index;
}

}  // namespace fontwire::detail
