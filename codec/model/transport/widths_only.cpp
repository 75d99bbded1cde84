#include "model/transport/widths_only.hpp"

#include <algorithm>

#include "model/names/own_properties.hpp"

namespace fontwire::detail {
namespace {

void remove_optional_members(Place record, std::initializer_list<std::string_view> kept) {
  const std::span<const Member> members = type_of(record.type).members;
  for (std::size_t i = 0; i < members.size(); ++i) {
    if (members[i].optional && std::ranges::count(kept, members[i].label) == 0)
      remove_child(record, i);
  }
}

void remove_property_lists(Place value) {
  for_each_value(value, [](Place inner) {
    const Type& type = type_of(inner.type);
    if (type.is_record() && type.members.back().type == TypeId::property_list)
      remove_child(inner, type.members.size() - 1);
    return inner.type != TypeId::glyph_property_list_set && inner.type != TypeId::global_name &&
           inner.type != TypeId::rel_rational_sequence &&
           inner.type != TypeId::pair_adjustment_sequence;
  });
}

}  // namespace

void keep_only_widths(GlyphEditor glyph, const NameTable& names) {
  const auto characters = names.find(glyph.properties(), full_characters_property);
  const Place fields = make_child(place_of(glyph), field::glyph_properties);
  remove_child(fields, field::ext);
  for (const std::string_view label : {field::px, field::py, field::ex, field::ey}) {
    const Node length = child(fields, label);
    if (length && load_rational(length).numerator == 0) remove_child(fields, label);
  }
  remove_property_lists(fields);
  // An edit frees nothing, so the removed property can still be read.
  if (characters) glyph.edit_properties().push_back(*characters);
}

void keep_only_widths(FontResource& font) {
  const NameTable names(font);
  font.clear_shapes();
  remove_property_lists(place_of(font));
  DescriptionEditor description = font.edit_description();
  remove_optional_members(place_of(description), {field::relunits, field::nomwrmode});
  remove_optional_members(place_of(description.edit_complement()), {field::numglyphs});
  for (ModeEditor mode : font.edit_modes()) {
    mode.clear_score_table()
        .clear_copyfit_table()
        .clear_min_anamorphic_scale()
        .clear_max_anamorphic_scale();
    if (mode.glyphs().empty()) continue;
    for (const GlyphEditor glyph : mode.edit_glyphs()) keep_only_widths(glyph, names);
  }
}

}  // namespace fontwire::detail
