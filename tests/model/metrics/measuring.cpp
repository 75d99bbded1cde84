// Every expected figure here is worked out by hand from the sample font's advances.
#include <boost/test/unit_test.hpp>

#include "fontwire/fontwire.hpp"
#include "support/files.hpp"
#include "support/fonts/sample_font.hpp"

BOOST_AUTO_TEST_SUITE(measuring)

using namespace fontwire;
using namespace support;
using Names = std::vector<std::string>;

struct Setting {
  FontResource font = sample_font();
  ModeEditor mode = font.edit_modes()[0];
  GlyphEditor a = mode.edit_glyphs()[0];
  GlyphEditor v = mode.edit_glyphs()[1];
  AdjustmentEditor kern =
      mode.edit_adjustment_tables().add().edit_adjustments().add().set_name({standard, "KERN"});

  /// Each glyph's x in thousandths, then the end's.
  [[nodiscard]] std::string line(std::string_view text, const MeasureOptions& options = {}) const {
    const Metrics metrics = Metrics::of(font).value();
    const Result<Measurement> set = metrics.measure(text, options);
    if (!set) return set.error().message;
    std::string shown;
    for (std::size_t i = 0; i < set->size(); ++i) {
      shown += std::string(set->glyph(i).name()) + "@" + to_string(set->position(i).x * 1000) + " ";
    }
    return shown + to_string(set->advance().x * 1000);
  }

  void add_classes() {  // A is forward class 1 and backward class 2; V is 0 and 1.
    auto matrix = kern.edit_class_kerning().set_forward_count(2).set_backward_count(3).edit_x();
    for (const int amount : {0, -1, -2, -10, -11, -12}) matrix.push_back(amount);
    a.edit_kerning_classes().set_forward(1).set_backward(2);
    v.edit_kerning_classes().set_forward(0).set_backward(1);
  }

  void add_sectors() {  // V then A: the largest of -60 + 10 and -20 - 15.
    auto forward = v.edit_kerning().add().set_name({standard, "KERN"}).edit_forward_sectors_x();
    forward.push_back(-60);
    forward.push_back(-20);
    auto backward = a.edit_kerning()[0].edit_backward_sectors_x();
    backward.push_back(10);
    backward.push_back(-15);
  }

  void add_scale() {  // 20 at 2 mm, falling to -40 at 8 mm.
    kern.edit_scale_correction().edit_x().add().set_size(2).set_amount(20);
    kern.edit_scale_correction().edit_x().add().set_size(8).set_amount(-40);
  }
};

BOOST_FIXTURE_TEST_CASE(a_pair_applies_in_its_own_order_only, Setting) {
  BOOST_TEST(line("AVA") == "A@0 V@600 A@1200 1900");
  BOOST_TEST(line("AV", {.adjust = false}) == "A@0 V@700 1300");
  BOOST_TEST(line("") == "0");
}

BOOST_FIXTURE_TEST_CASE(sectors_give_their_largest_sum, Setting) {
  add_sectors();
  BOOST_TEST(line("VAA") == "V@0 A@565 A@1265 1965");
}

BOOST_FIXTURE_TEST_CASE(classes_index_the_matrix_by_row_and_column, Setting) {
  add_classes();
  BOOST_TEST(line("VVAAi") == "V@0 V@599 A@1197 A@1885 i@2585 2835");
}

BOOST_FIXTURE_TEST_CASE(a_pair_beats_sectors_which_beat_classes, Setting) {
  add_classes();
  add_sectors();
  BOOST_TEST(line("AVA") == "A@0 V@600 A@1165 1865");
  v.edit_kerning()[0].edit_pairs_x().add().set_successor({glyphs, "A"}).set_amount(0);
  BOOST_TEST(line("VA") == "V@0 A@600 1300");
}

BOOST_FIXTURE_TEST_CASE(the_scale_correction_is_split_around_each_letter_space_glyph, Setting) {
  add_scale();
  BOOST_TEST(line("AV", {.size = 1}) == "A@10 V@630 1240");
  BOOST_TEST(line("AV", {.size = 5}) == "A@-5 V@585 1180");
  BOOST_TEST(line("AV", {.size = 100}) == "A@-20 V@540 1120");
  BOOST_TEST(line("A") == "A@85/36 12685/18");  // At 127/36 mm it is 85/18.
  mode.edit_glyphs()[5].set_space_adjustment(SpaceAdjustment::word_space);
  BOOST_TEST(line("A A", {.size = 2}) == "A@10 space@720 A@930 1640");
}

