// From a parsed AFM file to a resource. docs/afm.md has the mapping.
#include <algorithm>
#include <set>
#include <unordered_map>

#include "fontwire/builder.hpp"
#include "formats/afm/numbers.hpp"
#include "formats/common/font/glyph_codes.hpp"
#include "formats/common/font/glyph_list.hpp"
#include "formats/common/font/unsigned_fields.hpp"
#include "formats/common/font/version_numbers.hpp"
#include "model/names/own_names.hpp"
#include "model/names/style_words.hpp"
#include "values/numbers.hpp"

namespace fontwire::detail::afm {
namespace {

const Entry* find(const Entries& entries, std::string_view key) {
  const auto found = entries.find(key);
  return found == entries.end() ? nullptr : &found->second;
}

std::optional<Point> point(const Entries& entries, std::string_view key) {
  const Entry* entry = find(entries, key);
  return entry == nullptr ? std::nullopt
                          : std::optional(Point{entry->numbers[0], entry->numbers[1]});
}

std::string font_name(const File& file, Remarks& remarks) {
  const Entry* entry = find(file.header, "FontName");
  if (entry == nullptr) {
    entry = find(file.header, "FullName");
    remarks.add("FontName",
                {"is missing, so the font is named after FullName, or Untitled", "FontName"});
  }
  return entry == nullptr ? "Untitled" : entry->text;
}

class Importer {
 public:
  Importer(File file, Remarks& remarks)
      : file_(std::move(file)),
        remarks_(remarks),
        numbers_(remarks),
        name_(font_name(file_, remarks)),
        builder_(name_, units_per_em) {}

  FontResource build() && {
    if (file_.chars.empty())
      refuse(1, "StartCharMetrics", "the file has no glyphs", ErrorKind::unsupported);
    complete_widths();
    join_repeated_glyphs();
    name_glyphs();
    describe();
    for (std::size_t direction = 0; direction < 2; ++direction) add_mode(direction);
    Result<FontResource> font = builder_.finish();
    if (!font) {
      const Entry* entry = find(file_.header, "FontName");
      Error error = std::move(font).error();
      error.line = entry == nullptr ? 1 : entry->line;
      raise(std::move(error));
    }
    const auto ascent = length(file_.header, "Ascender");
    const auto descent = length(file_.header, "Descender", -1);
    if (states_line_spacing() && font->modes()[0].direction() == Rational(0)) {
      LineSpacingEditor spacing = font->edit_modes()[0].edit_min_line_spacing();
      if (ascent) spacing.set_left(*ascent);
      if (descent) spacing.set_right(*descent);
    }
    return *std::move(font);
  }

 private:
  void warn(std::uint64_t line, std::string_view key, const std::string& kind,
            const std::string& example) {
    remarks_.add(kind, {.message = kind + ": " + example, .path = std::string(key), .line = line});
  }

  std::optional<RelRational> length(const Entries& entries, std::string_view key, int sign = 1) {
    const Entry* entry = find(entries, key);
    if (entry == nullptr) return std::nullopt;
    return numbers_.length(entry->line, key, entry->numbers[0] * sign);
  }

  void complete_widths() {
    std::optional<Error> damage;
    std::vector<Char> kept;
    for (Char& glyph : file_.chars) {
      for (std::size_t direction = 0; direction < 2; ++direction) {
        if (!glyph.width[direction])
          glyph.width[direction] = point(file_.directions[direction], "CharWidth");
      }
      if (glyph.width[0] || glyph.width[1]) {
        kept.push_back(std::move(glyph));
        continue;
      }
      damage = {.message = "the glyph '" + glyph.name + "' has no width",
                .path = "WX",
                .line = glyph.line};
      remarks_.leave_out("the glyph", *damage);
    }
    if (damage && kept.empty()) raise(*damage);
    file_.chars = std::move(kept);
  }

  // An encoding may have one glyph twice, as Latin-1 has the space and the hyphen.
  void join_repeated_glyphs() {
    std::unordered_map<std::string, std::size_t> places;
    std::set<std::pair<std::size_t, std::uint32_t>> codes;
    std::vector<Char> kept;
    for (Char& glyph : file_.chars) {
      const auto [place, fresh] = places.try_emplace(glyph.name, kept.size());
      const bool has_new_code =
          !glyph.codes.empty() && codes.emplace(place->second, glyph.codes[0]).second;
      if (fresh || glyph.name.empty() || !repeats(glyph, kept[place->second])) {
        kept.push_back(std::move(glyph));
      } else if (has_new_code) {
        kept[place->second].codes.push_back(glyph.codes[0]);
      } else {
        warn(glyph.line, "N", "a glyph is listed twice alike, and is read once", glyph.name);
      }
    }
    file_.chars = std::move(kept);
  }

