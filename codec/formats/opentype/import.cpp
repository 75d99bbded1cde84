// From an outline font to a resource: its glyphs, their names and characters, and its modes.
// docs/font-import.md has the mapping.
#include <algorithm>
#include <array>
#include <numeric>

#include "formats/common/font/glyph_codes.hpp"
#include "formats/common/font/unsigned_fields.hpp"
#include "formats/common/text/lines.hpp"
#include "formats/opentype/driver.hpp"
#include "formats/opentype/import.hpp"
#include "formats/opentype/mode_plan.hpp"
#include "formats/opentype/type1.hpp"
#include "model/build/derived_properties.hpp"
#include "model/names/characters.hpp"
#include "model/names/own_names.hpp"

namespace fontwire::detail::opentype {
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
      : face_(&face), font_(font_name(face), face.units_per_em()), layout_(face) {}

  /// `question` is null for the whole font.
  FontResource build(const Question* question) && {
    check_glyph_tables(*face_);
    describe(*face_, layout_.maps.characters, font_);
    const bool may_leave_glyphs = question != nullptr && is_known_without_all_outlines();
    const std::size_t count = face_->glyph_count();
    names_.resize(count);
    outlines_.resize(count);
    take_names();
    glyphs_.resize(count);
    std::iota(glyphs_.begin(), glyphs_.end(), 0);
    if (!face_->has_tables()) load_outlines();
    plan_mode(Direction::left_to_right);
    if (!(may_leave_glyphs && question->only_nominal_mode) && has_vertical_metrics(*face_))
      plan_mode(Direction::top_to_bottom);
    if (may_leave_glyphs) is_built_ = glyphs_for(question->characters, layout_, modes_);
    std::erase_if(glyphs_, [this](GlyphId glyph) { return !is_built(glyph); });
    make_up_names();
    if (face_->has_tables()) load_outlines();
    afm_ = question != nullptr && !face_->has_tables() ? question->afm : nullptr;
    for (const ModePlan& mode : modes_) add_mode(mode);
    say_what_is_left_out();
    FontResource font = font_.finish().value();
    for (std::size_t i = 0; !is_built_.empty() && i < modes_.size(); ++i) {
      std::vector<std::int64_t>& advances = modes_[i].advances;
      advances.resize(count + font.modes()[i].glyphs().size() - glyphs_.size());  // for selectors
      derive_average(font.edit_modes()[i], Units::of(font), advances, i);
    }
    layout_.left_out.write_to(place_of(font), NameTable(font));
    return font;
  }

 private:
  [[nodiscard]] GlyphId glyph_count() const { return static_cast<GlyphId>(names_.size()); }

  // Without stated line spacing, the builder takes it from the outlines. Without a property in the
  // description, the order of the prefixes depends on all the glyphs.
  bool is_known_without_all_outlines() {
    return face_->has_tables() && layout_.maps.codes.empty() &&
           !font_.description().properties().empty() && states_line_spacing(*face_);
  }
  [[nodiscard]] bool is_built(GlyphId glyph) const { return is_built_.empty() || is_built_[glyph]; }

  void plan_mode(Direction direction) {
    const bool vertical = direction == Direction::top_to_bottom;
    face_->budget().allocate(names_.size(), ImportBudget::glyph_bytes);
    std::vector<std::int64_t> advances(names_.size());
    for (hb_codepoint_t glyph = 0; glyph < advances.size(); ++glyph) {
      advances[glyph] =
          face_->has_tables() ? face_->advance(glyph, vertical) : outlines_[glyph].advance;
    }
    modes_.emplace_back(layout_, direction, std::move(advances));
  }

  // The font's own names are taken before any is made up, so that none changes owner.
  void take_names() {
    FT_Face font = face_->freetype();
    const bool in_post = face_->has_table(HB_TAG('g', 'l', 'y', 'f'));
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
  }