BOOST_FIXTURE_TEST_CASE(outside_its_sizes_only_the_scale_correction_applies, Setting) {
  add_scale();
  mode.set_min_adjustment_size(2).set_max_adjustment_size(8);
  BOOST_TEST(line("AV", {.size = 1}) == "A@10 V@730 1340");
  BOOST_TEST(line("AV", {.size = 8}) == "A@-20 V@540 1120");
  BOOST_TEST(line("AV", {.size = 9}) == "A@-20 V@640 1220");
}

BOOST_FIXTURE_TEST_CASE(adjustments_add_up_and_an_unknown_one_is_named, Setting) {
  a.edit_kerning()
      .add()
      .set_name({standard, "TIGHT"})
      .edit_pairs_x()
      .add()
      .set_successor({glyphs, "V"})
      .set_amount(-7);
  BOOST_TEST(line("AV", {.adjustments = Names{"KERN", "ISO/IEC 9541-1//TIGHT"}}) ==
             "A@0 V@593 1193");
  BOOST_TEST(line("AV", {.adjustments = Names{"LOOSE"}}) ==
             "the mode has no adjustment 'LOOSE'; it has KERN, TIGHT");
}

BOOST_FIXTURE_TEST_CASE(x_and_y_go_separately, Setting) {
  add_classes();
  for (const int amount : {0, 0, 0, 0, 33, 0}) kern.edit_class_kerning().edit_y().push_back(amount);
  const Metrics metrics = Metrics::of(font).value();
  BOOST_TEST((metrics.measure("AV")->position(1) == Point{{600, 1000}, {33, 1000}}));
}

BOOST_FIXTURE_TEST_CASE(the_longest_ligature_wins_and_ligatures_chain, Setting) {
  BOOST_TEST(line("ffi") == "f@0 fi@300 820");
  BOOST_TEST(line("fi", {.ligatures = false}) == "f@0 i@300 550");
  auto longer =
      mode.edit_glyphs()[2].edit_ligatures().add().set_name({glyphs, "V"}).edit_successors();
  longer.push_back({glyphs, "i"});
  longer.push_back({glyphs, "i"});
  BOOST_TEST(line("Afiifi") == "A@0 V@600 fi@1200 1720");
  mode.edit_glyphs()[4]
      .edit_ligatures()
      .add()
      .set_name({glyphs, "A"})
      .edit_successors()
      .push_back({glyphs, "f"});
  BOOST_TEST(line("fif") == "A@0 700");
}

BOOST_FIXTURE_TEST_CASE(what_the_font_lacks_is_named, Setting) {
  BOOST_TEST(line("Aé") == "the font has no glyph for U+00E9 'é'");
  BOOST_TEST(line("A\xFF") == "the text is not UTF-8 at its byte 1");
  const Metrics metrics = Metrics::of(font).value();
  BOOST_TEST(metrics.measure_glyphs(Names{"A", "B"}).error().message ==
             "the font has no glyph 'B'");
  BOOST_TEST(metrics.measure_glyphs(Names{"A", "UNREGISTERED::fontwire//Glyphs::V"})->advance().x ==
             Fraction(6, 5));
}

BOOST_FIXTURE_TEST_CASE(awkward_denominators_stay_exact, Setting) {
  a.set_escapement_x({1, 2147483647});
  v.set_escapement_x({1, 2147483629});
  mode.edit_glyphs()[3].set_escapement_x({1, 2147483587});
  const Metrics metrics = Metrics::of(font).value();
  BOOST_TEST(metrics.measure("AVi")->advance().x == Fraction(1, 2147483647) +
                                                        Fraction(1, 2147483629) +
                                                        Fraction(1, 2147483587) - Fraction(1, 10));
}

BOOST_FIXTURE_TEST_CASE(absent_fields_take_the_standards_defaults, Setting) {
  a.set_position_x(50).clear_escapement_y().edit_extents().clear_min_x();
  mode.edit_scripts()
      .add()
      .set_name({standard, "LEFT-VSCRIPT"})
      .set_offset_y(400)
      .set_scale_x({3, 5});
  mode.edit_alignments().add().set_name({standard, "TOP-ALIGN"});
  mode.edit_scores()
      .add()
      .set_name({standard, "RIGHTSCORE"})
      .set_offset_y(-100)
      .set_thickness({1, 20});
  const Metrics metrics = Metrics::of(font).value();
  const GlyphMetrics glyph = metrics.glyph_for('A').value();
  BOOST_TEST((glyph.advance() == Point{{13, 20}, 0} && glyph.position() == Point{{1, 20}, 0}));
  BOOST_TEST((glyph.extents() == Rectangle{{0, 0}, {{69, 100}, {17, 25}}}));
  const Transform script = metrics.script("LEFT-VSCRIPT").value();
  BOOST_TEST((script.offset == Point{0, {2, 5}} && script.scale == Point{{3, 5}, 1}));
  BOOST_TEST((metrics.alignment("TOP-ALIGN").value().scale == Point{1, 1}));
  BOOST_TEST((metrics.score("RIGHTSCORE").value().thickness == Fraction(1, 20) &&
              !metrics.score("LEFTSCORE")));
}

