// From an outline font to a resource: its glyphs, their names and characters, and its modes.
// docs/font-import.md has the mapping.
#include <algorithm>
#include <array>

#include "formats/common/driver.hpp"
#include "formats/common/font/glyph_codes.hpp"
#include "formats/common/font/unsigned_fields.hpp"
#include "formats/common/text/lines.hpp"
#include "formats/opentype/import.hpp"
#include "formats/opentype/layout/kerning.hpp"
#include "formats/opentype/left_out/analysis.hpp"
#include "model/names/characters.hpp"
#include "model/names/own_names.hpp"

namespace fontwire::detail {
namespace opentype {
namespace {

/// The features for marks, joining and syllables, which a shaper applies without being asked.
constexpr std::string_view shaping_features =
    "abvf abvm abvs akhn blwf blwm blws cfar cjct curs fin2 fin3 fina half haln init isol ljmo "
    "mark med2 medi mkmk nukt pref pres pstf psts rkrf rphf stch tjmo vatu vjmo";

/// The words of `tags` that are `present`, each after a space.
std::string those_of(std::string_view tags, const auto& present) {
  std::string found;
  for (const std::string_view tag : split_words(tags)) {
    if (present(tag)) found.append(" ").append(tag);
  }
  return found;
}

/// The characters of each glyph in one mode.
class Characters {
 public:
  Characters(std::span<const Mapping> mappings, Substitutions& substitutions,
             std::size_t glyph_count)
      : starts_(glyph_count + 2), characters_(mappings.size()) {
    std::vector<GlyphId> glyphs;
    glyphs.reserve(mappings.size());
    for (const Mapping& mapping : mappings) {
      glyphs.push_back(substitutions.alone(mapping.glyph));
      ++starts_[glyphs.back() + 2U];
    }
    for (std::size_t i = 1; i < starts_.size(); ++i) starts_[i] += starts_[i - 1];
    for (std::size_t i = 0; i < mappings.size(); ++i)
      characters_[starts_[glyphs[i] + 1U]++] = mappings[i].character;
  }

  [[nodiscard]] std::span<const char32_t> of(std::size_t glyph) const {
    return std::span(characters_).subspan(starts_[glyph], starts_[glyph + 1] - starts_[glyph]);
  }

 private:
  std::vector<std::size_t> starts_;
  std::vector<char32_t> characters_;
};

struct Outline {
  FT_Pos advance;
  FT_BBox bounds;

  [[nodiscard]] Box from(FT_Pos x, FT_Pos y) const {
    if (bounds.xMin == bounds.xMax && bounds.yMin == bounds.yMax) return {};
    return {bounds.xMin - x, bounds.yMin - y, bounds.xMax - x, bounds.yMax - y};
  }
};

class Importer {
 public:
  explicit Importer(Face& face)
      : face_(&face),
        font_(font_name(face), face.units_per_em()),
        maps_(read_character_maps(face)),
        gsub_(face, HB_OT_TAG_GSUB, maps_.characters),
        gpos_(face, HB_OT_TAG_GPOS, maps_.characters),
        by_glyph_(maps_.characters) {
    std::ranges::stable_sort(by_glyph_, {}, &Mapping::glyph);
  }

  FontResource build() && {
    check_glyph_tables(*face_);
    describe(*face_, maps_.characters, font_);
    add_mode(Direction::left_to_right);
    if (has_vertical_metrics(*face_)) add_mode(Direction::top_to_bottom);
    say_what_is_left_out();
    FontResource font = font_.finish().value();
    left_out_.finish(scripts_of_lines(maps_.characters)).write_to(place_of(font), NameTable(font));
    return font;
  }

 private:
  void name_glyphs(const Characters& characters) {
    FT_Face font = face_->freetype();
    names_.resize(face_->glyph_count());
    const bool in_post = face_->has_table(HB_TAG('g', 'l', 'y', 'f'));
    // The font's own names are taken before any is made up, so that none changes owner.
    for (FT_UInt glyph = 0; FT_HAS_GLYPH_NAMES(font) && glyph < names_.size(); ++glyph) {
      std::array<char, 256> buffer{};
      if (FT_Get_Glyph_Name(font, glyph, buffer.data(), buffer.size()) != 0) continue;
      const std::string_view given = buffer.data();
      if (given.empty() || (glyph != 0 && given == ".notdef" && face_->has_tables())) {
        if (in_post) face_->remark("the post table has no name for a glyph, so one is made up");
        continue;
      }
      std::string name = distinct_.take(given);
      if (!fits_glyph_name(name)) {
        face_->leave_out("a glyph name that is too long for a structured name");
        continue;
      }
      if (name != given)
        face_->remark("two glyphs have one name, so the later one gets a number after it");
      names_[glyph] = std::move(name);
    }
    for (std::size_t glyph = 0; glyph < names_.size(); ++glyph) {
      if (!names_[glyph].empty()) continue;
      // An ideograph that is also a radical is better known by its later code.
      std::span<const char32_t> own = characters.of(glyph);
      while (own.size() > 1 && own[0] >= 0x2E80 && own[0] <= 0x2FDF) own = own.subspan(1);
      names_[glyph] = own.empty() ? "gid" + std::to_string(glyph) : name_for_character(own[0]);
      if (FT_HAS_GLYPH_NAMES(font)) names_[glyph] = distinct_.take(names_[glyph]);
    }
  }

