// What a formatter asks of a line. Lengths are in thousandths, and worked out by hand from
// ISO/IEC 9541-1, 8.7.1.19 and 8.7.1.20, and from Unicode's annex 15.
#include <boost/test/unit_test.hpp>

#include "fontwire/fontwire.hpp"
#include "support/choices.hpp"
#include "support/effort.hpp"
#include "support/fonts/sample_font.hpp"

BOOST_AUTO_TEST_SUITE(setting_lines)

using namespace fontwire;
using namespace support;

/// "name@cluster:pen" for each glyph, and the end.
std::string set(const FontResource& font, std::string_view text, const LineOptions& options = {}) {
  const Result<Measurement> line = Metrics::of(font)->measure(text, {}, options);
  if (!line) return line.error().message;
  const auto along = [&](std::size_t i) {
    return ((line->position(i).x + line->position(i).y) * 1000).to_decimal(3);
  };
  std::string shown;
  for (std::size_t i = 0; i < line->size(); ++i)
    shown.append(line->glyph(i).name())
        .append("@" + std::to_string(line->cluster(i)) + ":" + along(i) + " ");
  return shown + along(line->size());
}

LineOptions fit(int thousandths) { return {.fit = Fraction(thousandths, 1000)}; }

/// Each is as wide as its place in the list, times 100.
FontResource font_with(const std::vector<std::string>& names,
                       Direction direction = Direction::left_to_right) {
  FontBuilder builder("Letters");
  ModeBuilder mode = builder.add_mode(direction);
  for (std::size_t i = 0; i < names.size(); ++i)
    mode.add_glyph(names[i], static_cast<int>(100 * (i + 1)));
  return builder.finish().value();
}

BOOST_AUTO_TEST_CASE(word_spaces_change_first_and_then_letters) {
  FontResource font = sample_font();
  font.edit_modes()[0]
      .set_min_word_addition(-50)
      .set_max_word_amplification(2)
      .set_max_letter_addition(50);
  BOOST_TEST(set(font, "A V") == "A@0:0 space@1:700 V@2:900 1500");
  BOOST_TEST(set(font, "A V", fit(1450)) == "A@0:0 space@1:700 V@2:850 1450");
  BOOST_TEST(set(font, "A V", fit(1700)) == "A@0:0 space@1:700 V@2:1100 1700");
  BOOST_TEST(set(font, "A V", fit(1740)) == "A@0:10 space@1:720 V@2:1130 1740");
  BOOST_TEST(set(font, "A V", fit(1801)).ends_with("the nearest is 1.8 em"));
  BOOST_TEST(set(font, "A V", fit(1449)).ends_with("the nearest is 1.45 em"));
  BOOST_TEST(set(font, "A V", {.fit = 9, .nearest = true}).ends_with(" 1800"));
}

BOOST_AUTO_TEST_CASE(fitting_starts_from_the_design_and_keeps_a_glyphs_own_bounds) {
  FontResource font = sample_font();
  ModeEditor mode = font.edit_modes()[0];
  mode.set_design_letter_addition(20).set_max_letter_addition(100);
  BOOST_TEST(set(font, "Ai") == "A@0:0 i@1:700 950");
  BOOST_TEST(set(font, "Ai", fit(989)).ends_with("0.99 em, since it has no word space to adjust"));
  mode.edit_glyphs()[0].set_max_escapement_x(730);
  BOOST_TEST(set(font, "Ai", fit(1050)) == "A@0:15 i@1:765 1050");
  mode.edit_glyphs()[3].set_space_adjustment(SpaceAdjustment::no_adjust);
  BOOST_TEST(set(font, "Ai", fit(1050)).ends_with("0.98 em, since it has no word space to adjust"));
}