  static bool repeats(const Char& later, const Char& first) {
    return later.width == first.width && later.box == first.box &&
           later.vertical_origin == first.vertical_origin &&
           (later.ligatures.empty() || later.ligatures == first.ligatures);
  }

  static void require_fit(std::uint64_t line, std::string_view key, const std::string& name) {
    if (fits_glyph_name(name)) return;
    refuse(line, key, "the name '" + name.substr(0, 120) + "' is too long for a structured name",
           ErrorKind::unsupported);
  }

  // Every name that the file gives is taken before any is made up, so that none changes owner.
  void name_glyphs() {
    DistinctNames distinct;
    for (Char& glyph : file_.chars) {
      if (!glyph.name.empty() && by_name_.emplace(glyph.name, &glyph).second)
        distinct.take(glyph.name);
    }
    for (std::size_t i = 0; i < file_.chars.size(); ++i) {
      Char& glyph = file_.chars[i];
      if (glyph.name.empty()) {
        glyph.name = distinct.take("gid" + std::to_string(i));
      } else if (by_name_[glyph.name] != &glyph) {
        glyph.name = distinct.take(glyph.name);
        warn(glyph.line, "N",
             "two different glyphs have one name, so the later one gets a number after it",
             glyph.name);
      }
      by_name_.emplace(glyph.name, &glyph);
      require_fit(glyph.line, "N", glyph.name);
      for (const std::uint32_t code : glyph.codes) by_code_.emplace(code, &glyph);
    }
  }

  [[nodiscard]] bool states_line_spacing() const {
    return std::ranges::any_of(std::array{"Ascender", "Descender"}, [&](const char* key) {
      const Entry* entry = find(file_.header, key);
      return entry != nullptr && entry->numbers[0] != 0;
    });
  }

  void keep(std::string_view key, std::string_view property) {
    if (const Entry* entry = find(file_.header, key)) {
      builder_.description()
          .edit_properties()
          .add()
          .set_name(builder_.property_name(property))
          .edit_value()
          .set_message(entry->text);
    }
  }

  void describe_style(DescriptionEditor description, const std::string& names) {
    const Entry* weight = find(file_.header, "Weight");
    const Weight code = weight_from_word(weight == nullptr ? names : weight->text);
    if (weight != nullptr && weight_from_word(weight->text, Weight::not_applicable) != code)
      warn(weight->line, "Weight", "an unknown weight is read as medium", weight->text);
    description.set_weight(code).set_width(width_from_name(names));
    const Entry* angle = find(file_.directions[0], "ItalicAngle");
    if (angle != nullptr && abs(angle->numbers[0] + 90) > 359) {
      warn(angle->line, "ItalicAngle", "an angle that is out of range is left out", angle->text);
      angle = nullptr;
    }
    description.set_posture(posture_from(angle == nullptr ? 0 : angle->numbers[0], names));
    if (angle == nullptr) return;
    const Fraction degrees = angle->numbers[0] + 90;
    description.set_posture_angle(numbers_.plain(angle->line, "ItalicAngle", degrees));
  }

  void describe() {
    DescriptionEditor description = builder_.description();
    const Entry* full_name = find(file_.header, "FullName");
    if (full_name != nullptr) description.set_typeface(full_name->text);
    if (const Entry* family = find(file_.header, "FamilyName"))
      description.set_family(family->text);
    if (const Entry* notice = find(file_.header, "Notice"))
      description.set_design_copyright(notice->text);
    describe_style(description, name_ + "/" + (full_name == nullptr ? "" : full_name->text));
    if (const auto height = length(file_.header, "CapHeight")) description.set_cap_height(*height);
    if (const auto height = length(file_.header, "XHeight")) description.set_x_height(*height);
    if (const auto stem = length(file_.header, "StdVW")) description.set_cap_stem_width(*stem);
    if (const Entry* version = find(file_.header, "Version")) {
      VersionNumbers::leading(version->text).store(description);
    }
    keep("Weight", weight_property);
    // An empty scheme records that the glyphs have no codes on purpose.
    if (by_code_.empty()) file_.header.try_emplace("EncodingScheme");
    for (const std::string_view key : kept_keys) keep(key, key);
    if (!states_line_spacing()) {
      keep("Ascender", "Ascender");
      keep("Descender", "Descender");
    }
  }

