// Makes the reference that describes a font.
#include <algorithm>

#include "base/raise.hpp"
#include "ber/partial/partial_reader.hpp"
#include "fontwire/match.hpp"
#include "fontwire/names.hpp"
#include "model/build/alphabets.hpp"
#include "model/match/ranks.hpp"
#include "model/metrics/index/font_index.hpp"
#include "model/names/characters.hpp"
#include "model/names/own_names.hpp"
#include "tree/places.hpp"

namespace fontwire {
namespace {

using namespace detail;

// It keeps nothing, since copying a description with its list of glyphs would be most of the work.
struct DescriptionReader final : PartialReader {
  DescriptionReader() : PartialReader(Glyphs::built) {}

  Flow on_description(const FontResource& font) override {
    reference = reference_to(font);
    return Flow::skip;
  }

  Result<FontReference> reference = FontReference();
};

void spell_out(const NameTable& names, GlobalNameEditor target, GlobalName name) {
  const StructuredName resolved = names.resolve(name).value();
  target.set_value(Name(resolved));
}

FontReference describe(const NameTable& names, GlobalName name, Description from) {
  FontReference reference;
  spell_out(names, reference.edit_name(), name);
  ReferenceDescriptionEditor to = reference.edit_description();
  spell_out(names, to.edit_design_source(), from.design_source());
  if (const auto mode = from.nominal_mode()) spell_out(names, to.edit_nominal_mode(), *mode);
  copy_member(place_of(to), node_of(from), field::typeface);
  copy_member(place_of(to), node_of(from), field::fontfamily);
  if (from.design_group().group() != 0) to.set_design_group(from.design_group());
  to.set_posture(from.posture()).set_weight(from.weight()).set_width(from.width());
  to.set_structure(from.structure()).set_design_size(from.design_size());
  return reference;
}

// The characters whose widths a reference states. These are the font's common_characters. A font
// without 'e' also gets the lower case of its alphabets, and then its first characters from 'A' on.
Vector<char32_t> sample_characters(const CharacterMap& map) {
  constexpr std::size_t enough = 32;
  Vector<char32_t> found;
  const auto add = [&](char32_t character) {
    if (map.find(character) != no_slot && std::ranges::count(found, character) == 0)
      found.push_back(character);
  };
  for (const char32_t character : common_characters) add(character);
  if (map.find('e') != no_slot) return found;
  for (const Alphabet& alphabet : alphabets) {
    for (char32_t c = alphabet.lowercase[0]; c <= alphabet.lowercase[1] && found.size() < enough;
         ++c)
      add(c);
  }
  for (char32_t c = 'A'; c < 0x20000 && found.size() < enough; ++c) add(c);
  return found;
}

}  // namespace

Result<FontReference> reference_to(const FontResource& font) {
  return guarded([&] { return describe(NameTable(font), font.name(), font.description()); });
}

Result<FontReference> reference_with_widths(const Metrics& font) {
  return guarded([&] {
    const ModeIndex& index = index_of(font);
    const NameTable& names = index.font.names->table;
    FontReference reference =
        describe(names, GlobalName(child(index.font.root, field::fontname)), font.description());
    reference.edit_description().set_units_per_em(font.description().units_per_em());
    reference.edit_prefixes().add().set_index(1).set_name(our_name("Glyphs"));
    ReferenceModeEditor mode = reference.edit_modes().add();
    spell_out(names, mode.edit_name(), index.fields.name());
    for (const char32_t character : sample_characters(index.characters())) {
      const Glyph own = index.details(index.characters().find(character)).fields;
      GlyphEditor glyph = mode.edit_glyphs().add().set_name({1, plain_name_for(character)});
      const auto copy = [&](const std::optional<RelRational>& value, auto set) {
        if (value && value->numerator != 0) (glyph.*set)(*value);
      };
      glyph.set_escapement_x(own.escapement_x().value_or(0));
      copy(own.escapement_y(), &GlyphEditor::set_escapement_y);
      copy(own.position_x(), &GlyphEditor::set_position_x);
      copy(own.position_y(), &GlyphEditor::set_position_y);
    }
    return reference;
  });
}

Result<FontReference> reference_from(const Feed& feed, const DecodeOptions& options) {
  return guarded([&] {
    DescriptionReader reader;
    reader.read(feed, options);
    return std::move(reader.reference).value();
  });
}

}  // namespace fontwire
