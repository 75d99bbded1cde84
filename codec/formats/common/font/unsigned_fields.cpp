#include "formats/common/font/unsigned_fields.hpp"

#include "tree/places.hpp"
#include "values/numbers.hpp"

namespace fontwire::detail {

FontResource without_negative_sizes(FontResource font, Remarks& remarks) {
  const auto check = [&](Place record, std::string_view label) {
    const Node value = child(record, label);
    if (!value || load_rational(value).numerator >= 0) return;
    const std::string path(label);
    remarks.add(path, {"left out: " + rational_text(load_rational(value)) + " is negative", path});
    remove_child(record, label);
  };
  for (const std::string_view label : {field::capheight, field::lcheight, field::nomcapstemwidth})
    check(place_of(font.edit_description()), label);
  for (ModeEditor mode : font.edit_modes()) {
    for (std::size_t i = 0; i < mode.scores().size(); ++i)
      check(make_child(place_of(mode.edit_scores()[i]), 1), field::scorethick);
  }
  return font;
}

}  // namespace fontwire::detail