BOOST_AUTO_TEST_CASE(without_limits_a_space_grows_freely_and_shrinks_by_a_third) {
  FontResource font = font_with({"A", "V", "space"}, Direction::top_to_bottom);
  BOOST_TEST(set(font, "A A V", fit(5000)) ==
             "A@0:0 space@1:-100 A@2:-2400 space@3:-2500 V@4:-4800 -5000");
  BOOST_TEST(set(font, "A V", fit(499)).ends_with("the nearest is 0.5 em"));
  // Once a glyph is marked as a word space, no other is one.
  font.edit_modes()[0].edit_glyphs()[1].set_space_adjustment(SpaceAdjustment::word_space);
  BOOST_TEST(set(font, "A V", fit(700)) == "A@0:0 space@1:-100 V@2:-400 -700");
}

BOOST_AUTO_TEST_CASE(a_script_scales_and_moves_the_glyphs_and_not_the_end) {
  FontResource font = sample_font();
  BOOST_TEST(set(font, "A", {.script = "super"}) == "the mode has no script 'super'");
  ListEditor<ScriptEditor> scripts = font.edit_modes()[0].edit_scripts();
  scripts.add().set_name({standard, "LEFT-VSCRIPT"}).set_scale_x({1, 2}).set_offset_y(4000);
  scripts.add().set_name({standard, "RIGHT-VSCRIPT"}).set_offset_y(-2000);
  BOOST_TEST(set(font, "AV", {.script = "super"}) == "A@0:4000 V@1:4300 600");
  BOOST_TEST(set(font, "A", {.script = "right-vscript"}) == "A@0:-2000 700");
  BOOST_TEST(set(font, "A V", {.fit = 1, .script = "super"}) ==
             "A@0:4000 space@1:4350 V@2:4700 1000");
  font.edit_modes()[0].set_direction(180);
  BOOST_TEST(set(font, "A", {.script = "super"}) == "A@0:-2000 700");
}

BOOST_AUTO_TEST_CASE(composed_and_decomposed_text_measure_alike) {
  // e, ê, ệ, a dot below, a circumflex.
  const FontResource whole = font_with({"e", "uni00EA", "uni1EC7", "uni0323", "uni0302"});
  const FontResource less = font_with({"e", "uni00EA", "uni0323"});
  const FontResource parts = font_with({"e", "uni0323", "uni0302"});
  const FontResource none = font_with({"e"});
  for (const char* text :
       {"\u1EC7", "e\u0323\u0302", "e\u0302\u0323", "\u00EA\u0323", "\u1EB9\u0302"}) {
    BOOST_TEST(set(whole, text) == "uni1EC7@0:0 300");
    BOOST_TEST(set(less, text) == "uni00EA@0:0 uni0323@0:-100 200");
    BOOST_TEST(set(parts, text) == "e@0:0 uni0323@0:-100 uni0302@0:-200 100");
    BOOST_TEST(set(none, text) == "the font has no glyph for U+1EC7 'ệ'");
  }
  BOOST_TEST(set(font_with({"A", "uniD55C"}), "\u1112\u1161\u11ABA") == "uniD55C@0:0 A@9:200 300");
}

BOOST_AUTO_TEST_CASE(what_takes_no_room_is_kerned_across) {
  FontResource font = sample_font();
  add_glyph(font, {"uni0338", 0}).value();
  add_glyph(font, {"uni00AD", 300}).value();
  BOOST_TEST(set(font, "A\u0338V") == "A@0:0 uni0338@0:700 V@3:600 1200");
  BOOST_TEST(set(font, "\uFEFFA\u00AD\u200BV\uFE0F\U000E0100") == "A@3:0 V@9:600 1200");
  BOOST_TEST(set(font, "f\u00ADiA") == "fi@0:0 A@4:520 1220");
  BOOST_TEST(set(font, "f\u200Ci") == "f@0:0 i@4:300 550");
}

BOOST_AUTO_TEST_CASE(a_joiner_can_be_part_of_a_ligature_in_a_subset_too) {
  FontBuilder builder("Joined");
  ModeBuilder mode = builder.add_mode();
  for (const char* name : {"c", "t", "uni200D", "ct"}) mode.add_glyph(name, 500);
  mode.add_ligature("c", {"uni200D", "t"}, "ct");
  const FontResource font = builder.finish().value();
  BOOST_TEST(set(subset(Metrics::of(font).value(), {.text = "ct"}).value(), "ctc\u200Dt") ==
             "c@0:0 t@1:500 ct@2:1000 1500");
}

