// From a resource with dots back to a bitmap font.
#include <algorithm>

#include "base/ascii.hpp"
#include "base/raise.hpp"
#include "formats/bitmap/bitmap_font.hpp"
#include "formats/common/font/style_words.hpp"
#include "formats/common/text/lines.hpp"
#include "model/names/own_names.hpp"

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

class Exporter {
 public:
  Exporter(const FontResource& resource, Remarks& remarks)
      : resource_(resource),
        remarks_(remarks),
        names_(resource),
        metrics_(Metrics::of(resource).value()),
        dots_(collect_dots(resource, metrics_)) {}

  Font build() && {
    if (dots_.empty()) {
      raise(ErrorKind::unsupported,
            "BDF needs bitmaps, and this font has only metrics; AFM can hold those");
    }
    if (!resource_.shapes().empty()) remarks_.lose("", "BDF cannot hold glyph shapes");
    std::array<std::optional<ModeMetrics>, 2> modes;
    for (const ModeMetrics& mode : metrics_.modes()) {
      const Fraction angle(mode.fields().direction());
      std::optional<ModeMetrics>& slot = modes.at(angle == 0 ? 0 : 1);
      if (slot || (angle != 0 && angle != 270 && angle != -90)) {
        remarks_.lose("wrmodes", "BDF cannot hold the mode " + std::string(mode.name()));
      } else {
        slot = mode;
      }
    }
    font_.directions = {modes[0].has_value(), modes[1].has_value()};
    for (std::size_t direction = 0; direction < 2; ++direction) {
      if (const auto& mode = modes.at(direction)) add_mode(*mode, direction);
    }
    if (font_.chars.empty())
      raise(ErrorKind::unsupported, "the font has no mode that BDF can hold");
    restore_header();
    update_header(modes[0]);
    return std::move(font_);
  }

 private:
  [[nodiscard]] std::optional<Property> find(List<Property> properties,
                                             std::string_view name) const {
    return names_.find(properties, our_property(name));
  }

  [[nodiscard]] std::optional<Value> value(List<Property> properties, std::string_view name) const {
    const auto property = find(properties, name);
    return property ? property->value() : std::nullopt;
  }

  [[nodiscard]] std::optional<std::uint32_t> cardinal(Glyph glyph, std::string_view name) const {
    const auto found = value(glyph.properties(), name);
    return found ? found->cardinal() : std::nullopt;
  }

  // A line break in a name or a notice would be read as the next keyword.
  std::string one_line(std::string text) {
    const auto breaks = [](char c) { return c == '\n' || c == '\r' || c == '\0'; };
    if (std::ranges::any_of(text, breaks))
      remarks_.lose("", "BDF cannot hold a line break or NUL in a text");
    std::ranges::replace_if(text, breaks, ' ');
    return text;
  }

  std::string text_of(const std::optional<Text>& text) {
    if (!text) return {};
    Result<std::string> utf8 = text->utf8();
    if (!utf8) remarks_.lose("", "BDF cannot hold a text in an unknown character set");
    return one_line(utf8 ? *std::move(utf8) : to_string(*text));
  }

  std::string text_of(const std::optional<Value>& found) {
    return text_of(found ? found->message() : std::nullopt);
  }

  std::int32_t whole_dots(const Fraction& length) {
    const Fraction dots = length * resource_.description().units_per_em();
    if (abs(dots) > most_dots)
      raise(ErrorKind::unsupported, "BDF cannot hold a length of " + dots.to_decimal(0) + " dots");
    if (dots != dots.rounded()) remarks_.lose("wrmodes", "BDF cannot hold a fraction of a dot");
    return static_cast<std::int32_t>(dots.rounded().to_double());
  }

  Vector whole_dots(const Point& point) { return {whole_dots(point.x), whole_dots(point.y)}; }

  Char start_char(const GlyphMetrics& metrics) {
    const Glyph fields = metrics.fields();
    Char glyph;
    glyph.name = text_of(value(fields.properties(), source_name_property));
    if (glyph.name.empty()) glyph.name = one_line(std::string(metrics.name()));
    glyph.code = cardinal(fields, code_property);
    glyph.other_code = cardinal(fields, other_code_property);
    glyph.attributes = cardinal(fields, attributes_property).value_or(0);
    // Without a header of its own the font is written as Unicode.
    if (!glyph.code && !metrics.characters().empty() &&
        !value(resource_.description().properties(), version_property)) {
      glyph.code = metrics.characters()[0];
    }
    if (const auto found = dots_.find(std::string(metrics.name())); found != dots_.end()) {
      glyph.box = found->second.box;
      glyph.rows = found->second.rows;
    } else {
      remarks_.add("blank", {"a glyph without a bitmap is written blank: " + glyph.name});
    }
    return glyph;
  }

