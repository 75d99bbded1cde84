#include "formats/opentype/left_out/analysis.hpp"

#include <algorithm>

#include "base/hash.hpp"
#include "base/raise.hpp"
#include "base/utf8.hpp"

namespace fontwire::detail::opentype {
namespace {

constexpr hb_tag_t character_map = HB_TAG('c', 'm', 'a', 'p');
constexpr hb_tag_t glyph_definitions = HB_OT_TAG_GDEF;
const CharacterSet any_character(0, 0x10FFFF);

using HarfBuzzSet = std::unique_ptr<hb_set_t, void (*)(hb_set_t*)>;

/// The scripts that have the same lookups.
struct ScriptGroup {
  Set<ScriptTag> scripts;
  Substitutions::Plan substitutions;
  Positioning::Plan positioning;
};

/// The scripts that a line of these characters can have, other than those that need a shaper.
Set<ScriptTag> scripts_of_lines(std::span<const Mapping> characters) {
  Set<ScriptTag> scripts = {no_script};
  ScriptTag last = no_script;
  for (const Mapping& mapping : characters) {
    if (kind_of(mapping.character).needs_shaper()) continue;
    const ScriptTag own = script_of(mapping.character);
    if (std::exchange(last, own) != own) scripts.insert(own);
  }
  return scripts;
}

std::vector<ScriptGroup> group_scripts(const ModeLayout& mode, const Set<ScriptTag>& scripts) {
  std::vector<ScriptGroup> groups;
  for (const ScriptTag tag : scripts) {
    const hb_script_t script = tag == no_script ? HB_SCRIPT_INVALID : static_cast<hb_script_t>(tag);
    ScriptGroup own = {
        {tag}, mode.substitutions.plan_for(script), mode.positioning.plan_for(script)};
    const auto same = std::ranges::find_if(groups, [&](const ScriptGroup& other) {
      constexpr auto lookup = &Substitutions::Plan::value_type::second;
      return other.positioning == own.positioning &&
             std::ranges::equal(other.substitutions, own.substitutions, {}, lookup, lookup);
    });
    if (same == groups.end()) {
      groups.push_back(std::move(own));
    } else {
      same->scripts.insert(tag);
    }
  }
  return groups;
}

// Equal numbers come from equal terms, whatever the seed, so the result does not depend on it.
std::vector<std::uint64_t> spacing_of_glyphs(const ModeLayout& mode, ImportBudget& budget) {
  std::uint64_t seed = fresh_hash_seed();
  std::vector<std::uint64_t> spacing(mode.advances.size());
  const auto add = [&](std::size_t glyph, std::uint64_t a, std::int64_t b) {
    spacing[glyph] += hash_word(hash_word(seed, a), static_cast<std::uint64_t>(b));
  };
  for (std::size_t glyph = 0; glyph < spacing.size(); ++glyph) {
    const bool is_mark = mode.gpos.is_mark(static_cast<GlyphId>(glyph));
    add(glyph, is_mark ? 1 : 0, is_mark ? 0 : mode.advances[glyph]);
  }
  for (const Positioner* lookup : mode.positioning.all()) {
    seed = hash_word(seed, 1);
    for (const auto& [glyph, change] : lookup->changes) add(glyph, 0, change);
    for (const PairSubtable& subtable : lookup->pairs) {
      seed = hash_word(seed, 1);
      budget.work(subtable.pairs.size() + subtable.first_class.size());
      for (const auto& [key, amount] : subtable.pairs) {
        add(key >> 16, key & 0xFFFF, amount);
        add(key & 0xFFFF, key | 0xFFFF, amount);
      }
      for (std::size_t glyph = 0; glyph < subtable.first_class.size(); ++glyph)
        add(glyph, subtable.first_class[glyph], subtable.second_class[glyph]);
    }
  }
  return spacing;
}

class ModeAnalysis {
 public:
  ModeAnalysis(const ModeLayout& mode, const Set<ScriptTag>& scripts, Record& record)
      : mode_(mode),
        record_(record),
        is_vertical_(mode.direction == Direction::top_to_bottom),
        groups_(group_scripts(mode, scripts)),
        takes_no_room_(mode.advances.size()),
        is_joined_(mode.advances.size()),
        start_(mode.by_glyph, mode.advances.size(), record, budget_) {
    for (const ScriptGroup& group : groups_) {
      for (const auto& step : group.substitutions) {
        if (std::ranges::count(lookups_, step.second) == 0) lookups_.push_back(step.second);
      }
    }
  }

