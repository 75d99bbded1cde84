// From a bitmap font to a resource. docs/font-import.md has the mapping.
#include <algorithm>
#include <map>
#include <unordered_set>

#include "base/raise.hpp"
#include "fontwire/builder.hpp"
#include "formats/bitmap/description.hpp"
#include "formats/common/font/unsigned_fields.hpp"
#include "model/metrics/units.hpp"
#include "model/names/characters.hpp"
#include "model/names/own_names.hpp"
#include "values/numbers.hpp"

namespace fontwire::detail::bitmap {
namespace {

std::uint32_t units_for(const Font& font, Remarks& remarks) {
  if (const auto size = pixel_size(font)) return static_cast<std::uint32_t>(*size);
  remarks.add("SIZE",
              {"is missing or unusable, so the glyphs' height is taken as the size", "SIZE"});
  return static_cast<std::uint32_t>(std::clamp(font.union_of_boxes().height, 1, most_dots));
}

std::string name_for(const Font& font, Remarks& remarks) {
  if (auto name = short_name(font)) return *std::move(name);
  remarks.add(
      "FONT",
      {"is missing or too long, so the font is Untitled", "FONT", {}, {}, ErrorCode::untitled});
  return "Untitled";
}

DotBox ink_of(const Char& glyph) {
  return glyph.rows ? Dots{glyph.box, *glyph.rows}.ink() : glyph.box;
}

class Importer {
 public:
  Importer(const Font& font, Remarks& remarks)
      : font_(font),
        remarks_(remarks),
        builder_(name_for(font, remarks), units_for(font, remarks)),
        aspect_(font.dot_aspect()) {}

  FontResource build() && {
    if (font_.chars.empty()) raise(ErrorKind::unsupported, "the font has no glyphs");
    describe(font_, builder_.description());
    if (aspect_ != 1) {
      add(builder_.description(), dot_aspect_property)
          .edit_value()
          .set_rational(narrow(aspect_).value_or(1));
    }
    if (!font_.version.empty()) keep_header();
    identify_glyphs();
    for (std::size_t direction = 0; direction < 2; ++direction) {
      if (font_.directions.at(direction)) add_mode(direction);
    }
    return builder_.finish().value();
  }

 private:
  struct Identity {
    std::string name;
    std::optional<char32_t> character;
    DotBox ink;
  };

  template <class Holder>
  PropertyEditor add(Holder holder, std::string_view name) {
    return holder.edit_properties().add().set_name(builder_.property_name(name));
  }

  template <class Holder>
  void add_numbers(Holder holder, std::string_view name, std::span<const std::int32_t> numbers) {
    ListEditor<ValueEditor> list = add(holder, name).edit_ordered_value_list();
    for (const std::int32_t number : numbers) list.add().set_integer(number);
  }

  void warn(const Char& glyph, const std::string& kind) {
    remarks_.add(kind, {.message = kind + ": " + glyph.name.substr(0, 100), .line = glyph.line});
  }

  void keep_header() {
    const DescriptionEditor description = builder_.description();
    add(description, version_property).edit_value().set_message(font_.version);
    add(description, name_property).edit_value().set_message(font_.name);
    add_numbers(description, size_property, font_.size);
    if (font_.bounds) add_numbers(description, bounds_property, font_.bounds->numbers());
    if (font_.content_version)
      add(description, content_version_property).edit_value().set_integer(*font_.content_version);
    if (!font_.comments.empty()) {
      ListEditor<ValueEditor> list = add(description, comments_property).edit_ordered_value_list();
      for (const std::string& comment : font_.comments) list.add().set_message(comment);
    }
    if (font_.properties.empty()) return;
    ListEditor<ValueEditor> list = add(description, header_property).edit_ordered_value_list();
    for (const auto& [key, value] : font_.properties) {
      list.add().set_message(key);
      if (const auto* number = std::get_if<std::int32_t>(&value)) {
        list.add().set_integer(*number);
      } else {
        list.add().set_message(std::get<std::string>(value));
      }
    }
  }

  void identify_glyphs() {
    Encoding encoding(font_, remarks_);
    DistinctNames distinct;
    std::unordered_set<char32_t> taken;
    for (const Char& glyph : font_.chars) {
      std::optional<char32_t> character = encoding.character(glyph);
      if (character && !taken.insert(*character).second) {
        warn(glyph,
             "two glyphs have the same character, so the later one can be found only by name");
        character.reset();
      }
      std::string name = glyph.name.empty() ? "" : distinct.take(glyph.name);
      if (!fits_glyph_name(name)) {
        name = distinct.take(character ? name_for_character(*character)
                                       : "gid" + std::to_string(glyphs_.size()));
      }
      if (name != glyph.name && !glyph.name.empty())
        warn(glyph, "a repeated or overlong glyph name is replaced");
      glyphs_.push_back({std::move(name), character, ink_of(glyph)});
    }
  }

