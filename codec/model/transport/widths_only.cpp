#include "model/transport/widths_only.hpp"

#include <algorithm>

#include "model/names/own_properties.hpp"
#include "model/names/ties.hpp"
#include "model/show/added_lookup.hpp"

namespace fontwire::detail {
namespace {

void remove_optional_members(Place record, std::initializer_list<std::string_view> kept) {
  const std::span<const Member> members = type_of(record.type).members;
  for (std::size_t i = 0; i < members.size(); ++i) {
    if (members[i].optional && std::ranges::count(kept, members[i].label) == 0)
      remove_child(record, i);
  }
}

// An edit frees nothing, so a property that is removed here can still be read and put back.
void remove_property_lists(Place root) {
  using enum TypeId;
  for_each_value(root, [](Place inner) {
    const Type& type = type_of(inner.type);
    if (type.is_record() && type.members.back().type == property_list)
      remove_child(inner, type.members.size() - 1);
    return inner.type != writing_mode_set && inner.type != glyph_property_list_set &&
           inner.type != global_name && inner.type != rel_rational_sequence &&
           inner.type != pair_adjustment_sequence;
  });
}

void keep_only_spacing(ModeEditor mode, const NameTable& names) {
  using namespace field;
  const auto gap = find_property(names, mode.properties(), our_property(line_gap_property));
  const AddedLookup added(mode.properties(), names);
  const std::array interlinear = {added.all("ILCOBJ"), added.all("GENKENDOT")};
  remove_property_lists(place_of(mode));
  if (gap) mode.edit_properties().push_back(*gap);
  for (const Vector<Property>& kept : interlinear) {
    for (const Property property : kept) mode.edit_properties().push_back(property);
  }
  const Place fields = make_child(place_of(mode), wrmode_properties);
  const auto is_other = [&](Node score) {
    return !names.is(Score(score).name(), "ISO/IEC 9541-1//KENDOT");
  };
  if (!mode.scores().empty())
    erase_items_if(make_child(fields, scores), type_of(TypeId::scores).members[0].label, is_other);
  if (mode.scores().empty()) remove_child(fields, scores);
  for (const std::string_view label : {copyfits, minanascale, maxanascale})
    remove_child(fields, label);
  for (const std::string_view label :
       {avgescx, avgescy, avglcescx, avglcescy, avgcapescx, avgcapescy, tabescx, tabescy}) {
    remove_child(make_child(fields, label), denominator);
    store_rational(make_child(fields, label), 0);
  }
  mode.edit_max_extents().set_min_x(0).set_min_y(0).set_max_x(0).set_max_y(0);
}

}  // namespace

void keep_only_widths(GlyphEditor glyph, const NameTable& names) {
  const auto characters = find_property(names, glyph.properties(), full_characters_property);
  const Place fields = make_child(place_of(glyph), field::glyph_properties);
  remove_child(fields, field::ext);
  for (const std::string_view label : {field::px, field::py, field::ex, field::ey}) {
    const Node length = child(fields, label);
    if (length && load_rational(length).numerator == 0) remove_child(fields, label);
  }
  remove_property_lists(fields);
  if (characters) glyph.edit_properties().push_back(*characters);
}

void keep_only_widths(FontResource& font) {
  const NameTable names(font);
  font.clear_shapes();
  DescriptionEditor description = font.edit_description();
  const List<Property> described = description.properties();
  remove_property_lists(place_of(font));
  remove_optional_members(place_of(description), {field::relunits, field::nomwrmode});
  remove_optional_members(place_of(description.edit_complement()), {field::numglyphs});
  for (const std::string_view name : choice_properties) {
    if (const auto choice = find_property(names, described, our_property(name)))
      description.edit_properties().push_back(*choice);
  }
  for (ModeEditor mode : font.edit_modes()) {
    keep_only_spacing(mode, names);
    if (mode.glyphs().empty()) continue;
    for (const GlyphEditor glyph : mode.edit_glyphs()) keep_only_widths(glyph, names);
  }
}

}  // namespace fontwire::detail
