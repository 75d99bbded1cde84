// The header that an import kept, brought up to date: the resource may have been edited since, and
// it has the last word.
#include <algorithm>

#include "base/ascii.hpp"
#include "fontwire/builder.hpp"
#include "formats/bitmap/description.hpp"
#include "formats/bitmap/export.hpp"
#include "formats/common/text/lines.hpp"
#include "model/build/derived_properties.hpp"
#include "model/names/style_words.hpp"
#include "values/numbers.hpp"

namespace fontwire::detail::bitmap {
namespace {

// "semi-bold" as X writes it, since a hyphen separates the fields of a font's name: "SemiBold".
std::string capitalised(std::string_view words) {
  std::string text;
  for (std::size_t i = 0; i < words.size(); ++i) {
    const bool first = i == 0 || words[i - 1] == '-';
    if (words[i] != '-') text += first ? to_upper(words[i]) : words[i];
  }
  return text;
}

// X's own reader knows COMMENT and ENDPROPERTIES by their start alone.
bool reads_as_keyword(const std::string& name) {
  const std::string key = upper_case(name);
  const std::vector<std::string_view> keywords =
      split_words("STARTFONT ENDFONT STARTPROPERTIES CHARS STARTCHAR ENDCHAR BITMAP");
  return key.starts_with("COMMENT") || key.starts_with("ENDPROPERTIES") ||
         std::ranges::find(keywords, key) != keywords.end();
}

std::string size_text(const std::array<std::int32_t, 3>& size) {
  return std::to_string(size[0]) + " " + std::to_string(size[1]) + " " + std::to_string(size[2]);
}

class HeaderWriter {
 public:
  HeaderWriter(const FontResource& resource, Speller& spell, Font& font)
      : resource_(resource), description_(resource.description()), spell_(spell), font_(font) {}

  void write(const std::optional<Mode>& horizontal) {
    restore();
    FontBuilder kept("Kept");
    describe(font_, kept.description());
    update_names();
    update_style(kept.description());
    update_size();
    update_dimensions(kept.description());
    update_line(horizontal);
    if (horizontal) update_underline(*horizontal);
    lose_the_rest();
  }

 private:
  [[nodiscard]] bool is_fresh() const { return font_.version.empty(); }

  void restore() {
    const List<Property> kept = description_.properties();
    font_.version = spell_.text_of(spell_.value(kept, version_property));
    font_.name = spell_.text_of(spell_.value(kept, name_property));
    if (const auto size = integers_of(spell_.find(kept, size_property)); size.size() == 3)
      font_.size = {size[0], size[1], size[2]};
    font_.bounds = DotBox::of(integers_of(spell_.find(kept, bounds_property)));
    if (const auto version = spell_.value(kept, content_version_property))
      font_.content_version = version->integer();
    if (const auto comments = spell_.find(kept, comments_property)) {
      for (const Value comment : comments->ordered_value_list())
        font_.comments.push_back(spell_.text_of(comment.message()));
    }
    const auto header = spell_.find(kept, header_property);
    if (!header) return;
    const List<Value> list = header->ordered_value_list();
    for (std::size_t i = 0; i + 1 < list.size(); i += 2) restore_property(list[i], list[i + 1]);
  }

  void restore_property(Value name, Value value) {
    const std::string key = spell_.text_of(name.message());
    if (key.empty() || split_words(key) != std::vector<std::string_view>{key} ||
        reads_as_keyword(key)) {
      return spell_.lose("fontdescription", "a property named '" + key.substr(0, 60) + "'");
    }
    const auto number = value.integer();
    font_.properties.emplace_back(key,
                                  number ? HeaderValue(*number) : spell_.text_of(value.message()));
  }

  void update_names() {
    const std::string name = spell_.one_line(spell_.names.short_name(resource_.name()));
    if (trim(font_.name).empty() || name != short_name(font_).value_or("Untitled"))
      font_.rename(name);
    const std::string family = spell_.text_of(description_.family());
    if (family != font_.text("FAMILY_NAME") && (is_fresh() || family != name))
      font_.replace("FAMILY_NAME", family);
    const std::string notice = spell_.text_of(description_.design_copyright());
    if (notice != font_.text("COPYRIGHT")) font_.set("COPYRIGHT", notice);
    const char* key = font_.text("FACE_NAME").empty() ? "FULL_NAME" : "FACE_NAME";
    const std::string typeface = spell_.text_of(description_.typeface());
    if (typeface == font_.text(key)) return;
    font_.erase("FULL_NAME");
    font_.set(key, typeface);
  }

  void update_style(Description kept) {
    if (is_fresh() || description_.weight() != kept.weight())
      font_.replace("WEIGHT_NAME", capitalised(to_string(description_.weight())));
    if (const auto posture = static_cast<std::size_t>(description_.posture());
        posture < slants.size() && (is_fresh() || description_.posture() != kept.posture())) {
      font_.replace("SLANT", std::string(slants.at(posture)));
    }
    if (description_.width() != kept.width())
      font_.replace("SETWIDTH_NAME", capitalised(to_string(description_.width())));
    if (description_.posture_angle() == kept.posture_angle()) return;
    font_.erase("ITALIC_ANGLE");
    if (const auto angle = description_.posture_angle())
      set_if_whole("ITALIC_ANGLE", Fraction(*angle) * 64);
  }

  // What is not whole stays as it was, and lose_the_rest() finds it.
  void set_if_whole(std::string_view key, const Fraction& value) {
    if (const auto terms = narrow(value); terms && !terms->denominator && value > 0)
      font_.replace(key, static_cast<std::int32_t>(terms->numerator));
  }

