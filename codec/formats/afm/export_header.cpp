#include "fontwire/builder.hpp"
#include "formats/afm/export.hpp"
#include "formats/common/font/carried_marks.hpp"
#include "model/names/own_names.hpp"
#include "model/names/ties.hpp"
#include "tree/schema.hpp"
#include "values/name_parts.hpp"

namespace fontwire::detail::afm {
namespace {

const std::string in_description = "fontdescription";

class HeaderWriter {
 public:
  HeaderWriter(const FontResource& font, const Sides& sides, Speller& spell, Output& out)
      : font_(font),
        description_(font.description()),
        sides_(sides),
        first_(sides[0] ? *sides[0] : sides[1].value()),
        spell_(spell),
        out_(out) {}

  void write() {
    out_ << "StartFontMetrics 4.1\n";
    for (const std::string& comment : comments_for_marks(font_)) line("Comment", comment);
    if (sides_[1]) line("MetricsSets", sides_[0] ? "2" : "1");
    write_names();
    write_kept();
    length("CapHeight", description_.cap_height(), "fontdescription.capheight");
    length("XHeight", description_.x_height(), "fontdescription.lcheight");
    length("StdVW", description_.cap_stem_width(), "fontdescription.nomcapstemwidth");
    write_line_spacing();
    for (std::size_t direction = 0; direction < 2; ++direction) write_direction(direction);
    lose_the_rest();
  }

 private:
  void line(std::string_view key, const std::string& value) {
    if (!value.empty()) out_ << key << ' ' << value << '\n';
  }

  void length(std::string_view key, const std::optional<RelRational>& value,
              const std::string& path, int sign = 1) {
    if (value) line(key, spell_.length(spell_.units(value) * sign, path));
  }

  std::string text(const std::optional<Text>& value, const std::string& label) {
    return value ? spell_.text(*value, in_description + "." + label) : "";
  }

  std::string kept(std::string_view name) {
    const auto property =
        find_property(spell_.names, description_.properties(), our_property(name));
    const auto value = property ? property->value() : std::nullopt;
    return text(value ? value->message() : std::nullopt, "non-iso-properties");
  }

  void write_names() {
    std::string name = spell_.text(spell_.names.short_name(font_.name()), "fontname");
    if (!fits_font_name(name))
      spell_.lose("fontname", "the end of a name that is too long to be read again");
    name.resize(std::min(name.size(), longest_object));
    while (!fits_font_name(name) && !name.empty()) name.pop_back();
    const std::string full_name = text(description_.typeface(), "typeface");
    line("FontName", name);
    line("FullName", full_name);
    line("FamilyName", text(description_.family(), "fontfamily"));
    line("Notice", text(description_.design_copyright(), "dsncopyright"));

    static constexpr std::array words = {"",          "UltraLight", "ExtraLight", "Light",
                                         "SemiLight", "Regular",    "SemiBold",   "Bold",
                                         "ExtraBold", "UltraBold"};
    const auto code = static_cast<std::size_t>(description_.weight());
    const std::string original = kept(weight_property);
    const bool current = !original.empty() && weight_from_word(original) == description_.weight();
    if (code == 0 || code >= words.size()) spell_.lose("fontdescription.weight", "this weight");
    line("Weight", current ? original : code < words.size() ? words[code] : "");

    // AFM has these only through the font's names and its angle.
    const std::string both = name + "/" + full_name;
    if (width_from_name(both) != description_.width())
      spell_.lose("fontdescription.propwidth", "this width");
    if (posture_from(italic_angle(), both) != description_.posture())
      spell_.lose("fontdescription.posture", "this posture");
  }

  [[nodiscard]] Fraction italic_angle() const {
    return Fraction(description_.posture_angle().value_or(90)) - 90;
  }

  void write_kept() {
    for (const std::string_view key : kept_keys) {
      const std::string original = kept(key);
      const std::string current = current_value(key, original, {font_, first_.mode, spell_.units});
      if (!original.empty() && key != "Version" && current != original) {
        const std::string now = current.empty() ? "left out" : current;
        spell_.remarks().add(
            std::string(key),
            {original.substr(0, 60) + " no longer describes the glyphs, so it is " + now,
             std::string(key)});
      }
      line(key, current);
    }
  }

