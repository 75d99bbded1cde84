// Makes a resource of some of a font's glyphs.
#include <algorithm>
#include <array>

#include "model/edit/glyph_set.hpp"
#include "model/edit/mode_writer.hpp"
#include "model/edit/prefix_table.hpp"
#include "model/edit/totals.hpp"
#include "model/names/own_names.hpp"
#include "tree/places.hpp"

namespace fontwire::detail {
namespace {

void copy_without_bulk(Place blank, Node source) {
  using enum TypeId;
  // `bulk` grows with the number of glyphs and is not copied. `holders` can contain such types.
  static constexpr std::array bulk = {writing_mode_set, glyph_property_list_set, glyph_shapes,
                                      global_name_set, rel_rational_sequence};
  static constexpr std::array holders = {
      font_resource,    font_description,  glyph_complement, writing_modes, writing_mode,
      modal_properties, glyph_metrics,     adjusts_set,      adjusts,       adjust_set,
      adjust,           adjust_properties, cpea_properties};
  const Type& type = type_of(source.type);
  if (std::ranges::count(holders, type.id) == 0) return copy_into(blank, source);
  for (std::size_t i = 0; type.is_list() && i < item_count(source); ++i) {
    const Place fresh = make_blank_member(blank, 0);
    copy_without_bulk(fresh, item(source, i));
    insert_item(blank, i, fresh);
  }
  for (std::size_t i = 0; type.is_record() && i < type.members.size(); ++i) {
    const Node member = child(source, i);
    if (member && std::ranges::count(bulk, member.type) == 0)
      copy_without_bulk(make_child(blank, i), member);
  }
}

// Erases the pairs and ligatures among glyphs that the receiver already has. A part may give 0 for
// such a pair, but never a wrong amount, so a pair that overrides classes or sectors stays.
void erase_what_was_sent(GlyphEditor glyph, Slot left, const GlyphSet& set,
                         const ModeKerning& kerning) {
  const auto is_new = [&](GlobalName name) { return !set.was_sent(set.mode().slot_of(name)); };
  erase_ligatures(glyph, [&](Ligature ligature) { return !any_glyph_of(ligature, is_new); });
  std::set<Slot> exceptions;
  kerning.for_each_pair(left, [&](Layer layer, Slot right, KerningPair) {
    if (!set.has(right)) return;
    if (kerning.by_class(layer, left, right).numerator != 0 ||
        kerning.sectors_apply(layer, left, right)) {
      exceptions.insert(right);
    }
  });
  erase_pairs(glyph, [&](KerningPair pair) {
    const Slot right = set.mode().slot_of(pair.successor());
    return set.was_sent(right) && !exceptions.contains(right);
  });
}

class Cutter {
 public:
  Cutter(const FontIndex& font, const std::vector<GlyphSet>& kept)
      : font_(font), kept_(kept), nominal_(font.modes[font.nominal]), names_(font.names->table) {
    const auto is_nominal = [&](const GlyphSet& set) { return &set.mode() == &nominal_; };
    if (const auto found = std::ranges::find_if(kept, is_nominal); found != kept.end())
      kept_of_nominal_ = &*found;
  }

  FontResource run() && {
    {
      const std::lock_guard lock(font_.names->mutex);
      copy_without_bulk(place_of(result_), font_.root);
      for (const GlyphSet& set : kept_)
        copy_without_bulk(place_of(result_.edit_modes().add()), node_of(set.mode().fields));
    }
    for (std::size_t i = 0; i < kept_.size(); ++i) fill(result_.edit_modes()[i], kept_[i]);
    if (kept_of_nominal_ == nullptr && result_.description().nominal_mode())
      result_.edit_description().set_nominal_mode(result_.modes()[0].name());
    derive_all_totals(result_);
    drop_unused_prefixes(result_);
    return std::move(result_);
  }

 private:
  void fill(ModeEditor mode, const GlyphSet& set) {
    const ModeIndex& source = set.mode();
    const std::vector<Slot> slots = set.slots();
    const ModeKerning kerning(source);
    for (const Slot slot : slots) {
      GlyphEditor glyph = mode.edit_glyphs().add();
      copy_into(place_of(glyph), node_of(source.details(slot).fields));
      forget_glyphs(glyph, [&](GlobalName name) { return !set.has(source.slot_of(name)); });
      if (set.was_sent(slot)) erase_what_was_sent(glyph, slot, set, kerning);
      if (&source != &nominal_) inherit_from_nominal_mode(glyph, slot);
    }
    ModeWriter(result_, mode, adjustment_names(source)).finish(ClassTable::of(kerning, slots));
  }

  // Modes usually list their glyphs in the same order, so trying `slot` first avoids a name table.
  [[nodiscard]] Slot nominal_namesake(GlobalName name, Slot slot) const {
    const bool same_place =
        slot < nominal_.glyph_count() && nominal_.details(slot).fields.name() == name;
    return same_place ? slot : nominal_.slot_of(name);
  }

  // Only the nominal mode has a glyph's bitmap and codes. Copies them if the glyph is cut there.
  void inherit_from_nominal_mode(GlyphEditor glyph, Slot slot) {
    const Slot namesake = nominal_namesake(glyph.name(), slot);
    if (namesake == no_slot || (kept_of_nominal_ != nullptr && kept_of_nominal_->has(namesake)))
      return;
    const auto inherit = [&](List<Property> from, const std::string& name) {
      const auto property = names_.find(from, name);
      if (property && !names_.find(glyph.properties(), name))
        glyph.edit_properties().push_back(*property);
    };
    const List<Property> own = nominal_.details(namesake).fields.properties();
    if (own.empty()) return;
    for (const std::string_view name : nominal_properties) inherit(own, our_property(name));
    if (names_.find(own, our_property(dots_property)))
      inherit(nominal_.fields.properties(), our_property(box_property));
  }

  const FontIndex& font_;
  const std::vector<GlyphSet>& kept_;
  const ModeIndex& nominal_;
  const NameTable& names_;
  const GlyphSet* kept_of_nominal_ = nullptr;
  FontResource result_;
};

}  // namespace

FontResource cut(const FontIndex& font, const std::vector<GlyphSet>& kept) {
  return Cutter(font, kept).run();
}

}  // namespace fontwire::detail