  void update_size() {
    const std::int32_t dots = spell_.whole_dots(spell_.per_em.y);
    const Fraction aspect = spell_.per_em.y / spell_.per_em.x;
    // Release 1.0 took all dots as square, and the SIZE that it kept is still the right one.
    if (*std::ranges::min_element(font_.size) <= 0 ||
        (aspect != 1 && font_.dot_aspect() != aspect)) {
      const std::string stated = size_text(font_.size);
      const Fraction across = std::clamp<Fraction>((72 / aspect).rounded(), 1, most_dots);
      font_.size = {dots, spell_.whole_dots(across), 72};
      if (font_.dot_aspect() != aspect)
        spell_.lose("fontdescription", "this ratio of a dot's width to its height");
      if (!is_fresh())
        spell_.remarks().add(
            "SIZE", {stated + " is unusable, and is written as " + size_text(font_.size), "SIZE"});
    }
    if (is_fresh() || pixel_size(font_) != dots) font_.replace("PIXEL_SIZE", dots);
    if (!is_fresh()) return;
    font_.set("CHARSET_REGISTRY", "ISO10646");
    font_.set("CHARSET_ENCODING", "1");
  }

  [[nodiscard]] Fraction in_dots(const RelRational& length) const {
    return Fraction(length, description_.units_per_em()) * spell_.per_em.y;
  }

  void update_number(std::string_view key, const Fraction& dots) {
    const auto stated = font_.number(key);
    if (!stated || dots != *stated) font_.set(key, spell_.whole_dots(dots, INT32_MAX));
  }

  void update_height(std::string_view key, const std::optional<RelRational>& height) {
    if (height) update_number(key, in_dots(*height));
    // X writes -1 for a height that it does not know.
    if (!height && font_.number(key) >= 0) font_.erase(key);
  }

  void update_dimensions(Description kept) {
    const auto height = description_.x_height();
    const bool derived = !kept.x_height() && height == derived_x_height(resource_);
    update_height("CAP_HEIGHT", description_.cap_height());
    if (!derived) update_height("X_HEIGHT", height);
    const Fraction size(description_.design_size());
    // A repaired SIZE must not change the design size either.
    FontBuilder now("Now");
    describe(font_, now.description());
    if (size != Fraction(now.description().design_size()))
      set_if_whole("POINT_SIZE", to_points(size) * 10);
  }

  void update_line(const std::optional<Mode>& horizontal) {
    const auto spacing = horizontal ? horizontal->min_line_spacing() : std::nullopt;
    const DotBox bounds = font_.union_of_boxes();
    // bdftopcf refuses a font without these two. An import takes them only together.
    const bool both = font_.number("FONT_ASCENT") && font_.number("FONT_DESCENT");
    if (!font_.number("FONT_ASCENT") || (both && spacing))
      update_number("FONT_ASCENT", spacing ? in_dots(spacing->left()) : bounds.y + bounds.height);
    if (!font_.number("FONT_DESCENT") || (both && spacing))
      update_number("FONT_DESCENT", spacing ? in_dots(spacing->right()) : -bounds.y);
  }

  void update_underline(Mode horizontal) {
    for (const Score score : horizontal.scores()) {
      if (!spell_.names.is(score.name(), standard_name("RIGHTSCORE"))) {
        spell_.lose("wrmodes.wrmode.scores", "the score " + spell_.names.short_name(score.name()));
        continue;
      }
      if (!score.thickness() && font_.number("UNDERLINE_THICKNESS").value_or(0) < 0)
        continue;  // left out on import
      const Fraction thickness = in_dots(score.thickness().value_or(0));
      update_number("UNDERLINE_THICKNESS", thickness);
      update_number("UNDERLINE_POSITION", -in_dots(score.offset_y().value_or(0)) - thickness / 2);
    }
  }

  void lose_the_rest() {
    FontBuilder again("Again");
    describe(font_, again.description());
    spell_.lose_differences(
        description_, again.description(),
        {field::standardversion, field::dsnsource, field::posture, field::weight, field::propwidth,
         field::minsize, field::maxsize, field::dsngroup, field::structure});
    if (Fraction(description_.design_size()) != Fraction(again.description().design_size()))
      spell_.lose("fontdescription.dsnsize", "a size that is not in tenths of a point");
    if (description_.posture_angle() && !again.description().posture_angle())
      spell_.lose("fontdescription.postureangle", "this angle");
    spell_.lose_others(node_of(description_), "fontdescription",
                       {field::standardversion, field::dsnsource,         field::dsncopyright,
                        field::relunits,        field::typeface,          field::fontfamily,
                        field::posture,         field::postureangle,      field::weight,
                        field::propwidth,       field::glyphcomp,         field::nomwrmode,
                        field::dsnsize,         field::minsize,           field::maxsize,
                        field::capheight,       field::lcheight,          field::dsngroup,
                        field::structure,       field::non_iso_properties});
    spell_.lose_properties(description_.properties(), "fontdescription",
                           std::array{version_property, name_property, size_property,
                                      bounds_property, content_version_property, comments_property,
                                      header_property, dot_aspect_property});
  }

  const FontResource& resource_;
  Description description_;
  Speller& spell_;
  Font& font_;
};

}  // namespace

void write_header(const FontResource& resource, const std::optional<Mode>& horizontal,
                  Speller& spell, Font& font) {
  HeaderWriter(resource, spell, font).write(horizontal);
}

}  // namespace fontwire::detail::bitmap