  void run(std::vector<Variant>& variants) {
    record_.start(is_vertical_);
    spacing_ = spacing_of_glyphs(mode_, budget_);
    find_joined_glyphs();
    find_room_of_marks();
    doubt_what_the_shaper_does_itself();
    const Origins mapped = start_;
    follow_selectors(variants);
    const RunSet runs = runs_of_ligatures(mode_, lookups_, budget_);
    for (const ScriptGroup& group : groups_) {
      record_.start(is_vertical_, group.scripts);
      Analysis analysis = {
          mode_,    budget_,        record_, group.scripts, group.substitutions, group.positioning,
          spacing_, takes_no_room_, mapped};
      doubt_ligatures(analysis, runs);
      analysis.origins = start_;
      doubt_substitutions(analysis);
      doubt_positions(analysis);
    }
  }

 private:
  [[nodiscard]] std::optional<GlyphId> glyph_for(char32_t character) const {
    hb_codepoint_t glyph = 0;
    const bool found = hb_font_get_nominal_glyph(mode_.face.font(), character, &glyph) != 0 &&
                       glyph < spacing_.size();
    return found ? std::optional(static_cast<GlyphId>(glyph)) : std::nullopt;
  }

  void find_joined_glyphs() {
    for (const Substitution* lookup : lookups_) {
      for (const auto& [first, rules] : lookup->rules) {
        for (const Substitution::Rule& rule : rules) {
          for (const GlyphId glyph : rule.successors) is_joined_[glyph] = is_joined_[first] = true;
        }
      }
    }
  }

  // A shaper gives no room to the glyphs of the class of marks, whatever their characters are.
  void find_room_of_marks() {
    CharacterSet other_room;
    CharacterSet doubted;
    CharacterSet with_advance;
    const bool has_gpos = hb_ot_layout_has_positioning(mode_.face.harfbuzz()) != 0;
    for (const auto [character, mapped] : mode_.by_glyph) {
      const CharacterKind kind = kind_of(character);
      if (!kind.combines()) continue;
      const GlyphId glyph = mode_.substitutions.alone(mapped);
      const bool is_mark = mode_.gpos.is_mark(glyph);
      takes_no_room_[mapped] = takes_no_room_[glyph] = is_mark;
      if (is_mark != kind.takes_no_room()) other_room.add(character);
      if (mode_.advances[glyph] + mode_.positioning.change(glyph) == 0) continue;
      if (is_mark) with_advance.add(character);
      // Without GPOS, the shaper places the marks that follow a letter itself.
      if (!is_mark && !has_gpos && (kind.takes_no_room() || kind.combining_class != 0))
        doubted.add(character);
    }
    for (const auto [character, mapped] : mode_.by_glyph) {
      if (!kind_of(character).combines() && takes_no_room_[mode_.substitutions.alone(mapped)])
        doubted.add(character);
    }
    record_.add(glyph_definitions, {other_room}, 0, LeftOutRule::Kind::mark_room);
    record_.add(glyph_definitions, {doubted});
    record_.start(is_vertical_, {HB_SCRIPT_HANGUL});  // There, marks keep their advances.
    record_.add(glyph_definitions, {with_advance});
    record_.start(is_vertical_);
  }

  [[nodiscard]] bool has_gsub_feature(std::string_view tag) const {
    return std::ranges::count(mode_.gsub.feature_tags(), hb_tag_from_string(tag.data(), 4)) != 0;
  }

  void doubt_mapped(hb_tag_t feature, std::initializer_list<std::pair<char32_t, char32_t>> ranges) {
    CharacterSet mapped;
    for (const auto& [first, last] : ranges) {
      for (char32_t character = first; character <= last; ++character) {
        if (glyph_for(character)) mapped.add(character);
      }
    }
    record_.add(feature, {mapped});
  }