  void add_mode(const ModeMetrics& mode, std::size_t direction) {
    if (!mode.fields().adjustment_tables().empty())
      remarks_.lose("wrmodes", "BDF cannot hold kerning");
    for (std::size_t i = 0; i < mode.glyph_count(); ++i) {
      const GlyphMetrics metrics = mode.glyph_at(i);
      const Glyph fields = metrics.fields();
      if (!fields.kerning().empty()) remarks_.lose("wrmodes", "BDF cannot hold kerning");
      if (!fields.ligatures().empty()) remarks_.lose("wrmodes", "BDF cannot hold ligatures");
      const auto [place, fresh] = places_.try_emplace(metrics.name(), font_.chars.size());
      if (fresh) font_.chars.push_back(start_char(metrics));
      Char& glyph = font_.chars[place->second];
      Advance& advance = glyph.advance.at(direction);
      if (advance.dots) remarks_.lose("wrmodes", "BDF cannot hold two glyphs of one short name");
      advance.dots = whole_dots(metrics.advance());
      if (const auto stated = integers_of(find(fields.properties(), scalable_property));
          stated.size() == 2) {
        advance.scalable = {stated[0], stated[1]};
      }
      // The horizontal position point is BDF's origin, so the rest is measured from there.
      const Vector position = whole_dots(metrics.position());
      const int sign = direction == 0 ? -1 : 1;
      for (std::size_t axis = 0; axis < 2; ++axis)
        glyph.vertical_origin.at(axis) += sign * position.at(axis);
      if (direction == 0)
        glyph.box = {glyph.box.width, glyph.box.height, glyph.box.x - position[0],
                     glyph.box.y - position[1]};
    }
    if (mode.glyph_count() != font_.chars.size() ||
        (direction == 1 && font_.directions[0] &&
         !std::ranges::all_of(
             font_.chars, [](const Char& glyph) { return glyph.advance[0].dots.has_value(); }))) {
      remarks_.lose("wrmodes", "BDF cannot hold a glyph that only one of the modes has");
    }
  }

  void restore_header() {
    const List<Property> kept = resource_.description().properties();
    font_.version = text_of(value(kept, version_property));
    font_.name = text_of(value(kept, name_property));
    if (const auto size = integers_of(find(kept, size_property)); size.size() == 3)
      font_.size = {size[0], size[1], size[2]};
    font_.bounds = DotBox::of(integers_of(find(kept, bounds_property)));
    if (const auto version = value(kept, content_version_property))
      font_.content_version = version->integer();
    if (const auto comments = find(kept, comments_property)) {
      for (const Value comment : comments->ordered_value_list())
        font_.comments.push_back(text_of(comment.message()));
    }
    const auto header = find(kept, header_property);
    if (!header) return;
    const List<Value> list = header->ordered_value_list();
    for (std::size_t i = 0; i + 1 < list.size(); i += 2) {
      const std::string key = text_of(list[i].message());
      const auto number = list[i + 1].integer();
      if (key.empty() || key.find_first_of(" \t") != std::string::npos) {
        remarks_.lose("fontdescription",
                      "BDF cannot hold a property name that is empty or has a space");
      } else {
        font_.properties.emplace_back(
            key, number ? HeaderValue(*number) : text_of(list[i + 1].message()));
      }
    }
  }

  // The description may have been edited since the import, and it has the last word.
  void update_header(const std::optional<ModeMetrics>& horizontal) {
    const Description description = resource_.description();
    const std::string name = one_line(names_.short_name(resource_.name()));
    const std::int32_t size = whole_dots(Fraction(1));
    const bool fresh = font_.version.empty();
    if (trim(font_.name).empty()) font_.name = name;
    if (*std::ranges::min_element(font_.size) <= 0) font_.size = {size, 72, 72};
    const std::string family = text_of(description.family());
    if (family != font_.text("FAMILY_NAME") && (fresh || family != name))
      font_.set("FAMILY_NAME", family);
    const std::string notice = text_of(description.design_copyright());
    if (notice != font_.text("COPYRIGHT")) font_.set("COPYRIGHT", notice);
    if (fresh || description.weight() != font_.weight())
      font_.set("WEIGHT_NAME", capitalised(to_string(description.weight())));
    if (const auto posture = static_cast<std::size_t>(description.posture());
        posture < slants.size() && (fresh || description.posture() != font_.posture())) {
      font_.set("SLANT", std::string(slants.at(posture)));
    }
    if (description.width() != width_from_name(font_.text("SETWIDTH_NAME"))) {
      font_.set("SETWIDTH_NAME", capitalised(to_string(description.width())));
    }
    if (fresh) {
      font_.set("PIXEL_SIZE", size);
      font_.set("CHARSET_REGISTRY", "ISO10646");
      font_.set("CHARSET_ENCODING", "1");
    }
    // bdftopcf refuses a font without these two.
    const DotBox bounds = font_.union_of_boxes();
    const auto spacing = horizontal ? horizontal->fields().min_line_spacing() : std::nullopt;
    const auto dots = [&](const RelRational& length) {
      return whole_dots(Fraction(length, description.units_per_em()));
    };
    if (!font_.number("FONT_ASCENT"))
      font_.set("FONT_ASCENT", spacing ? dots(spacing->left()) : bounds.y + bounds.height);
    if (!font_.number("FONT_DESCENT"))
      font_.set("FONT_DESCENT", spacing ? dots(spacing->right()) : -bounds.y);
  }

  const FontResource& resource_;
  Remarks& remarks_;
  NameTable names_;
  Metrics metrics_;
  std::unordered_map<std::string, Dots> dots_;
  std::unordered_map<std::string_view, std::size_t> places_;  // in font_.chars
  Font font_;
};

}  // namespace

Font from_resource(const FontResource& resource, Remarks& remarks) {
  return Exporter(resource, remarks).build();
}

}  // namespace fontwire::detail::bitmap
