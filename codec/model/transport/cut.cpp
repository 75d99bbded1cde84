#include "model/transport/cut.hpp"

#include <algorithm>
#include <array>

#include "model/edit/mode_writer.hpp"
#include "model/edit/prefix_table.hpp"
#include "model/edit/totals.hpp"
#include "model/names/ties.hpp"
#include "model/transport/widths_only.hpp"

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
// such a pair, but never a wrong amount, so a pair that overrides sectors stays.
void erase_what_was_sent(GlyphEditor glyph, Slot left, const GlyphSet& set,
                         const ModeKerning& kerning) {
  const auto is_new = [&](GlobalName name) { return !set.was_sent(set.mode().slot_of(name)); };
  erase_ligatures(glyph, [&](Ligature ligature) { return !any_glyph_of(ligature, is_new); });
  Set<Slot> exceptions;
  kerning.for_each_pair(left, [&](Layer layer, Slot right, KerningPair) {
    if (set.has(right) && kerning.sectors_apply(layer, left, right)) exceptions.insert(right);
  });
  erase_pairs(glyph, [&](KerningPair pair) {
    const Slot right = set.mode().slot_of(pair.successor());
    return set.was_sent(right) && !exceptions.contains(right);
  });
}

// The classes give 0 between two glyphs that the receiver already has.
ClassTable classes_to_send(const GlyphSet& set, const Vector<Slot>& slots,
                           const ModeKerning& kerning) {
  const ClassGroups groups(slots.size(), [&](Slot i, auto class_of) {
    return std::pair(kerning.glyph(slots[i]).*class_of, set.was_sent(slots[i]));
  });
  const auto amount_of = [&](Layer layer, Slot left, Slot right) {
    const bool is_known = set.was_sent(slots[left]) && set.was_sent(slots[right]);
    return kerning.by_class(is_known ? Layer() : layer, slots[left], slots[right]);
  };
  return {groups.forward, groups.backward, kerning.class_layers(), amount_of};
}

void fill_mode(const FontResource& result, ModeEditor mode, const GlyphSet& set,
               const Vector<GlyphSet>& kept) {
  const ModeIndex& source = set.mode();
  const Vector<Slot> slots = set.slots();
  const ModeKerning kerning(source);
  for (const Slot slot : slots) {
    GlyphEditor glyph = mode.edit_glyphs().add();
    copy_into(place_of(glyph), node_of(source.details(slot).fields));
    forget_glyphs(glyph, [&](GlobalName name) { return !set.has(source.slot_of(name)); });
    if (set.was_sent(slot)) erase_what_was_sent(glyph, slot, set, kerning);
    inherit_from_nominal_mode(glyph, source, slot, kept);
  }
  ModeWriter(result, mode, adjustment_names(source)).finish(classes_to_send(set, slots, kerning));
}

const GlyphSet* set_of_mode(const Vector<GlyphSet>& kept, const ModeIndex& mode) {
  const auto found =
      std::ranges::find(kept, &mode, [](const GlyphSet& set) { return &set.mode(); });
  return found == kept.end() ? nullptr : &*found;
}

}  // namespace

FontResource head_of(const FontIndex& font, const Vector<const ModeIndex*>& modes) {
  FontResource head;
  const Lock lock(font.names->mutex);
  copy_without_bulk(place_of(head), font.root);
  for (const ModeIndex* mode : modes)
    copy_without_bulk(place_of(head.edit_modes().add()), node_of(mode->fields));
  return head;
}

FontResource cut(const FontIndex& font, const Vector<GlyphSet>& kept, const PartMark& mark,
                 const LeftOutRules& rules) {
  FontResource result = head_of(font, modes_of(kept));
  for (std::size_t i = 0; i < kept.size(); ++i)
    fill_mode(result, result.edit_modes()[i], kept[i], kept);
  if (set_of_mode(kept, font.modes[font.nominal]) == nullptr && result.description().nominal_mode())
    result.edit_description().set_nominal_mode(
        result.modes()[by_preference(NameTable(result), result.modes())[0]].name());
  finish_part(result, mark, rules);
  drop_unused_prefixes(place_of(result));
  return result;
}

RuleFilter filter_for(const FontIndex& font, const Vector<GlyphSet>& sets) {
  const auto vertical = std::ranges::count(modes_of(sets), true, &ModeIndex::is_vertical);
  return {font.left_out_rules(), vertical != std::ssize(sets), vertical != 0};
}

CharacterSet characters_of(const ModeIndex& mode, const Vector<Slot>& glyphs) {
  Vector<char32_t> characters;
  for (const Slot slot : glyphs)
    std::ranges::copy(mode.details(slot).characters, std::back_inserter(characters));
  return CharacterSet(std::move(characters));
}

LeftOutRules rules_for(const FontIndex& font, const Vector<GlyphSet>& sets) {
  if (font.left_out_rules().by_number.empty()) return {};
  CharacterSet characters;
  for (const GlyphSet& set : sets) characters.add(characters_of(set.mode(), set.slots()));
  return filter_for(font, sets).add(std::move(characters));
}

void inherit_from_nominal_mode(GlyphEditor glyph, const ModeIndex& mode, Slot slot,
                               const Vector<GlyphSet>& kept) {
  const ModeIndex& nominal = mode.font.modes[mode.font.nominal];
  if (&mode == &nominal) return;
  // Modes usually list their glyphs in the same order, so trying `slot` first avoids a name table.
  const bool same_place =
      slot < nominal.glyph_count() && nominal.details(slot).fields.name() == glyph.name();
  const Slot namesake = same_place ? slot : nominal.slot_of(glyph.name());
  if (namesake == no_slot) return;
  const List<Property> own = nominal.details(namesake).fields.properties();
  if (own.empty()) return;
  if (const GlyphSet* set = set_of_mode(kept, nominal); set != nullptr && set->has(namesake))
    return;
  const NameTable& names = mode.font.names->table;
  const auto inherit = [&](List<Property> from, const std::string& name) {
    const auto property = find_property(names, from, name);
    if (property && !find_property(names, glyph.properties(), name))
      glyph.edit_properties().push_back(*property);
  };
  for (const std::string_view name : nominal_properties) inherit(own, our_property(name));
  if (find_property(names, own, our_property(dots_property)))
    inherit(nominal.fields.properties(), our_property(box_property));
}

void finish_part(FontResource& part, const std::optional<PartMark>& mark,
                 const LeftOutRules& rules) {
  const NameTable names(part);
  for (const std::string_view name : marks) erase_own_property(place_of(part), names, name);
  if (mark && mark->widths_only) {
    keep_only_widths(part);
    count_glyphs_again(part);
  } else {
    derive_all_totals(part);
  }
  rules.write_to(place_of(part), names);
  if (mark) mark->write_to(place_of(part), names);
}

}  // namespace fontwire::detail