  void doubt_what_the_shaper_does_itself() {
    for (const char* tag : {"kerx", "mort", "morx"}) {
      if (mode_.face.has_table(hb_tag_from_string(tag, 4)))
        record_.add(hb_tag_from_string(tag, 4), {any_character});
    }
    if (has_gsub_feature("frac") || (has_gsub_feature("numr") && has_gsub_feature("dnom")))
      doubt_mapped(HB_TAG('f', 'r', 'a', 'c'), {{0x2044, 0x2044}});
    doubt_mapped(HB_TAG('l', 'j', 'm', 'o'),
                 {{0x1100, 0x11FF}, {0x302E, 0x302F}, {0xA960, 0xA97F}, {0xD7B0, 0xD7FF}});
    // Without the feature, the shaper takes the vertical forms that Unicode has for punctuation.
    if (is_vertical_ && !has_gsub_feature("vert"))
      doubt_mapped(HB_TAG('v', 'e', 'r', 't'), {{0x2013, 0x2014},
                                                {0x2025, 0x2026},
                                                {0x3001, 0x3017},
                                                {0xFE4F, 0xFE4F},
                                                {0xFF01, 0xFF5D}});
    doubt_compositions();
    doubt_made_spaces();
    follow_sara_am(0x0E33);
    follow_sara_am(0x0EB3);
  }

  // The shaper composes a letter one mark at a time, and stops where the font lacks a step. A
  // subset cannot tell that from a step that was not sent.
  void doubt_compositions() {
    CharacterSet doubted;
    for (const Mapping& mapping : mode_.by_glyph) {
      const auto parts = kind_of(mapping.character).combines() || mapping.character < 0xAC00
                             ? decompose(mapping.character)
                             : std::nullopt;
      for (auto step = parts; step; step = decompose(step->first)) {
        if (decompose(step->first) && !glyph_for(step->first)) doubted.add(mapping.character);
      }
    }
    record_.add(character_map, {doubted});
  }

  // The shaper makes a missing space from the advances that glyphs have before any lookup.
  void doubt_made_spaces() {
    const auto has = [&](char32_t character) { return glyph_for(character).has_value(); };
    const std::optional<GlyphId> space = glyph_for(' ');
    CharacterSet doubted;
    for (const char32_t character : spaces_of_fixed_width) {
      const std::optional<SpaceWidth> width = width_of_space(character, has);
      if (!space || !width || has(character)) continue;
      const GlyphId model = glyph_for(width->model).value_or(*space);
      const GlyphId shown = mode_.substitutions.alone(model);
      if (mode_.positioning.change(mode_.substitutions.alone(*space)) != 0 ||
          (width->model > ' ' &&
           mode_.advances[shown] + mode_.positioning.change(shown) != mode_.advances[model]))
        doubted.add(character);
    }
    record_.add(character_map, {doubted});
  }

  // The shaper always takes SARA AM apart, and moves its nikhahit in front of any tone mark.
  void follow_sara_am(char32_t character) {
    const auto whole = glyph_for(character);
    const auto vowel = glyph_for(character - 1);
    const auto nikhahit = glyph_for(character + 0x1A);
    if (!whole) return;
    const bool is_set_alike = vowel && nikhahit && spacing_[*whole] == spacing_[*vowel] &&
                              takes_no_room_[*nikhahit] && !is_joined_[*whole] &&
                              !is_joined_[*vowel] && !is_joined_[*nikhahit];
    if (!is_set_alike) return record_.add(character_map, {CharacterSet(character, character)});
    for (const GlyphId part : {*vowel, *nikhahit})
      start_.add(part, {{1, {CharacterSet(character, character)}}});
  }

  void follow_selectors(std::vector<Variant>& variants) {
    hb_face_t* face = mode_.face.harfbuzz();
    const HarfBuzzSet selectors(hb_set_create(), hb_set_destroy);
    hb_face_collect_variation_selectors(face, selectors.get());
    for (hb_codepoint_t selector = HB_SET_VALUE_INVALID;
         hb_set_next(selectors.get(), &selector) != 0;) {
      if (!is_character(selector) || !kind_of(selector).is_invisible()) continue;
      const HarfBuzzSet bases(hb_set_create(), hb_set_destroy);
      hb_face_collect_variation_unicodes(face, selector, bases.get());
      budget_.work(std::uint64_t{hb_set_get_population(bases.get())} * 64);
      CharacterSet doubted;
      for (hb_codepoint_t base = HB_SET_VALUE_INVALID; hb_set_next(bases.get(), &base) != 0;) {
        if (is_character(base) && !follow_selector(base, selector, variants)) doubted.add(base);
      }
      record_.add(character_map, {doubted, CharacterSet(selector, selector)});
    }
  }