  void load_box(FT_UInt glyph, Outline& outline) {
    FT_Face font = face_->freetype();
    FT_BBox bounds{};
    if (hb_glyph_extents_t box = {}; !face_->has_outlines()) {
      hb_font_get_glyph_extents(face_->font(), glyph, &box);
      outline.bounds = {box.x_bearing, FT_Pos{box.y_bearing} + box.height,
                        FT_Pos{box.x_bearing} + box.width, box.y_bearing};
      return;
    }
    FT_Error error = FT_Load_Glyph(font, glyph, FT_LOAD_NO_SCALE);
    if (error == 0) error = find_bounds(font->glyph->outline, bounds);
    if (error != 0)
      face_->require(error,
                     "cannot load glyph " + std::to_string(glyph) + " (" + names_[glyph] + ")");
    outline = {font->glyph->metrics.horiAdvance, bounds};
  }

  // A damaged glyph stays, as a blank, since its advance is in another table.
  void load_outlines() {
    outlines_.resize(names_.size());
    hb_font_t* advances = face_->font_for_advances(false);
    const char* lost = face_->has_tables() ? "its box" : "its width, with its box,";
    bool any = false;
    for (FT_UInt glyph = 0; glyph < outlines_.size(); ++glyph) {
      Outline& outline = outlines_[glyph];
      any = face_->unless_damaged(lost, [&] { load_box(glyph, outline); }) || any;
      // HarfBuzz's advances are the ones that text is set with, in a variable font too.
      if (face_->has_tables()) outline.advance = hb_font_get_glyph_h_advance(advances, glyph);
    }
    if (!any && !outlines_.empty()) load_box(0, outlines_[0]);  // It raises: no part is sound.
  }

  void add_vertical_glyph(ModeBuilder mode, hb_codepoint_t glyph, std::int64_t advance) {
    hb_position_t x = 0;
    hb_position_t y = 0;
    hb_font_get_glyph_v_origin(face_->font(), glyph, &x, &y);
    GlyphEditor editor = mode.add_glyph(names_[glyph], advance, outlines_[glyph].from(x, y));
    editor.set_position_x(x).set_position_y(y).set_escapement_x(x).set_escapement_y(y - advance);
  }

  void add_mode(Direction direction) {
    const bool vertical = direction == Direction::top_to_bottom;
    const std::size_t count = face_->glyph_count();
    face_->budget().allocate(count, ImportBudget::glyph_bytes);
    Scripts scripts(maps_.characters, count, vertical ? HB_SCRIPT_HAN : HB_SCRIPT_LATIN);
    Substitutions substitutions(*face_, gsub_, scripts, direction);
    const Characters characters(maps_.characters, substitutions, count);
    if (!vertical) {
      name_glyphs(characters);
      load_outlines();
    }
    ModeBuilder mode = font_.add_mode(direction);
    describe_mode(*face_, font_, mode.edit(), direction);
    Positioning positioning(*face_, gpos_, scripts, direction);
    std::vector<std::int64_t> advances(count);
    hb_font_t* font = face_->font_for_advances(vertical);
    for (hb_codepoint_t glyph = 0; glyph < count; ++glyph) {
      advances[glyph] = vertical ? -std::int64_t{hb_font_get_glyph_v_advance(font, glyph)}
                                 : outlines_[glyph].advance;
      const std::int64_t advance =
          advances[glyph] + positioning.change(static_cast<GlyphId>(glyph));
      if (vertical) {
        add_vertical_glyph(mode, glyph, advance);
      } else {
        mode.add_glyph(names_[glyph], advance, outlines_[glyph].from(0, 0));
      }
      mode.set_characters(names_[glyph], characters.of(glyph));
    }
    const Ligatures ligatures = substitutions.ligatures();
    add_ligatures(mode, ligatures);
    if (!vertical) {
      add_codes(mode.edit());
      add_kerning(*face_, positioning, scripts, names_, font_, mode);
    }
    if (!face_->has_tables()) return;
    add_variants(mode, substitutions,
                 find_what_is_left_out({*face_, direction, gsub_, gpos_, scripts, substitutions,
                                        positioning, by_glyph_, ligatures, advances},
                                       left_out_));
    if (vertical) return;
    const bool has_layout = face_->has_table(HB_OT_TAG_GSUB) || face_->has_table(HB_OT_TAG_GPOS);
    if (has_layout && std::ranges::any_of(scripts.all(), runs_right_to_left)) {
      face_->leave_out("the kerning and ligatures of scripts that run right to left");
    }
  }

