#include "formats/bitmap/description.hpp"

#include "formats/common/font/style_words.hpp"
#include "model/names/source_names.hpp"
#include "values/rationals.hpp"
#include "values/sizes.hpp"

namespace fontwire::detail::bitmap {

std::optional<std::int32_t> pixel_size(const Font& font) {
  const std::int64_t from_size = (std::int64_t{font.size[0]} * font.size[2] + 36) / 72;
  for (const std::int64_t size : {std::int64_t{font.number("PIXEL_SIZE").value_or(0)}, from_size}) {
    if (size > 0 && size <= most_dots) return static_cast<std::int32_t>(size);
  }
  return std::nullopt;
}

// An X font name would be mostly escapes, and may be too long, so it is shortened to what tells
// fonts apart, as in Fixed-Bold-R-Normal-13-ISO8859-1.
std::optional<std::string> short_name(const Font& font) {
  std::string name = font.name;
  if (name.starts_with('-') || !fits_font_name(name)) {
    name.clear();
    for (const char* key :
         {"FAMILY_NAME", "WEIGHT_NAME", "SLANT", "SETWIDTH_NAME", "ADD_STYLE_NAME", "PIXEL_SIZE",
          "CHARSET_REGISTRY", "CHARSET_ENCODING"}) {
      std::string part = font.text(key);
      std::erase(part, ' ');
      if (!part.empty()) name += (name.empty() ? "" : "-") + part;
    }
  }
  return fits_font_name(name) ? std::optional(name) : std::nullopt;
}

void describe(const Font& font, DescriptionEditor description) {
  if (const auto text = font.text("FAMILY_NAME"); !text.empty()) description.set_family(text);
  if (const auto text = font.text("COPYRIGHT"); !text.empty())
    description.set_design_copyright(text);
  for (const char* key : {"FULL_NAME", "FACE_NAME"}) {
    if (const auto text = font.text(key); !text.empty()) description.set_typeface(text);
  }
  description.set_weight(font.weight()).set_posture(font.posture());
  description.set_width(width_from_name(font.text("SETWIDTH_NAME")));
  if (const auto height = font.number("CAP_HEIGHT")) description.set_cap_height(*height);
  if (const auto height = font.number("X_HEIGHT")) description.set_x_height(*height);
  // X counts 64ths of a degree from the same direction as 9541.
  if (const auto angle = font.number("ITALIC_ANGLE"); angle && *angle > 0 && *angle < 180 * 64) {
    description.set_posture_angle(narrow(Fraction(*angle, 64)).value_or(90));
  }
  const auto stated = font.number("POINT_SIZE");
  const Fraction points = stated ? Fraction(*stated, 10) : Fraction(font.size[0]);
  if (const auto size = narrow(from_points(points));
      size && points >= 1 && points <= 1000 && (stated || !font.version.empty())) {
    description.set_design_size(*size);
  }
}

}  // namespace fontwire::detail::bitmap
