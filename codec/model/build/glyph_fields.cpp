#include "model/build/glyph_fields.hpp"

#include "model/names/characters.hpp"

namespace fontwire::detail {

void write_metrics(GlyphEditor glyph, Direction direction, const RelRational& advance,
                   const Box& box) {
  RelRational along = advance;
  if (direction != Direction::left_to_right && along.numerator != INT64_MIN) {
    along.numerator = -along.numerator;
  }
  const bool vertical = direction == Direction::top_to_bottom;
  glyph.set_escapement_x(vertical ? 0 : along).set_escapement_y(vertical ? along : 0);
  glyph.edit_extents().set_min_x(box.min_x).set_min_y(box.min_y);
  glyph.edit_extents().set_max_x(box.max_x).set_max_y(box.max_y);
}

bool implies_characters(std::string_view name, std::span<const char32_t> characters) {
  const std::optional<char32_t> implied = implied_character(name);
  return characters.size() == (implied ? 1U : 0U) && (!implied || characters[0] == *implied);
}

void write_characters(PropertyEditor property, std::span<const char32_t> characters) {
  if (characters.size() == 1) {
    property.edit_value().set_cardinal(characters[0]);
  } else if (characters.empty()) {  // The standard has no empty value list.
    property.edit_value().set_boolean(false);
  } else {
    ListEditor<ValueEditor> list = property.edit_ordered_value_list();
    for (const char32_t character : characters) list.add().set_cardinal(character);
  }
}

}  // namespace fontwire::detail