  GlyphEditor add_glyph(ModeBuilder& mode, const Char& glyph, const Point& width, bool vertical) {
    const auto origin =
        vertical ? (glyph.vertical_origin ? glyph.vertical_origin : point(file_.header, "VVector"))
                 : std::nullopt;
    const Point from = origin.value_or(Point());
    Box box;
    if (glyph.box.min != glyph.box.max) {
      box = {numbers_.length(glyph.line, "B", glyph.box.min.x - from.x),
             numbers_.length(glyph.line, "B", glyph.box.min.y - from.y),
             numbers_.length(glyph.line, "B", glyph.box.max.x - from.x),
             numbers_.length(glyph.line, "B", glyph.box.max.y - from.y)};
    }
    GlyphEditor editor = mode.add_glyph(glyph.name, 0, box);
    editor.set_escapement_x(numbers_.length(glyph.line, vertical ? "W1X" : "WX", from.x + width.x));
    editor.set_escapement_y(numbers_.length(glyph.line, vertical ? "W1Y" : "WY", from.y + width.y));
    if (origin) {
      editor.set_position_x(numbers_.length(glyph.line, "VV", from.x))
          .set_position_y(numbers_.length(glyph.line, "VV", from.y));
    }
    write_codes(builder_, editor, glyph.codes);
    if (const auto character = listed_character(glyph.name, name_)) {
      std::u32string characters(1, *character);
      if (const auto second = second_character(glyph.name);
          second && !file_.single_names.contains(glyph.name) && !has_glyph_for(*second))
        characters += *second;
      mode.set_characters(glyph.name, characters);
    }
    for (const auto& [successor, ligature] : glyph.ligatures) {
      for (const std::string& name : {successor, ligature}) {
        require_fit(glyph.line, "L", name);
        if (!by_name_.contains(name))
          warn(glyph.line, "L", "a ligature names a glyph that is not in the font", name);
      }
      mode.add_ligature(glyph.name, {successor}, ligature);
    }
    return editor;
  }

  [[nodiscard]] bool has_glyph_for(char32_t character) const {
    return std::ranges::any_of(file_.chars, [&](const Char& glyph) {
      return listed_character(glyph.name, name_) == character;
    });
  }

  // KPH gives a name in hexadecimal. Files without names give the code.
  [[nodiscard]] std::string pair_name(const Pair& pair, const std::string& written) const {
    if (!pair.hexadecimal || by_name_.contains(written) || written.size() > 4) return written;
    const auto found = by_code_.find(code_of(written));
    return found == by_code_.end() ? written : found->second->name;
  }

  void add_pairs(ModeBuilder& mode, std::size_t direction) {
    std::vector<Pair> pairs;
    std::unordered_map<std::string, std::size_t> places;
    for (Pair& pair : file_.pairs[direction]) {
      pair.left = pair_name(pair, pair.left);
      pair.right = pair_name(pair, pair.right);
      const std::string both = pair.left + " " + pair.right;
      const auto first = by_name_.find(pair.left);
      if (first == by_name_.end() || !first->second->width[direction]) {
        warn(pair.line, "KPX", "a pair is left out, since its first glyph is not in the font",
             both);
        continue;
      }
      require_fit(pair.line, "KPX", pair.right);
      if (!by_name_.contains(pair.right))
        warn(pair.line, "KPX", "a pair names a glyph that is not in the font", both);
      const auto [place, fresh] = places.try_emplace(both, pairs.size());
      if (fresh) {
        pairs.push_back(pair);
        continue;
      }
      Pair& earlier = pairs[place->second];
      if ((pair.x && earlier.x) || (pair.y && earlier.y))
        warn(pair.line, "KPX", "a pair is listed twice, and the last amount is used", both);
      earlier = {pair.line,
                 pair.left,
                 pair.right,
                 false,
                 pair.x ? pair.x : earlier.x,
                 pair.y ? pair.y : earlier.y};
    }
    for (const Pair& pair : pairs) {
      if (pair.x)
        mode.add_kerning(pair.left, pair.right, numbers_.length(pair.line, "KPX", *pair.x));
      if (pair.y)
        mode.add_kerning_y(pair.left, pair.right, numbers_.length(pair.line, "KPY", *pair.y));
    }
  }

