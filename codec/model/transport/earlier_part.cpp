#include "model/transport/earlier_part.hpp"

#include "base/raise.hpp"
#include "fontwire/added_properties.hpp"
#include "fontwire/subset.hpp"
#include "model/transport/cut.hpp"
#include "model/transport/digest.hpp"

namespace fontwire::detail {
namespace {

String full_name(const FontIndex& font, GlobalName name) {
  return full_name_of(font.names->table, name);
}

[[noreturn]] void refuse_earlier_part(std::string_view reason, std::string_view path = "wrmodes",
                                      ErrorCode code = ErrorCode::contradiction) {
  raise(code, "the earlier part is not from this font: " + String(reason), path);
}

Set<Slot> find_glyphs(const ModeIndex& earlier, const ModeIndex& mode) {
  Set<Slot> found;
  for (const Slot slot : earlier.slots()) {
    const GlyphDetails& glyph = earlier.details(slot);
    const Slot own =
        mode.glyph_names().find_string_form(full_name(earlier.font, glyph.fields.name()));
    if (own == no_slot) refuse_earlier_part("it has the glyph '" + glyph.name + "'");
    if (glyph.advance != mode.details(own).advance)
      refuse_earlier_part("its glyph '" + glyph.name +
                          "' has another advance, as after a lossy conversion");
    found.insert(own);
  }
  return found;
}

/// The widths of the glyphs that `slots_of` gives for each mode. A mode with none is left out.
template <class SlotsOf>
FontResource cut_widths(const FontIndex& font, SlotsOf slots_of) {
  Vector<GlyphSet> sets;
  for (const ModeIndex& mode : font.modes) {
    const auto slots = slots_of(mode);
    if (!slots.empty()) sets.emplace_back(mode);
    for (const Slot slot : slots) sets.back().add(slot);
  }
  return cut(font, sets, {.widths_only = true}, {});
}

// Whether every pair and ligature of `part` is also in the font. If so, merging the part into a
// fresh subset of the same glyphs does not change that subset.
bool only_lacks(const FontIndex& part, const FontIndex& font,
                Map<const ModeIndex*, Set<Slot>> glyphs) {
  const auto digest = [](const FontResource& value) { return digest_of(*index_tree(value)); };
  const FontResource whole = cut_widths(font, [&](const ModeIndex& mode) { return glyphs[&mode]; });
  const FontResource held = cut_widths(part, [](const ModeIndex& mode) { return mode.slots(); });
  const Result<FontResource> merged = merge({whole, held});
  if (!merged && merged.error().code == ErrorCode::contradiction) return false;
  return digest(merged.value()) == digest(whole);
}

}  // namespace

EarlierPart::EarlierPart(const FontIndex& font, const FontIndex& part)
    : mark(part.part.value_or(PartMark())) {
  const auto name_of = [](const FontIndex& index) {
    return full_name(index, GlobalName(child(index.root, field::fontname)));
  };
  if (!same_parts(split_name(name_of(part)), split_name(name_of(font))))
    refuse_earlier_part("it is from " + name_of(part), "fontname", ErrorCode::different_fonts);
  const auto choices_of = [](const FontIndex& index) {
    return import_choices_of(index.description.properties(), index.names->table);
  };
  if (choices_of(part) != choices_of(font))
    refuse_earlier_part("it was imported with another language, or other features or variations",
                        "fontdescription", ErrorCode::different_fonts);
  std::uint64_t digest = 0;
  for (const ModeIndex& mode : part.modes) {
    const Slot own = font.mode_names.index.find_string_form(full_name(part, mode.fields.name()));
    if (own == no_slot) refuse_earlier_part("it has the mode " + mode.name);
    const Set<Slot>& found = glyphs[&font.modes[own]] = find_glyphs(mode, font.modes[own]);
    digest += digest_of(font.modes[own], {found.begin(), found.end()});
  }
  has_gap = digest != digest_of(part);
  // A part from release 1.1 has no mark, and so may have a gap that it does not know of.
  const bool claims_no_gap = part.part && !mark.incomplete;
  if (has_gap && (claims_no_gap || !only_lacks(part, font, glyphs)))
    refuse_earlier_part(
        "its kerning, ligatures or spacing differ, as after a change of the font or a lossy "
        "conversion");
}

}  // namespace fontwire::detail