  // A character-cell font has one box for all its glyphs, and it is cheaper to say so once.
  [[nodiscard]] std::optional<DotBox> usual_box() const {
    std::map<DotBox, std::size_t> uses;
    std::size_t tight = 0;
    for (std::size_t i = 0; i < glyphs_.size(); ++i) {
      if (!font_.chars[i].rows) continue;
      ++uses[font_.chars[i].box];
      if (font_.chars[i].box == glyphs_[i].ink) ++tight;
    }
    const auto most =
        std::ranges::max_element(uses, {}, [](const auto& entry) { return entry.second; });
    return most != uses.end() && most->second > tight ? std::optional(most->first) : std::nullopt;
  }

  // What does not depend on the direction is kept once, in the first mode.
  void keep_glyph(GlyphEditor editor, const Char& glyph, const Identity& identity,
                  const std::optional<DotBox>& usual) {
    if (glyph.code) add(editor, code_property).edit_value().set_cardinal(*glyph.code);
    if (glyph.other_code)
      add(editor, other_code_property).edit_value().set_cardinal(*glyph.other_code);
    if (glyph.attributes != 0)
      add(editor, attributes_property).edit_value().set_cardinal(glyph.attributes);
    if (identity.name != glyph.name && !glyph.name.empty())
      add(editor, source_name_property).edit_value().set_message(glyph.name);
    if (!glyph.rows) return;
    add(editor, dots_property).edit_value().set_octets(*glyph.rows);
    if (glyph.box != usual.value_or(identity.ink))
      add_numbers(editor, box_property, glyph.box.numbers());
  }

  // A relative unit is the height of a dot.
  RelRational across(std::int32_t dots) {
    if (aspect_ == 1) return dots;
    const Units units{builder_.description().units_per_em()};
    const auto length = units.spell(aspect_ * dots / units.per_em);
    if (!length) raise(ErrorKind::out_of_range, "a glyph's width needs more than 32 bits");
    return *length;
  }

  GlyphEditor add_glyph(ModeBuilder mode, std::size_t direction, const Char& glyph,
                        const Identity& identity) {
    const Advance& advance = glyph.advance.at(direction);
    const Offset dots = advance.dots.value_or(Offset());
    const auto [x, y] = direction == 0 ? Offset() : glyph.vertical_origin;
    const DotBox& ink = identity.ink;
    const Box extents = {across(ink.x - x), ink.y - y, across(ink.x + ink.width - x),
                         ink.y + ink.height - y};
    GlyphEditor editor = mode.add_glyph(identity.name, 0, ink.empty() ? Box() : extents);
    if (x != 0 || y != 0) editor.set_position_x(across(x)).set_position_y(y);
    editor.set_escapement_x(across(x + dots[0])).set_escapement_y(y + dots[1]);
    mode.set_characters(identity.name, identity.character ? std::span(&*identity.character, 1)
                                                          : std::span<const char32_t>());
    if (advance.scalable && *advance.scalable != font_.scalable(dots))
      add_numbers(editor, scalable_property, *advance.scalable);
    return editor;
  }

  void describe_line(ModeEditor mode) {
    const auto ascent = font_.number("FONT_ASCENT");
    const auto descent = font_.number("FONT_DESCENT");
    if (ascent && descent) mode.edit_min_line_spacing().set_left(*ascent).set_right(*descent);
    const auto depth = font_.number("UNDERLINE_POSITION");
    const auto thickness = font_.number("UNDERLINE_THICKNESS");
    if (!depth || !thickness) return;
    // X gives the distance down to the top of the stroke, and 9541 its middle.
    const Units units{builder_.description().units_per_em()};
    if (const auto middle = units.spell(-(Fraction(*thickness, 2) + *depth) / units.per_em)) {
      mode.edit_scores()
          .add()
          .set_name(builder_.standard_name("RIGHTSCORE"))
          .set_offset_y(*middle)
          .set_thickness(*thickness);
    }
  }

  void add_mode(std::size_t direction) {
    ModeBuilder mode =
        builder_.add_mode(direction == 0 ? Direction::left_to_right : Direction::top_to_bottom);
    if (direction == 0) describe_line(mode.edit());
    const bool first = direction == 0 || !font_.directions[0];
    const std::optional<DotBox> usual = first ? usual_box() : std::nullopt;
    if (usual) add_numbers(mode.edit(), box_property, usual->numbers());
    for (std::size_t i = 0; i < glyphs_.size(); ++i) {
      const Char& glyph = font_.chars[i];
      const GlyphEditor editor = add_glyph(mode, direction, glyph, glyphs_[i]);
      if (first) keep_glyph(editor, glyph, glyphs_[i], usual);
      if (!font_.directions[1] && glyph.advance[1].dots)
        warn(glyph,
             "left out: the vertical advance DWIDTH1; add METRICSSET 2 to the header to keep it");
    }
  }

  const Font& font_;
  Remarks& remarks_;
  FontBuilder builder_;
  Fraction aspect_;
  std::vector<Identity> glyphs_;
};

}  // namespace

FontResource to_resource(const Font& font, Remarks& remarks) {
  return without_negative_sizes(Importer(font, remarks).build(), remarks);
}

}  // namespace fontwire::detail::bitmap
