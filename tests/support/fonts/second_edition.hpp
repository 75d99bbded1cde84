// Gives a font from FontBuilder the second edition's properties, as docs/text-forms.md lays them
// out.
#pragma once

#include "support/fonts/sample_font.hpp"

namespace support {

using Properties = fontwire::ListEditor<fontwire::PropertyEditor>;

inline fontwire::PropertyEditor add_standard(Properties list, const char* name) {
  return list.add().set_name({standard, name});
}

/// Adds a group such as GENKENDOT to the first mode, and returns its members.
inline Properties add_group(fontwire::FontResource& font, const char* name) {
  return add_standard(font.edit_modes()[0].edit_properties(), name).edit_ordered_property_list();
}

inline void add_length(Properties object, const char* name, fontwire::RelRational amount,
                       const char* type = "RELATIVE") {
  auto values = add_standard(object, name).edit_ordered_value_list();
  values.add().set_match_string(type);
  values.add().set_rel_rational(amount);
}

/// Starts an interlinear object of this type, size and line offset, in a list ILCOBJ.
inline void add_object(Properties list, const std::string& type, int size, int line_offset) {
  add_standard(list, "ILCTYPE").edit_value().set_global_name("X//" + type);
  add_length(list, "ILCFONTSIZE", size);
  add_length(list, "ILCLINEOFFSET", line_offset);
}

inline void add_fill_ratios(Properties description,
                            std::initializer_list<std::pair<const char*, int>> rows) {
  auto values = add_standard(description, "FILLRATIO").edit_ordered_value_list();
  for (const auto& [glyph, ratio] : rows) {
    values.add().set_message(glyph);
    values.add().set_rational(ratio);
  }
}

/// sample_font() with ruby of half the size at 0.9 em, and plain dots 0.08 em thick at 0.85 em.
inline fontwire::FontResource annotated_font() {
  fontwire::FontResource font = sample_font();
  add_object(add_group(font, "ILCOBJ"), "Ruby", 500, 900);
  font.edit_modes()[0]
      .edit_scores()
      .add()
      .set_name({standard, "KENDOT"})
      .set_offset_y(850)
      .set_thickness(80);
  return font;
}

}  // namespace support