  void add_track(AdjustmentEditor adjustment, std::int64_t degree, const Entry& track,
                 bool vertical) {
    const std::vector<Fraction>& values = track.numbers;
    if (values[0] < 0 || values[0] > values[2])
      refuse(track.line, "TrackKern", "its first size is negative, or above its second");
    adjustment.set_name(our_name("Track" + std::to_string(degree)));
    ScaleCorrectionEditor correction = adjustment.edit_scale_correction();
    for (const std::size_t at : {std::size_t{0}, std::size_t{2}}) {
      if (values[at] == 0 && values[at + 1] != 0) {
        refuse(track.line, "TrackKern",
               "the amount at size 0 must be 0, since it is stored as a fraction of the size",
               ErrorKind::unsupported);
      }
      const Fraction amount =
          values[at] == 0 ? 0 : values[at + 1] / values[at] * (vertical ? -1 : 1);
      (vertical ? correction.edit_y() : correction.edit_x())
          .add()
          .set_size(numbers_.plain(track.line, "TrackKern", from_points(values[at])))
          .set_amount(numbers_.length(track.line, "TrackKern", amount * units_per_em));
    }
    auto original = adjustment.edit_properties()
                        .add()
                        .set_name(builder_.property_name(track_property))
                        .edit_ordered_value_list();
    for (const Fraction& value : values)
      original.add().set_rational(numbers_.plain(track.line, "TrackKern", value));
  }

  void add_composites(std::unordered_map<std::string, GlyphEditor> glyphs) {
    for (const Composite& composite : file_.composites) {
      const auto glyph = glyphs.find(composite.name);
      if (glyph == glyphs.end() || composite.parts.empty()) {
        warn(composite.line, "CC",
             "a composite is left out, since it is empty or repeated, or its glyph is not in the "
             "font",
             composite.name);
        continue;
      }
      auto list = glyph->second.edit_properties()
                      .add()
                      .set_name(builder_.property_name(composite_property))
                      .edit_ordered_value_list();
      glyphs.erase(glyph);
      for (const auto& [name, offset] : composite.parts) {
        require_fit(composite.line, "PCC", name);
        list.add().set_global_name(builder_.glyph_name(name));
        list.add().set_rel_rational(numbers_.length(composite.line, "PCC", offset.x));
        list.add().set_rel_rational(numbers_.length(composite.line, "PCC", offset.y));
      }
    }
  }

  void add_mode(std::size_t direction) {
    const bool vertical = direction == 1;
    if (std::ranges::none_of(
            file_.chars, [&](const Char& glyph) { return glyph.width[direction].has_value(); })) {
      for (const Pair& pair : file_.pairs[direction]) {
        warn(pair.line, "KPX",
             "a pair is left out, since no glyph has a width in its writing direction",
             pair.left + " " + pair.right);
      }
      return;
    }
    ModeBuilder mode =
        builder_.add_mode(vertical ? Direction::top_to_bottom : Direction::left_to_right);
    std::unordered_map<std::string, GlyphEditor> glyphs;
    for (const Char& glyph : file_.chars) {
      if (const std::optional<Point>& width = glyph.width[direction]) {
        glyphs.emplace(glyph.name, add_glyph(mode, glyph, *width, vertical));
      } else {
        warn(glyph.line, "W", "a glyph is left out of a direction in which it has no width",
             glyph.name);
      }
    }
    add_pairs(mode, direction);

    const auto position = length(file_.directions[direction], "UnderlinePosition");
    const auto thickness = length(file_.directions[direction], "UnderlineThickness");
    if (position || thickness) {
      ScoreEditor score =
          mode.edit().edit_scores().add().set_name(builder_.standard_name("RIGHTSCORE"));
      if (position && vertical) score.set_offset_x(*position);
      if (position && !vertical) score.set_offset_y(*position);
      if (thickness) score.set_thickness(*thickness);
    }
    if (std::exchange(has_mode_, true)) return;
    add_composites(std::move(glyphs));
    if (file_.tracks.empty()) return;
    auto adjustments = mode.edit().edit_adjustment_tables().add().edit_adjustments();
    for (const auto& [degree, track] : file_.tracks)
      add_track(adjustments.add(), degree, track, vertical);
  }

  File file_;
  Remarks& remarks_;
  Numbers numbers_;
  std::string name_;
  FontBuilder builder_;
  std::unordered_map<std::string, const Char*> by_name_;
  std::unordered_map<std::uint32_t, const Char*> by_code_;
  bool has_mode_ = false;
};

}  // namespace

FontResource to_resource(File file, Remarks& remarks) {
  return without_negative_sizes(Importer(std::move(file), remarks).build(), remarks);
}

}  // namespace fontwire::detail::afm
