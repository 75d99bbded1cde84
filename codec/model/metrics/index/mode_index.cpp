#include "model/metrics/index/mode_index.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "model/metrics/index/font_index.hpp"
#include "model/names/characters.hpp"
#include "model/names/ties.hpp"

namespace fontwire::detail {

ModeIndex::ModeIndex(FontIndex& index, Mode mode, std::unique_ptr<GlyphSource> source)
    : font(index),
      fields(mode),
      name(short_name_of(index.names->table, mode.name())),
      names_(*index.names),
      glyphs_(std::move(source)),
      glyph_names_(names_, *glyphs_) {
  const double radians = Fraction(fields.direction()).to_double() * std::numbers::pi / 180;
  const std::array along = {std::cos(radians), std::sin(radians)};
  axis = std::abs(along[1]) > std::abs(along[0]) ? 1 : 0;
  sign = along[axis] < 0 ? -1 : 1;
  require_usable_names();
}

void ModeIndex::require_usable_names() {
  const auto require_each = [&](auto items) {
    for (const auto item : items) names_.require_usable(item.name());
  };
  require_each(fields.scores());
  require_each(fields.scripts());
  require_each(fields.alignments());
  for (const Slot slot : glyphs_->to_validate)
    for_each_glyph_name(glyphs_->peek(slot), [&](GlobalName used) { names_.require_usable(used); });
  for (const AdjustmentTable table : fields.adjustment_tables()) require_each(table.adjustments());
}

Slot ModeIndex::slot_of(GlobalName glyph) const {
  const Lock lock(names_.mutex);
  return glyph_names_.find(glyph);
}

const CharacterMap& ModeIndex::characters() const {
  return characters_.get(names_.mutex, [this] { return CharacterMap(*glyphs_, names_); });
}

const Adjustments& ModeIndex::adjustments() const {
  return adjustments_.get(names_.mutex,
                          [this] { return Adjustments(fields, *glyphs_, names_, font.units); });
}

const RuleMatcher& ModeIndex::left_out_rules() const {
  return left_out_rules_.get(names_.mutex,
                             [this] { return RuleMatcher(font.left_out_rules(), *this); });
}

template <class Item>
const NameIndex& ModeIndex::index_of(const Lazy<NamedItems>& named, List<Item> items) const {
  return named.get(names_.mutex, [&] { return NamedItems(names_, NameList(items)); }).index;
}

const NameIndex& ModeIndex::scores() const { return index_of(scores_, fields.scores()); }
const NameIndex& ModeIndex::scripts() const { return index_of(scripts_, fields.scripts()); }
const NameIndex& ModeIndex::alignments() const {
  return index_of(alignments_, fields.alignments());
}

Slot ModeIndex::marked_word_space() const {
  return marked_word_space_.get(names_.mutex, [this] {
    Slot found = no_slot;
    for (Slot slot = 0; slot < glyph_count(); ++slot) {
      if (glyphs_->may_be_word_space(slot) &&
          glyphs_->peek(slot).space_adjustment() == SpaceAdjustment::word_space &&
          (found == no_slot || is_preferred(slot, found)))
        found = slot;
    }
    return found;
  });
}

void ModeIndex::add_glyph(ListEditor<GlyphEditor> list, Glyph glyph) {
  // This comes first, so that a failed allocation cannot leave a spacing out of date.
  if (!awaited_.empty()) {
    const NameId id = names_.keys.id(glyph.name());
    for (auto entry = awaited_.lower_bound({id, 0}); entry != awaited_.end() && entry->first == id;
         entry = awaited_.erase(entry))
      forget_spacing(entry->second);
  }
  const auto slot = static_cast<Slot>(glyph_count());
  if (auto* details = details_.if_made()) details->grow(slot + 1);
  if (auto* spacings = spacings_.if_made()) spacings->grow(slot + 1);
  if (auto* rules = left_out_rules_.if_made()) rules->grow(slot + 1);
  list.push_back(glyph);
  glyph_names_.add(slot);
  if (auto* characters = characters_.if_made()) characters->add_from(slot, *glyphs_, names_);
  if (glyph.space_adjustment() == SpaceAdjustment::word_space) marked_word_space_.reset();
}

// A line that was measured earlier still points to the old entry, but reads only its slot.
void ModeIndex::forget_spacing(Slot glyph) {
  Spacings* spacings = spacings_.if_made();
  if (GlyphSpacing* old = spacings != nullptr ? spacings->forget(glyph) : nullptr) *old = {glyph};
}

Mode ModeIndex::whole() const {
  return whole_.get(names_.mutex, [this] {
    glyphs_->build_all_glyphs();
    return fields;
  });
}

const GlyphDetails& ModeIndex::details(Slot glyph) const {
  const auto& all =
      details_.get(names_.mutex, [this] { return LazyArray<GlyphDetails>(glyph_count()); });
  return all.get(glyph, names_.mutex, [this, glyph] {
    const Glyph kept = glyphs_->keep(glyph);
    String short_name = short_name_of(names_.table, kept.name());
    Vector<char32_t> own = characters_of(names_.table, kept, short_name);
    return GlyphDetails{kept, std::move(short_name), std::move(own), font.units.advance(kept)};
  });
}

const ModeIndex::Spacings& ModeIndex::spacings() const {
  return spacings_.get(names_.mutex, [this] { return Spacings(glyph_count()); });
}

GlyphSpacing ModeIndex::read_spacing(Slot slot) const {
  const Glyph glyph = glyphs_->keep(slot);
  const std::uint32_t em = font.units.per_em;
  GlyphSpacing spacing{slot,
                       {Amount::of(glyph.escapement_x(), em), Amount::of(glyph.escapement_y(), em)},
                       {Amount::of(glyph.position_x(), em), Amount::of(glyph.position_y(), em)}};
  spacing.has_position = spacing.position[0].numerator != 0 || spacing.position[1].numerator != 0;
  spacing.letter_space = glyph.space_adjustment().value_or(SpaceAdjustment::letter_space) ==
                         SpaceAdjustment::letter_space;
  if (const auto classes = glyph.kerning_classes()) {
    spacing.forward_class = classes->forward();
    spacing.backward_class = classes->backward();
  }
  spacing.ligatures = read_ligatures(slot, glyph);
  spacing.kerning = read_kerning(slot, glyph);
  spacing.kerns_in_y = std::ranges::any_of(spacing.kerning, [](const GlyphKerning& own) {
    return !own.axes[1].pairs.empty() || !own.axes[1].forward_sectors.empty();
  });
  return spacing;
}

bool ModeIndex::is_preferred(Slot a, Slot b) const {
  const Lock lock(names_.mutex);
  const auto rank = [this](Slot glyph) {
    return rank_of(names_.table, details(glyph).fields.name());
  };
  return rank(a) < rank(b);
}

Slot ModeIndex::partner_of(Slot owner, GlobalName partner) const {
  const Slot slot = glyph_names_.find(partner);
  if (slot == no_slot) awaited_.insert({names_.keys.id(partner), owner});
  return slot;
}

Vector<LigatureEntry> ModeIndex::read_ligatures(Slot slot, Glyph glyph) const {
  Vector<LigatureEntry> entries;
  for (const Ligature ligature : glyph.ligatures()) {
    LigatureEntry entry{{}, partner_of(slot, ligature.name())};
    for (const GlobalName successor : ligature.successors())
      entry.successors.push_back(partner_of(slot, successor));
    if (entry.result != no_slot && !entry.successors.empty()) entries.push_back(std::move(entry));
  }
  sort_items(entries, [&](const LigatureEntry& a, const LigatureEntry& b) {
    return a.successors != b.successors ? ItemByItem()(a.successors, b.successors)
                                        : is_preferred(a.result, b.result);
  });
  return entries;
}

Vector<GlyphKerning> ModeIndex::read_kerning(Slot slot, Glyph glyph) const {
  const std::uint32_t em = font.units.per_em;
  const auto add_pairs = [&](PairTable& table, List<KerningPair> pairs) {
    table.reserve(pairs.size());
    for (const KerningPair pair : pairs) {
      const Slot right = partner_of(slot, pair.successor());
      if (right != no_slot) table.add(right, Amount::of(pair.amount(), em));
    }
  };
  const auto set_sectors = [&](Vector<Amount>& sectors, List<RelRational> amounts) {
    if (!amounts.empty()) sectors.clear();
    for (const RelRational amount : amounts) sectors.push_back(Amount::of(amount, em));
  };
  Map<Slot, std::array<AxisKerning, 2>> by_adjustment;
  for (const Kerning kerning : glyph.kerning()) {
    auto& [x, y] = by_adjustment[adjustments().slot_of(names_.keys.id(kerning.name()))];
    add_pairs(x.pairs, kerning.pairs_x());
    add_pairs(y.pairs, kerning.pairs_y());
    set_sectors(x.forward_sectors, kerning.forward_sectors_x());
    set_sectors(y.forward_sectors, kerning.forward_sectors_y());
    set_sectors(x.backward_sectors, kerning.backward_sectors_x());
    set_sectors(y.backward_sectors, kerning.backward_sectors_y());
  }
  Vector<GlyphKerning> all;
  all.reserve(by_adjustment.size());
  for (auto& [adjustment, axes] : by_adjustment) all.push_back({adjustment, std::move(axes)});
  return all;
}

}  // namespace fontwire::detail