  // Where the source had no usable Ascender and Descender, line spacing came from the extents.
  void write_line_spacing() {
    const std::string ascender = kept("Ascender");
    const std::string descender = kept("Descender");
    const auto spacing = first_.mode.min_line_spacing();
    if (!sides_[0] || !spacing) return;
    const MaxExtents box = first_.mode.max_extents();
    const bool from_extents = spell_.units(spacing->left()) == spell_.units(box.max_y()) &&
                              spell_.units(spacing->right()) == -spell_.units(box.min_y());
    if (from_extents && !(ascender + descender).empty()) {
      line("Ascender", ascender);
      return line("Descender", descender);
    }
    length("Ascender", spacing->left(), first_.path + ".minlinesp");
    length("Descender", spacing->right(), first_.path + ".minlinesp", -1);
  }

  void write_direction(std::size_t direction) {
    const std::optional<Side>& side = sides_[direction];
    const bool angled = direction == 0 && description_.posture_angle();
    if (!side && !angled) return;
    if (sides_[1]) line("StartDirection", std::to_string(direction));
    if (angled) line("ItalicAngle", spell_.number(italic_angle(), "fontdescription.postureangle"));
    if (side) write_underline(*side, direction == 1);
    if (sides_[1]) out_ << "EndDirection\n";
  }

  void write_underline(const Side& side, bool vertical) {
    const std::string path = side.path + ".scores";
    for (const Score score : side.mode.scores()) {
      if (!spell_.names.is(score.name(), standard_name("RIGHTSCORE"))) {
        spell_.lose(path, "the score " + spell_.names.short_name(score.name()));
        continue;
      }
      length("UnderlinePosition", vertical ? score.offset_x() : score.offset_y(), path);
      length("UnderlineThickness", score.thickness(), path);
      if (spell_.units(vertical ? score.offset_y() : score.offset_x()) != 0)
        spell_.lose(path, "an offset along the line");
      spell_.lose_properties(score.properties(), path, {});
    }
    spell_.lose_others(child(child(node_of(side.mode), 1), field::scores), path, {field::score});
  }

  void lose_the_rest() {
    const Node fields = node_of(description_);
    // An import gives these their defaults, so only another value is lost.
    FontBuilder blank("Blank");
    spell_.lose_differences(description_, blank.description(),
                            {field::standardversion, field::dsnsource, field::dsnsize,
                             field::minsize, field::maxsize, field::dsngroup, field::structure});
    spell_.lose_others(fields, in_description, {field::dataversion,     field::standardversion,
                                                field::dsnsource,       field::dsncopyright,
                                                field::relunits,        field::typeface,
                                                field::fontfamily,      field::posture,
                                                field::postureangle,    field::weight,
                                                field::propwidth,       field::glyphcomp,
                                                field::nomwrmode,       field::dsnsize,
                                                field::minsize,         field::maxsize,
                                                field::capheight,       field::lcheight,
                                                field::dsngroup,        field::structure,
                                                field::nomcapstemwidth, field::non_iso_properties});
    spell_.lose_others(child(fields, field::dataversion), "fontdescription.dataversion",
                       {field::major, field::minor});
    spell_.lose_others(child(fields, field::glyphcomp), "fontdescription.glyphcomp",
                       {field::numglyphs, field::incglyphs, field::incglyphcols});
    std::vector<std::string_view> held(kept_keys.begin(), kept_keys.end());
    held.insert(held.end(), {weight_property, "Ascender", "Descender"});
    spell_.lose_properties(description_.properties(), in_description, held);
  }

  const FontResource& font_;
  Description description_;
  const Sides& sides_;
  const Side& first_;
  Speller& spell_;
  Output& out_;
};

}  // namespace

void write_header(const FontResource& font, const Sides& sides, Speller& spell, Output& out) {
  HeaderWriter(font, sides, spell, out).write();
}

}  // namespace fontwire::detail::afm