  // The longest first, for a reader that takes the first that matches (part 1, 8.8.1.4).
  void add_ligatures(ModeBuilder mode, const Ligatures& found) {
    std::vector<std::pair<GlyphRun, GlyphId>> ligatures(found.begin(), found.end());
    std::ranges::stable_sort(ligatures, std::greater(),
                             [](const auto& entry) { return entry.first.size(); });
    for (const auto& [run, ligature] : ligatures) {
      std::vector<std::string> successors;
      for (const GlyphId glyph : std::span(run).subspan(1)) successors.push_back(names_[glyph]);
      mode.add_ligature(names_[run[0]], successors, names_[ligature]);
    }
  }

  // A variant is a ligature with its selector, which gets a glyph for that if the font maps it to
  // none.
  void add_variants(ModeBuilder mode, Substitutions& substitutions,
                    const std::vector<Variant>& variants) {
    std::map<char32_t, std::string> selectors;
    std::set<std::pair<char32_t, GlyphId>> added;
    face_->budget().allocate(variants.size(), 2 * ImportBudget::pair_bytes);
    for (const auto [selector, base, result] : variants) {
      std::string& name = selectors[selector];
      if (name.empty()) name = name_of_selector(mode, substitutions, selector);
      if (added.emplace(selector, base).second)
        mode.add_ligature(names_[base], {name}, names_[result]);
    }
  }

  std::string name_of_selector(ModeBuilder mode, Substitutions& substitutions, char32_t selector) {
    const auto mapped = std::ranges::find(maps_.characters, selector, &Mapping::character);
    if (mapped != maps_.characters.end()) return names_[substitutions.alone(mapped->glyph)];
    std::string& name = selector_names_[selector];
    if (name.empty()) name = distinct_.take(name_for_character(selector));
    mode.add_glyph(name, 0);
    mode.set_characters(name, {&selector, 1});
    return name;
  }

  void add_codes(ModeEditor mode) {
    std::map<GlyphId, std::vector<std::uint32_t>> codes;
    face_->budget().allocate(maps_.codes.size(), ImportBudget::amount_bytes);
    for (const auto [code, glyph] : maps_.codes) codes[glyph].push_back(code);
    for (const auto& [glyph, own] : codes) write_codes(font_, mode.edit_glyphs()[glyph], own);
  }

  // Only what makes a line differ from a shaper's. No import takes outlines.
  void say_what_is_left_out() {
    if (!face_->has_tables()) {
      face_->remark(
          "a Type 1 file has no kerning, and its widths are rounded to whole units; the font's AFM "
          "file has both");
    }
    std::set<std::string> present;
    for (const LayoutTable* table : {&gsub_, &gpos_}) {
      for (const hb_tag_t tag : table->feature_tags()) present.insert(tag_text(tag));
    }
    const std::string features = those_of(
        shaping_features, [&](std::string_view tag) { return present.contains(std::string(tag)); });
    if (face_->has_table(HB_TAG('k', 'e', 'r', 'n'))) present.insert("kern");
    for (const auto& [tag, value] : face_->choices().features) {
      if (!present.contains(tag_text(tag)))
        face_->remark("the font has no feature " + tag_text(tag));
    }
    // Alone, fina is for the Greek sigma, and is optional.
    if (!features.empty() && features != " fina")
      face_->leave_out("the features that only a shaper can apply:" + features);
    const std::string tables = those_of("kerx mort morx trak", [&](std::string_view tag) {
      return face_->has_table(hb_tag_from_string(tag.data(), static_cast<int>(tag.size())));
    });
    if (!tables.empty()) face_->leave_out("Apple's layout tables:" + tables);
  }

  Face* face_;
  FontBuilder font_;
  CharacterMaps maps_;
  LayoutTable gsub_;
  LayoutTable gpos_;
  std::vector<Mapping> by_glyph_;
  Record left_out_;
  DistinctNames distinct_;
  std::vector<std::string> names_;
  std::map<char32_t, std::string> selector_names_;
  std::vector<Outline> outlines_;
};

bool detect(const Sample& sample) {
  using namespace std::string_view_literals;
  constexpr std::array marks = {"\0\1\0\0"sv,
                                "OTTO"sv,
                                "true\0"sv,
                                "ttcf"sv,
                                "wOFF"sv,
                                "wOF2"sv,
                                "\x80\1"sv,
                                "%!PS-AdobeFont"sv,
                                "%!FontType1"sv,
                                "%!PS-Adobe-3.0 Resource-Font"sv,
                                "%!PS-Adobe-3.0 Resource-CIDFont"sv};
  return std::ranges::any_of(marks,
                             [&](auto mark) { return sample.bytes.chars().starts_with(mark); });
}

Document read(Bytes input, const ReadOptions& options, Remarks& remarks) {
  Face face(input, options, remarks);
  return without_negative_sizes(Importer(face).build(), remarks);
}

}  // namespace
}  // namespace opentype

const FormatDriver opentype_driver = {Format::opentype, "opentype", opentype::detect,
                                      opentype::read,   nullptr,    opentype::read_widths};

}  // namespace fontwire::detail