  void make_up_names() {
    const bool may_collide = FT_HAS_GLYPH_NAMES(face_->freetype());
    for (GlyphId glyph = 0; glyph < glyph_count(); ++glyph) {
      if (!names_[glyph].empty() || !(may_collide || is_built(glyph))) continue;
      // An ideograph that is also a radical is better known by its later code.
      std::span<const char32_t> own = modes_[0].characters.of(glyph);
      while (own.size() > 1 && own[0] >= 0x2E80 && own[0] <= 0x2FDF) own = own.subspan(1);
      names_[glyph] = own.empty() ? "gid" + std::to_string(glyph) : name_for_character(own[0]);
      if (may_collide) names_[glyph] = distinct_.take(names_[glyph]);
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
    const char* lost = face_->has_tables() ? "its box" : "its width, with its box,";
    const auto load = [&](GlyphId glyph) {
      return face_->unless_damaged(lost, [&] { load_box(glyph, outlines_[glyph]); });
    };
    bool any = false;
    for (const GlyphId glyph : glyphs_) any = load(glyph) || any;
    // The only sound glyphs may be among those that the question does not need.
    for (GlyphId glyph = 0; !any && glyph < glyph_count(); ++glyph)
      any = !is_built(glyph) && load(glyph);
    if (!any && !outlines_.empty()) load_box(0, outlines_[0]);  // It raises: no part is sound.
  }

  void add_vertical_glyph(ModeBuilder mode, hb_codepoint_t glyph, std::int64_t advance) {
    const FT_Pos x = face_->advance(glyph, false) / 2;
    const FT_Pos y = vertical_origin(*face_, glyph, outlines_[glyph].bounds.yMax);
    GlyphEditor editor = mode.add_glyph(names_[glyph], advance, outlines_[glyph].from(x, y));
    editor.set_position_x(x).set_position_y(y).set_escapement_x(x).set_escapement_y(y - advance);
  }

  void add_mode(const ModePlan& plan) {
    const bool vertical = plan.direction == Direction::top_to_bottom;
    ModeBuilder mode = font_.add_mode(plan.direction);
    describe_mode(*face_, font_, mode.edit(), plan.direction);
    for (GlyphId glyph = 0; glyph < glyph_count(); ++glyph) {
      if (!is_built(glyph)) {
        // This keeps the prefixes in the order of the whole font.
        if (!vertical && !names_[glyph].empty()) font_.glyph_name(names_[glyph]);
        continue;
      }
      if (vertical) {
        add_vertical_glyph(mode, glyph, plan.advances[glyph]);
      } else {
        mode.add_glyph(names_[glyph], plan.advances[glyph], outlines_[glyph].from(0, 0));
      }
      mode.set_characters(names_[glyph], plan.characters.of(glyph));
    }
    add_ligatures(mode, plan.ligatures);
    if (!vertical) add_codes(mode.edit());
    plan.kerning.write_classes(font_, mode.edit(), glyphs_);
    for (const auto [first, second, amount] : plan.kerning.pairs) {
      if (is_built(first) && is_built(second))
        mode.add_kerning(names_[first], names_[second], amount);
    }
    if (afm_ != nullptr && !add_kerning_of(*afm_, *face_, names_, mode)) afm_ = nullptr;
    add_variants(mode, plan.variants);
    const bool has_layout = face_->has_table(HB_OT_TAG_GSUB) || face_->has_table(HB_OT_TAG_GPOS);
    if (!vertical && has_layout && std::ranges::any_of(plan.scripts.all(), runs_right_to_left))
      face_->leave_out("the kerning and ligatures of scripts that run right to left");
  }

  // The longest first, for a reader that takes the first that matches (part 1, 8.8.1.4).
  void add_ligatures(ModeBuilder mode, const Ligatures& found) {
    std::vector<std::pair<GlyphRun, GlyphId>> ligatures(found.begin(), found.end());
    std::ranges::stable_sort(ligatures, std::greater(),
                             [](const auto& entry) { return entry.first.size(); });
    for (const auto& [run, ligature] : ligatures) {
      const auto is_there = [this](GlyphId glyph) { return is_built(glyph); };
      if (!is_built(ligature) || !std::ranges::all_of(run, is_there)) continue;
      std::vector<std::string> successors;
      for (const GlyphId glyph : std::span(run).subspan(1)) successors.push_back(names_[glyph]);
      mode.add_ligature(names_[run[0]], successors, names_[ligature]);
    }
  }

  // A variant is a ligature with its selector, which gets a glyph for that if the font maps it to
  // none.
  void add_variants(ModeBuilder mode, const std::vector<Variant>& variants) {
    std::map<char32_t, std::string> selectors;
    std::set<std::pair<char32_t, GlyphId>> added;
    face_->budget().allocate(variants.size(), 2 * ImportBudget::pair_bytes);
    for (const auto& [selector, base, result, own] : variants) {
      std::string& name = selectors[selector];
      if (name.empty()) name = own ? names_[*own] : add_selector(mode, selector);
      if (is_built(base) && is_built(result) && is_built(own.value_or(base)) &&
          added.emplace(selector, base).second)
        mode.add_ligature(names_[base], {name}, names_[result]);
    }
  }

  std::string add_selector(ModeBuilder mode, char32_t selector) {
    std::string& name = selector_names_[selector];
    if (name.empty()) name = distinct_.take(name_for_character(selector));
    mode.add_glyph(name, 0);
    mode.set_characters(name, {&selector, 1});
    return name;
  }

  void add_codes(ModeEditor mode) {
    std::map<GlyphId, std::vector<std::uint32_t>> codes;
    face_->budget().allocate(layout_.maps.codes.size(), ImportBudget::amount_bytes);
    for (const auto [code, glyph] : layout_.maps.codes) codes[glyph].push_back(code);
    for (const auto& [glyph, own] : codes) write_codes(font_, mode.edit_glyphs()[glyph], own);
  }

  // Only what makes a line differ from a shaper's. No import takes outlines.
  void say_what_is_left_out() {
    if (!face_->has_tables()) {
      face_->remark(afm_ != nullptr
                        ? "the kerning is from the AFM file beside the font; the widths are the "
                          "font's own, rounded to whole units"
                        : "a Type 1 file has no kerning, and its widths are rounded to whole "
                          "units; the font's AFM file has both");
    }
    std::set<std::string> present;
    for (const LayoutTable* table : {&layout_.gsub, &layout_.gpos}) {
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
  Layout layout_;
  const FontResource* afm_ = nullptr;  // if a Type 1 font takes its kerning from one
  std::deque<ModePlan> modes_;
  std::vector<bool> is_built_;  // for each glyph, or empty if all are
  GlyphRun glyphs_;             // those that are built
  DistinctNames distinct_;
  std::vector<std::string> names_;
  std::map<char32_t, std::string> selector_names_;
  std::vector<Outline> outlines_;
};

}  // namespace

FontResource read(Bytes input, const Question* question, const ReadOptions& options,
                  Remarks& remarks) {
  Face face(input, options, remarks);
  if (question != nullptr && question->others != nullptr)
    *question->others = {static_cast<std::uint32_t>(face.freetype()->num_faces),
                         list_instances(face)};
  const bool only_ranks = question != nullptr && question->only_ranks;
  return without_negative_sizes(
      only_ranks ? read_widths(face, question->characters) : Importer(face).build(question),
      remarks);
}

}  // namespace fontwire::detail::opentype
