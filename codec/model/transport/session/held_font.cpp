#include "model/transport/session/held_font.hpp"

#include "base/raise.hpp"
#include "model/edit/mode_writer.hpp"
#include "model/names/structured_name.hpp"
#include "tree/prefixes.hpp"

namespace fontwire::detail {
namespace {

[[noreturn]] void refuse_message(const std::string& what, const std::string& path) {
  raise(ErrorCode::different_fonts, "the message has " + what + " that the font does not have",
        path);
}

}  // namespace

HeldFont::HeldFont(FontResource first)
    : index_(index_tree(first)),
      names_(&index_->names->table),
      tree_(&index_->owned.emplace(std::move(first))),
      mark_(index_->part ? &*index_->part : &index_->part.emplace(PartMark{.incomplete = true})) {
  // The index finds adjustments only among the glyphs that it started with, so list them now.
  for (const ModeIndex& mode : index_->modes) static_cast<void>(mode.adjustments());
}

// The checks look names up by their string form, which leaves nothing behind in the index.
Slot HeldFont::slot_of(ReferenceMode mode) const {
  return index_->mode_names.index.find_string_form(full_name_of(*names_, mode.name()));
}

void HeldFont::require_usable(GlobalName name) const {
  const FontNames& names = *index_->names;
  if (names.is_plainly_usable(name)) return;
  if (name.prefix() && !names.keys.has_prefix(*name.prefix()))
    refuse_message("a prefix", "wrmodes");
  if (full_name_of(*names_, name).size() > FontNames::longest_name)
    raise(FontNames::overlong_name());
}

void HeldFont::require_fit(Glyph glyph, const ModeIndex& mode) const {
  for_each_glyph_name(glyph, [&](GlobalName name) { require_usable(name); });
  for (const Kerning kerning : glyph.kerning()) {
    if (mode.adjustments().names().find_string_form(full_name_of(*names_, kerning.name())) ==
        no_slot)
      refuse_message("an adjustment", "wrmodes");
  }
}

void HeldFont::require_fit(const FontReference& message, std::size_t max_memory) const {
  constexpr std::size_t range_size = 64;
  const std::size_t ranges = mark_->absent.ranges().size() + rule_bytes_;
  const std::size_t held = tree_->memory_used() + ranges * range_size;
  if (held + message.memory_used() > max_memory)
    raise(past_max_memory(max_memory, "the session needs more"));
  for (const NamePrefix prefix : message.prefixes()) {
    const auto own = std::ranges::find(tree_->prefixes().begin(), tree_->prefixes().end(),
                                       prefix.index(), &NamePrefix::index);
    if (own == tree_->prefixes().end() || !same_name((*own).name(), prefix.name()))
      refuse_message("a prefix", "name-prefixes");
  }
  if (units_of(node_of(message)) != index_->units.per_em)
    refuse_message("units", "fontdescription.relunits");
  for (const ReferenceMode mode : message.modes()) {
    require_usable(mode.name());
    const Slot slot = slot_of(mode);
    if (slot == no_slot || index_->modes[slot].glyph_count() == 0)
      refuse_message("a mode", "wrmodes");
    for (const Glyph glyph : mode.glyphs()) require_fit(glyph, index_->modes[slot]);
  }
}

void HeldFont::add(const FontReference& message) {
  const bool was_incomplete = std::exchange(mark_->incomplete, true);
  for (const ReferenceMode mode : message.modes()) {
    const Slot slot = slot_of(mode);
    for (const Glyph glyph : mode.glyphs())
      add(glyph, index_->modes[slot], tree_->edit_modes()[slot].edit_glyphs());
  }
  if (const auto more = own_octets(node_of(message), *names_, left_out_property)) {
    static_cast<void>(index_->left_out_rules());
    for (ModeIndex& mode : index_->modes) mode.forget_rules();
    index_->left_out.if_made()->add(LeftOutRules::of(node_of(message), *names_));
    rule_bytes_ += more->size();
  }
  const PartMark told = PartMark::of(node_of(message), *names_).value_or(PartMark());
  mark_->absent.add(told.absent);
  mark_->incomplete = was_incomplete || told.incomplete;
}

void HeldFont::add(Glyph glyph, ModeIndex& mode, ListEditor<GlyphEditor> glyphs) const {
  const Slot slot = mode.slot_of(glyph.name());
  if (slot == no_slot) return mode.add_glyph(glyphs, glyph);
  for (const Ligature ligature : glyph.ligatures()) {
    mode.forget_spacing(slot);
    glyphs[slot].edit_ligatures().push_back(ligature);
  }
  for (const Kerning more : glyph.kerning()) {
    if (more.pairs_x().empty() && more.pairs_y().empty()) continue;
    mode.forget_spacing(slot);
    KerningEditor kerning = kerning_named(glyphs[slot], more.name(), *names_);
    for (const KerningPair pair : more.pairs_x()) kerning.edit_pairs_x().push_back(pair);
    for (const KerningPair pair : more.pairs_y()) kerning.edit_pairs_y().push_back(pair);
  }
}

}  // namespace fontwire::detail
