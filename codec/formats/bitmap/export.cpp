// From a resource with dots back to a bitmap font.
#include "formats/bitmap/export.hpp"

#include <algorithm>

#include "formats/common/font/carried_marks.hpp"
#include "model/names/own_names.hpp"
#include "model/names/ties.hpp"
#include "tree/schema.hpp"

namespace fontwire::detail::bitmap {
namespace {

class Exporter {
 public:
  Exporter(const FontResource& resource, Remarks& remarks)
      : resource_(resource),
        spell_(resource, remarks),
        metrics_(Metrics::of(resource).value()),
        dots_(collect_dots(resource, metrics_)) {}

  Font build() && {
    if (dots_.empty()) {
      raise(ErrorKind::unsupported,
            "BDF needs bitmaps, and this font has only metrics; AFM can hold those");
    }
    if (!resource_.shapes().empty()) spell_.lose("", "glyph shapes");
    spell_.lose_properties(resource_.properties(), "", carried_properties);
    std::array<std::optional<ModeMetrics>, 2> modes;
    const std::vector<ModeMetrics> all = metrics_.modes();
    for (const std::size_t index : by_preference(spell_.names, resource_.modes())) {
      const ModeMetrics& mode = all[index];
      const Fraction angle(mode.fields().direction());
      std::optional<ModeMetrics>& slot = modes.at(angle == 0 ? 0 : 1);
      if (slot || (angle != 0 && angle != 270 && angle != -90)) {
        spell_.lose("wrmodes", "the mode " + std::string(mode.name()));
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
    write_header(resource_, modes[0] ? std::optional(modes[0]->fields()) : std::nullopt, spell_,
                 font_);
    return std::move(font_);
  }

 private:
  [[nodiscard]] std::optional<std::uint32_t> cardinal(Glyph glyph, std::string_view name) const {
    const auto found = spell_.value(glyph.properties(), name);
    return found ? found->cardinal() : std::nullopt;
  }

  Char start_char(const GlyphMetrics& metrics) {
    const Glyph fields = metrics.fields();
    Char glyph;
    glyph.name = spell_.text_of(spell_.value(fields.properties(), source_name_property));
    if (glyph.name.empty()) glyph.name = spell_.one_line(std::string(metrics.name()));
    glyph.code = cardinal(fields, code_property);
    glyph.other_code = cardinal(fields, other_code_property);
    glyph.attributes = cardinal(fields, attributes_property).value_or(0);
    // Without a header of its own the font is written as Unicode.
    if (!glyph.code && !metrics.characters().empty() &&
        !spell_.value(resource_.description().properties(), version_property)) {
      glyph.code = metrics.characters()[0];
    }
    if (const auto found = dots_.find(std::string(metrics.name())); found != dots_.end()) {
      glyph.box = found->second.box;
      glyph.rows = found->second.rows;
    } else {
      spell_.remarks().add("blank", {"a glyph without a bitmap is written blank: " + glyph.name});
    }
    return glyph;
  }

  void add_mode(const ModeMetrics& mode, std::size_t direction) {
    if (!mode.fields().adjustment_tables().empty()) spell_.lose("wrmodes", "kerning");
    spell_.lose_others(
        child(node_of(mode.fields()), 1), "wrmodes.wrmode",
        {field::nomescdir, field::escclass, field::avgescx, field::avgescy, field::avglcescx,
         field::avglcescy, field::avgcapescx, field::avgcapescy, field::tabescx, field::tabescy,
         field::maxfontext, field::escadjs, direction == 0 ? field::scores : "", field::minlinesp,
         field::glyphmetrics, field::non_iso_properties});
    spell_.lose_properties(mode.fields().properties(), "wrmodes.wrmode", {&box_property, 1});
    const std::string glyph_path = "wrmodes.wrmode.glyphmetrics.gmetric";
    for (std::size_t i = 0; i < mode.glyph_count(); ++i) {
      const GlyphMetrics metrics = mode.glyph_at(i);
      const Glyph fields = metrics.fields();
      if (!fields.kerning().empty()) spell_.lose("wrmodes", "kerning");
      if (!fields.ligatures().empty()) spell_.lose("wrmodes", "ligatures");
      spell_.lose_others(child(node_of(fields), 1), glyph_path,
                         {field::px, field::py, field::ex, field::ey, field::ext, field::lgs,
                          field::peas, field::cpeai, field::non_iso_properties});
      const auto [place, fresh] = places_.try_emplace(metrics.name(), font_.chars.size());
      if (fresh) font_.chars.push_back(start_char(metrics));
      Char& glyph = font_.chars[place->second];
      Advance& advance = glyph.advance.at(direction);
      if (advance.dots) spell_.lose("wrmodes", "two glyphs with the same short name");
      advance.dots = spell_.whole_dots(metrics.advance());
      if (const auto stated = integers_of(spell_.find(fields.properties(), scalable_property));
          stated.size() == 2) {
        advance.scalable = {stated[0], stated[1]};
      }
      // The horizontal position point is BDF's origin, so the rest is measured from there.
      const Offset position = spell_.whole_dots(metrics.position());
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
      spell_.lose("wrmodes", "a glyph that only one of the modes has");
    }
  }

  const FontResource& resource_;
  Speller spell_;
  Metrics metrics_;
  std::unordered_map<std::string, Dots> dots_;
  std::unordered_map<std::string_view, std::size_t> places_;  // in font_.chars
  Font font_;
};

}  // namespace

std::optional<Property> Speller::find(List<Property> properties, std::string_view name) const {
  return find_property(names, properties, our_property(name));
}

std::optional<Value> Speller::value(List<Property> properties, std::string_view name) const {
  const auto property = find(properties, name);
  return property ? property->value() : std::nullopt;
}

// What follows a line break in a name or a notice would be read as the next keyword.
std::string Speller::one_line(std::string text) {
  const auto breaks = [](char c) { return c == '\n' || c == '\r' || c == '\0'; };
  if (std::ranges::any_of(text, breaks)) lose("", "a line break or NUL in a text");
  std::ranges::replace_if(text, breaks, ' ');
  return text;
}

std::string Speller::text_of(const std::optional<Text>& text) {
  if (!text) return {};
  Result<std::string> utf8 = text->utf8();
  if (!utf8) lose("", "a text in an unknown character set");
  return one_line(utf8 ? *std::move(utf8) : to_string(*text));
}

std::string Speller::text_of(const std::optional<Value>& found) {
  return text_of(found ? found->message() : std::nullopt);
}

std::int32_t Speller::whole_dots(const Fraction& dots, std::int32_t most) {
  if (abs(dots) > most)
    raise(ErrorKind::unsupported, "BDF cannot hold a length of " + dots.to_decimal(0) + " dots");
  if (dots != dots.rounded()) lose("", "a fraction of a dot");
  return static_cast<std::int32_t>(dots.rounded().to_double());
}

Offset Speller::whole_dots(const Point& point) {
  return {whole_dots(point.x * per_em.x), whole_dots(point.y * per_em.y)};
}

Font from_resource(const FontResource& resource, Remarks& remarks) {
  return Exporter(resource, remarks).build();
}

}  // namespace fontwire::detail::bitmap