  /// Returns whether the resource sets the two characters rightly. A variant that is spaced as its
  /// base is, as nearly all ideographs are, needs no ligature for that.
  bool follow_selector(char32_t character, char32_t selector, std::vector<Variant>& variants) {
    hb_codepoint_t found = 0;
    const std::optional<GlyphId> mapped = glyph_for(character);
    if (!mapped ||
        hb_font_get_variation_glyph(mode_.face.font(), character, selector, &found) == 0 ||
        found >= spacing_.size())
      return true;
    const std::optional<GlyphId> of_selector = glyph_for(selector);
    if (of_selector && is_joined_[*of_selector]) return false;
    const auto chosen = static_cast<GlyphId>(found);
    if (chosen == *mapped) return true;
    // HarfBuzz may find a glyph in a damaged character map where FreeType found none.
    const Spellings own = start_.of(*mapped);
    if (!own.contains(1)) return false;
    const GlyphId base = mode_.substitutions.alone(*mapped);
    const GlyphId result = mode_.substitutions.alone(chosen);
    const bool is_alike = spacing_[base] == spacing_[result];
    start_.add(chosen,
               {{2, {CharacterSet(character, character), CharacterSet(selector, selector)}}});
    if (!is_alike) variants.push_back({selector, base, result, std::nullopt});
    // The ligature is also formed for any other character of that glyph.
    CharacterSet others = own.at(1)[0] & CharacterSet(0, character - 1);
    others.add(own.at(1)[0] & CharacterSet(character + 1, 0x10FFFF));
    if (!is_alike) record_.add(character_map, {others, CharacterSet(selector, selector)});
    return !is_joined_[*mapped] && !is_joined_[base] && !is_joined_[chosen] &&
           !is_joined_[result] && base == *mapped && result == chosen;
  }

  const ModeLayout& mode_;
  Record& record_;
  bool is_vertical_;
  /// Apart from the import's, since running out of it only makes the record wider.
  ImportBudget budget_{Limits{.max_memory = std::size_t{128} << 20}};
  std::vector<ScriptGroup> groups_;
  std::vector<const Substitution*> lookups_;
  std::vector<std::uint64_t> spacing_;
  std::vector<bool> takes_no_room_;
  std::vector<bool> is_joined_;  // whether the glyph is a part of any ligature
  Origins start_;
};

}  // namespace

LeftOutRule::Kind Analysis::kind_for(const Lookup& lookup) const {
  constexpr unsigned ignores_more_than_marks = 6;
  if ((lookup.flags & ignores_more_than_marks) == 0) return LeftOutRule::Kind::neighbours;
  const auto is_passed_over = [&](GlyphId glyph) {
    return !takes_no_room[glyph] && mode.gsub.skips(lookup, glyph);
  };
  return std::ranges::any_of(origins.glyphs(), is_passed_over) ? LeftOutRule::Kind::in_order
                                                               : LeftOutRule::Kind::neighbours;
}

std::vector<Variant> find_what_is_left_out(const ModeLayout& mode, LeftOutRules& all) {
  std::vector<Variant> variants;
  Record record;
  const Set<ScriptTag> scripts = scripts_of_lines(mode.by_glyph);
  ModeAnalysis analysis(mode, scripts, record);
  const Result<void> done = guarded([&] { analysis.run(variants); });
  if (!done && done.error().kind != ErrorKind::limit) done.value();
  record.start(mode.direction == Direction::top_to_bottom);
  if (!done) record.add(HB_OT_TAG_GSUB, {any_character});
  for (const hb_tag_t table : mode.face.unread_layout) record.add(table, {any_character});
  for (LeftOutRule& rule : std::move(record).finish(scripts))
    all.by_number.emplace(all.by_number.size(), std::move(rule));
  std::map<char32_t, std::optional<GlyphId>> of_selectors;
  for (Variant& variant : variants) {
    const auto [entry, fresh] = of_selectors.try_emplace(variant.selector);
    const auto mapped =
        fresh ? std::ranges::find(mode.by_glyph, variant.selector, &Mapping::character)
              : mode.by_glyph.end();
    if (mapped != mode.by_glyph.end()) entry->second = mode.substitutions.alone(mapped->glyph);
    variant.glyph_of_selector = entry->second;
  }
  return variants;
}

}  // namespace fontwire::detail::opentype
