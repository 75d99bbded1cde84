#include "model/edit/mode_writer.hpp"

#include <algorithm>

#include "tree/places.hpp"

namespace fontwire::detail {
namespace {

Place member_of(Place parent, std::string_view label) {
  return writable(child(parent, label), parent.arena);
}

}  // namespace

void erase_pairs(GlyphEditor glyph, const std::function<bool(KerningPair)>& unwanted) {
  const Place fields = member_of(place_of(glyph), field::glyph_properties);
  erase_items_if(member_of(fields, field::peas), field::pea, [&](Place kerning) {
    const Place lists = member_of(kerning, field::p_adjust_property_list);
    for (const std::string_view axis : {field::peax, field::peay})
      erase_items_if(lists, axis, [&](Node pair) { return unwanted(KerningPair(pair)); });
    return holds_nothing(lists);
  });
  remove_if_empty(fields, field::peas);
}

void erase_ligatures(GlyphEditor glyph, const std::function<bool(Ligature)>& unwanted) {
  const Place fields = member_of(place_of(glyph), field::glyph_properties);
  erase_items_if(member_of(fields, field::lgs), field::lg,
                 [&](Node node) { return unwanted(Ligature(node)); });
  remove_if_empty(fields, field::lgs);
}

bool any_glyph_of(Ligature ligature, const std::function<bool(GlobalName)>& holds) {
  const List<GlobalName> successors = ligature.successors();
  return holds(ligature.name()) || std::any_of(successors.begin(), successors.end(), holds);
}

void forget_glyphs(GlyphEditor glyph, const std::function<bool(GlobalName)>& is_gone) {
  erase_pairs(glyph, [&](KerningPair pair) { return is_gone(pair.successor()); });
  erase_ligatures(glyph, [&](Ligature ligature) { return any_glyph_of(ligature, is_gone); });
}

// The search is bounded for the sake of a hostile font. A name that is repeated means the same.
KerningEditor kerning_named(GlyphEditor glyph, GlobalName name, const NameTable& names) {
  constexpr std::size_t most_searched = 64;
  ListEditor<KerningEditor> all = glyph.edit_kerning();
  for (std::size_t back = 1; back <= std::min(all.size(), most_searched); ++back) {
    if (names.same(all[all.size() - back].name(), name)) return all[all.size() - back];
  }
  return all.add().set_name(name);
}

Vector<GlobalName> adjustment_names(const ModeIndex& mode) {
  Vector<GlobalName> names;
  for (Slot slot = 0; slot < mode.adjustments().size(); ++slot)
    names.push_back(mode.adjustments().name(slot));
  return names;
}

ModeWriter::ModeWriter(const FontResource& font, ModeEditor mode, Vector<GlobalName> adjustments)
    : mode_(mode),
      per_em_(font.description().units_per_em()),
      adjustments_(std::move(adjustments)),
      scope_(ids_.scope(NameTable(font))) {
  if (mode.adjustment_tables().empty()) return;
  for (AdjustmentTableEditor table : mode.edit_adjustment_tables()) {
    for (const AdjustmentEditor entry : table.edit_adjustments())
      entries_.insert_or_assign(id_of(entry.name()), entry);
  }
}

void ModeWriter::add_pair(GlyphEditor left, Layer layer, GlobalName right,
                          const RelRational& amount) {
  if (!left_ || node_of(*left_).data != node_of(left).data) {
    left_ = left;
    kerning_of_left_ = {};
    for (const KerningEditor kerning : left.edit_kerning())
      kerning_of_left_.insert_or_assign(id_of(kerning.name()), kerning);
  }
  const GlobalName name = adjustments_[layer.adjustment];
  auto found = kerning_of_left_.find(id_of(name));
  if (found == kerning_of_left_.end())
    found = kerning_of_left_.emplace(id_of(name), left.edit_kerning().add().set_name(name)).first;
  KerningEditor kerning = found->second;
  auto pairs = layer.axis == 0 ? kerning.edit_pairs_x() : kerning.edit_pairs_y();
  pairs.add().set_successor(right).set_amount(amount);
}

AdjustmentEditor ModeWriter::entry_for(Slot adjustment) {
  const GlobalName name = adjustments_[adjustment];
  if (const auto found = entries_.find(id_of(name)); found != entries_.end()) return found->second;
  ListEditor<AdjustmentTableEditor> tables = mode_.edit_adjustment_tables();
  AdjustmentTableEditor table = tables.empty() ? tables.add() : tables[0];
  return entries_.emplace(id_of(name), table.edit_adjustments().add().set_name(name)).first->second;
}

void ModeWriter::clear_matrices(const ClassTable& classes) {
  if (mode_.adjustment_tables().empty()) return;
  for (AdjustmentTableEditor table : mode_.edit_adjustment_tables()) {
    for (AdjustmentEditor entry : table.edit_adjustments()) {
      const auto old = entry.class_kerning();
      if (!old || old->properties().empty()) {
        entry.clear_class_kerning();
        continue;
      }
      entry.edit_class_kerning().clear_x().clear_y();
      entry.edit_class_kerning()
          .set_forward_count(classes.forward_count())
          .set_backward_count(classes.backward_count());
    }
  }
}

void ModeWriter::keep_adjustments() {
  HashSet<NameId> named;
  for (const Glyph glyph : mode_.glyphs()) {
    for (const Kerning kerning : glyph.kerning()) named.insert(id_of(kerning.name()));
  }
  for (Slot slot = 0; slot < adjustments_.size(); ++slot) {
    if (!named.contains(id_of(adjustments_[slot]))) entry_for(slot);
  }
}

void ModeWriter::finish(const ClassTable& classes) {
  clear_matrices(classes);
  for (const auto& [layer, cells] : classes.matrices()) {
    ClassKerningEditor matrix = entry_for(layer.adjustment).edit_class_kerning();
    matrix.set_forward_count(classes.forward_count()).set_backward_count(classes.backward_count());
    auto list = layer.axis == 0 ? matrix.edit_x() : matrix.edit_y();
    for (const Amount amount : cells) list.push_back(amount.spelled(per_em_));
  }
  for (Slot slot = 0; slot < mode_.glyphs().size(); ++slot) {
    GlyphEditor glyph = mode_.edit_glyphs()[slot];
    if (classes.is_kerned(slot)) {
      glyph.edit_kerning_classes()
          .set_forward(classes.forward_class(slot))
          .set_backward(classes.backward_class(slot));
    } else {
      glyph.clear_kerning_classes();
    }
  }
  keep_adjustments();
}

}  // namespace fontwire::detail