BOOST_AUTO_TEST_CASE(a_subset_keeps_the_composed_glyphs_that_it_can_reach) {
  const std::vector<std::pair<std::string, std::string>> all = {{"e", "e"},
                                                                {"a", "a"},
                                                                {"uni00EA", "\u00EA"},
                                                                {"uni00E9", "\u00E9"},
                                                                {"uni1EB9", "\u1EB9"},
                                                                {"uni1EC7", "\u1EC7"},
                                                                {"uni1EBF", "\u1EBF"},
                                                                {"uni00E2", "\u00E2"},
                                                                {"uni0323", "\u0323"},
                                                                {"uni0302", "\u0302"},
                                                                {"uni0301", "\u0301"}};
  std::size_t measured = 0;
  for (std::uint64_t seed = 0; seed < share_of(300); ++seed) {
    Choices choices(seed);
    const auto any_text = [&](std::size_t size) {
      std::string text;
      while (size-- != 0) text += all[choices.index(all.size())].second;
      return text;
    };
    std::vector<std::string> names = {"e"};
    for (std::size_t i = 1; i < all.size(); ++i) {
      if (choices.below(4) != 0) names.push_back(all[i].first);
    }
    const FontResource font = font_with(names);
    const FontResource part =
        subset(Metrics::of(font).value(), {.text = "e " + any_text(4), .skip_missing = true})
            .value();
    for (int i = 0; i < 40; ++i) {
      const std::string text = any_text(3);
      if (!Metrics::of(part)->measure(text)) continue;
      ++measured;
      BOOST_TEST_REQUIRE(set(part, text) == set(font, text), seed << " " << text << ": "
                                                                  << set(part, text) << " / "
                                                                  << set(font, text));
    }
  }
  BOOST_TEST(measured > share_of(1000));
  const FontResource font = font_with({"e", "uni00E9", "uni00EA", "uni0301"});
  BOOST_TEST(subset(Metrics::of(font).value(), {.text = "eé"})->modes()[0].glyphs().size() == 2U);
}

BOOST_AUTO_TEST_CASE(what_is_missing_or_needs_a_shaper_is_noted) {
  std::string notes;
  const LineOptions options = {
      .skip_missing = true, .on_note = [&](const Note& note) { notes += to_string(note) + "\n"; }};
  BOOST_TEST(set(sample_font(), "A中V中", options) == "A@0:0 V@4:600 1200");
  BOOST_TEST(std::exchange(notes, "") ==
             "byte 1: skipped: the font has no glyph for U+4E2D '中'\n");
  const FontResource font = font_with({"uni0633", "uni0915", "uni0E01", "uni0416"});
  BOOST_TEST((set(font, "กЖ", options).ends_with("700") && notes.empty()));
  for (const char* text : {"سس", "कक"}) {
    set(font, text, options);
    BOOST_TEST(
        (notes.find("needs a shaper") != std::string::npos && notes.find('\n') == notes.size() - 1),
        notes);
    notes.clear();
  }
}

BOOST_AUTO_TEST_CASE(registered_glyphs_stand_for_ascii_and_a_table_gives_the_rest) {
  FontResource font = font_with({"65", "233", "32", "66"});
  BOOST_TEST(set(font, "A") == "the font has no glyph for U+0041 'A'");
  font.edit_prefixes().add().set_index(9).set_name("ISO/IEC 10036/RA//Glyphs");
  ListEditor<GlyphEditor> all = font.edit_modes()[0].edit_glyphs();
  all[0].set_name({9, "65"});
  all[1].set_name({9, "233"});
  BOOST_TEST(set(font, "A") == "65@0:0 100");
  const LineOptions table = {.glyph_for = [](char32_t c) {
    return c == U'é' ? "233" : c == 'x' ? "7" : "";
  }};
  BOOST_TEST(set(font, "Ae\u0301", table) == "65@0:0 233@1:100 300");
  const LineOptions spaced = {.fit = 1,
                              .glyph_for = [](char32_t c) { return c == ' ' ? "32" : ""; }};
  BOOST_TEST(set(font, "A A", spaced) == "65@0:0 32@1:100 65@2:900 1000");
  BOOST_TEST(set(font, "x", table) == "the font has no glyph '7', which is given for U+0078 'x'");
}

