#include "model/edit/totals.hpp"

#include "fontwire/names.hpp"
#include "model/build/derived_properties.hpp"
#include "model/names/name_keys.hpp"
#include "model/names/own_properties.hpp"

namespace fontwire::detail {
namespace {

Vector<GlobalName> distinct_glyphs(const FontResource& font) {
  NameKeys keys{NameTable(font)};
  Vector<GlobalName> names;
  Vector<NameKey> all;
  for (const Mode mode : font.modes()) {
    for (const Glyph glyph : mode.glyphs()) {
      names.push_back(glyph.name());
      all.push_back(keys.of(glyph.name()));
    }
  }
  const NameSlots slots(std::move(all));
  Vector<GlobalName> distinct;
  for (Slot slot = 0; slot < names.size(); ++slot) {
    if (slots.find(slots.keys()[slot]) == slot) distinct.push_back(names[slot]);
  }
  return distinct;
}

void write_totals(FontResource& font, std::size_t glyphs) {
  drop_source_totals(font);
  font.edit_description().edit_complement().set_glyph_count(static_cast<std::uint32_t>(glyphs));
  for (ModeEditor mode : font.edit_modes()) {
    if (mode.glyphs().empty()) continue;
    const Spacing stated = mode.spacing();
    derive_extents(mode, Units::of(font));
    if (stated == Spacing::not_applicable) mode.set_spacing(stated);
  }
}

}  // namespace

void drop_source_totals(FontResource& font) {
  const NameTable names(font);
  for (const std::string_view name : {"FontBBox", "Characters"})
    erase_own_property(place_of(font.edit_description()), names, name);
}

void mend_all_averages(FontResource& font) {
  const NameTable names(font);
  // The parts of a font must agree in their averages to be merged.
  if (own_octets(node_of(font), names, part_property)) return;
  for (const ModeEditor mode : font.edit_modes()) mend_averages(mode, names, Units::of(font));
}

void count_glyphs_again(FontResource& font) { write_totals(font, distinct_glyphs(font).size()); }

void derive_all_totals(FontResource& font) {
  const Vector<GlobalName> glyphs = distinct_glyphs(font);
  if (glyphs.empty()) return;
  GlyphComplementEditor complement = font.edit_description().edit_complement();
  if (complement.included_collections().empty() || complement.glyph_count() != glyphs.size()) {
    complement.clear_included_collections().clear_excluded_collections();
    complement.clear_included_glyphs().clear_excluded_glyphs();
    for (const GlobalName glyph : glyphs) complement.edit_included_glyphs().push_back(glyph);
  }
  write_totals(font, glyphs.size());
}

}  // namespace fontwire::detail