BOOST_AUTO_TEST_CASE(each_mode_runs_its_own_way_and_der_changes_nothing) {
  FontBuilder builder("Three");
  for (const Direction direction :
       {Direction::top_to_bottom, Direction::right_to_left, Direction::left_to_right}) {
    ModeBuilder mode = builder.add_mode(direction);
    mode.add_glyph("uni6C38", 1000);
    mode.add_glyph("shared", 400);
    mode.set_characters("shared", std::u32string(U"。."));
  }
  const FontResource font = decode(der(builder.finish().value())).value();
  const Metrics metrics = Metrics::of(font).value();
  BOOST_TEST(metrics.name() == "TOP-TO-BOTTOM");
  BOOST_TEST((metrics.measure("永。")->advance() == Point{0, {-7, 5}}));
  BOOST_TEST((metrics.mode("RIGHT-TO-LEFT")->measure("永.")->advance() == Point{{-7, 5}, 0}));
  BOOST_TEST((metrics.modes().size() == 3 && !metrics.mode("BOTTOM-TO-TOP")));
}

BOOST_FIXTURE_TEST_CASE(results_keep_their_index_alive, Setting) {
  const Measurement set = Metrics::of(font)->measure("AV").value();
  const GlyphMetrics glyph = Metrics::of(font)->glyph("V").value();
  BOOST_TEST((set.glyph(1).name() == "V" && set.advance().x == 2 * glyph.advance().x));
}

BOOST_FIXTURE_TEST_CASE(a_shared_short_name_means_the_standards_whatever_the_order, Setting) {
  for (const std::size_t place : {0U, 2U}) {
    a.edit_kerning().insert(place, a.kerning()[0]);
    a.edit_kerning()[place].set_name("Acme//KERN").edit_pairs_x()[0].set_amount(-1);
    BOOST_TEST(line("AV") == "A@0 V@600 1200");
  }
}

BOOST_FIXTURE_TEST_CASE(a_huge_prefix_is_not_copied_for_each_name, Setting) {
  font.edit_prefixes().add().set_index(9).set_name("O//" + std::string(100000, 'x'));
  a.edit_name().set_prefix(9).clear_value();
  BOOST_TEST(NameTable(font).short_name(a.name()).size() == 120U);
  BOOST_TEST((Metrics::of(font).error().kind == ErrorKind::limit));
}

BOOST_FIXTURE_TEST_CASE(a_font_that_cannot_be_indexed_says_why, Setting) {
  a.set_name({77, "A"});
  BOOST_TEST(Metrics::of(font).error().message == "prefix 77 is not in the table of name prefixes");
  font.edit_modes().clear();
  BOOST_TEST(Metrics::of(font).error().path == "wrmodes.wrmode");
  font.edit_description().set_units_per_em(0);
  BOOST_TEST(Metrics::of(font).error().path == "fontdescription.relunits");
}

BOOST_AUTO_TEST_CASE(modes_and_adjustments_may_be_typed_in_lower_case_and_glyphs_may_not) {
  const FontResource font = sample_font();
  const Metrics metrics = Metrics::of(font).value();
  BOOST_TEST(metrics.choose_mode("left-to-right").value().name() == "LEFT-TO-RIGHT");
  BOOST_TEST(metrics.choose_mode("").value().name() == "LEFT-TO-RIGHT");
  BOOST_TEST(metrics.choose_mode("up").error().message ==
             "the font has no mode 'up'; it has LEFT-TO-RIGHT");
  BOOST_TEST(metrics.measure("AV", {.adjustments = {"kern"}})->advance().x == Fraction(12, 10));
  BOOST_TEST((!metrics.glyph("a") && !metrics.mode("left-to-right")));
}

BOOST_AUTO_TEST_SUITE_END()