BOOST_AUTO_TEST_CASE(a_registered_glyph_has_two_spellings) {
  FontResource font = font_with({"a", "b", "c", "d"});
  ListEditor<GlyphEditor> all = font.edit_modes()[0].edit_glyphs();
  all[0].set_name("1.1.10036.1.164//");
  all[1].set_name("ISO/IEC 10036/RA//Glyphs::36");
  all[2].set_name("1.1.10036.1.10017//");
  all[3].set_name("1.1.10036.2.65//");
  auto kerning = all[0].edit_kerning().add().set_name({standard, "KERN"});
  kerning.edit_pairs_x().add().set_successor("1.1.10036.1.36//").set_amount(-10);
  BOOST_TEST(set(font, "$¤А") == "164@0:0 36@1:90 10017@3:290 590");
  BOOST_TEST(set(font, "A") == "the font has no glyph for U+0041 'A'");
  const Metrics metrics = Metrics::of(font).value();
  BOOST_TEST(metrics.glyph("ISO/IEC 10036/RA//Glyphs::164").value().index() == 0U);
  BOOST_TEST(metrics.glyph("1.1.10036.1.36//").value().index() == 1U);
  BOOST_TEST(NameTable(font).is(all[1].name(), "1.1.10036.1.36//"));
}

BOOST_AUTO_TEST_CASE(many_unrelated_denominators_are_refused) {
  FontBuilder builder("Odd");
  ModeBuilder mode = builder.add_mode();
  std::vector<std::string> names;
  for (int i = 0; i < 200; ++i)
    mode.add_glyph(names.emplace_back("g" + std::to_string(i)), RelRational(1, 2000000000 + i));
  const FontResource font = builder.finish().value();
  const Metrics metrics = Metrics::of(font).value();
  BOOST_TEST(!!metrics.measure_glyphs(std::span(names).first(64)));
  BOOST_TEST((metrics.measure_glyphs(names).error().kind == ErrorKind::limit));
}

BOOST_AUTO_TEST_CASE(one_structure_holds_all_the_options) {
  const FontResource font = sample_font();
  const Metrics metrics = Metrics::of(font).value();
  BOOST_TEST(metrics.measure("AZV", {.adjust = false, .skip_missing = true})->advance().x ==
             Fraction(13, 10));
  BOOST_TEST(metrics.measure("AZV", {.adjust = false}, {.skip_missing = true})->advance().x ==
             Fraction(13, 10));
}

BOOST_AUTO_TEST_CASE(a_line_that_would_take_too_long_is_refused) {
  const auto is_refused = [](const FontResource& font, const std::string& text,
                             const MeasureOptions& options = {}) {
    const Result<Measurement> line = Metrics::of(font)->measure(text, options);
    return !line && line.error().kind == ErrorKind::limit;
  };
  FontBuilder builder("Long");
  ModeBuilder mode = builder.add_mode();
  KerningEditor kerning = mode.add_glyph("C", 500).edit_kerning().add();
  kerning.set_name(builder.standard_name("KERN"));
  for (int i = 0; i < 257; ++i) {
    kerning.edit_forward_sectors_x().push_back(1);
    kerning.edit_backward_sectors_x().push_back(1);
  }
  for (const char* name : {"A", "B"}) mode.add_glyph(name, 500);
  mode.add_ligature("A", std::vector<std::string>(999, "A"), "B");
  const FontResource font = builder.finish().value();
  BOOST_TEST(set(font, std::string(2000, 'A')) == "B@0:0 B@1000:500 1000");
  BOOST_TEST(is_refused(font, std::string(999, 'A')));
  BOOST_TEST(is_refused(font, "CC"));
  BOOST_TEST(is_refused(font, std::string((1U << 20) + 1, 'B'), {.fit = 1, .nearest = true}));
}

BOOST_AUTO_TEST_SUITE_END()
