#include "formats/common/font/unsigned_fields.hpp"

#include "tree/schema.hpp"
#include "values/rationals.hpp"

namespace fontwire::detail {

FontResource without_negative_sizes(FontResource font, Remarks& remarks) {
  const auto check = [&](Place record, const char* label) {
    const Node value = child(record, label);
    if (!value || load_rational(value).numerator >= 0) return;
    remarks.add(label,
                {"left out: " + rational_text(load_rational(value)) + " is negative", label});
    remove_child(record, member_index(record.type, label));
  };
  for (const char* label : {"capheight", "lcheight", "nomcapstemwidth"})
    check(place_of(font.edit_description()), label);
  for (ModeEditor mode : font.edit_modes()) {
    for (std::size_t i = 0; i < mode.scores().size(); ++i)
      check(make_child(place_of(mode.edit_scores()[i]), 1), "scorethick");
  }
  return font;
}

}  // namespace fontwire::detail
