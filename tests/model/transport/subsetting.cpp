#include <boost/test/unit_test.hpp>
#include <thread>

#include "fontwire/fontwire.hpp"
#include "support/effort.hpp"
#include "support/files.hpp"
#include "support/fonts/kerned_font.hpp"
#include "support/fonts/sample_font.hpp"
#include "support/fonts/tangled_font.hpp"
#include "support/transport/parts.hpp"

BOOST_AUTO_TEST_SUITE(subsetting)

using namespace fontwire;
using namespace support;

BOOST_AUTO_TEST_CASE(a_subset_has_its_own_totals_and_the_design_of_the_font) {
  const FontResource font = sample_font();
  const FontResource part =
      cut(font, {.text = "f\n", .characters = {'i'}, .glyphs = {"V"}}).value();
  BOOST_TEST(glyph_names(part) == "V f i fi ");
  BOOST_TEST(findings(part) == "");
  BOOST_TEST(part.description().complement().glyph_count().value() == 4U);
  BOOST_TEST(part.description().complement().included_glyphs().size() == 4U);
  const MaxExtents box = part.modes()[0].max_extents();
  BOOST_TEST((box.min_x() == 5 && box.min_y() == -10 && box.max_x() == 595 && box.max_y() == 690));
  BOOST_TEST(part.modes()[0].average_advance_x() == font.modes()[0].average_advance_x());
  BOOST_TEST(glyph_names(cut(font, {.text = "f"}).value()) == "f ");
}

BOOST_AUTO_TEST_CASE(only_the_prefixes_in_use_stay_and_unknown_properties_do) {
  FontResource font = sample_font();
  font.edit_prefixes().add().set_index(40).set_name("UNREGISTERED::other//Unused");
  font.edit_prefixes().add().set_index(41).set_name("UNREGISTERED::other//Used");
  font.edit_properties().add().set_name({41, "Note"}).edit_value().set_integer(7);
  const FontResource part = cut(font, {.text = "A"}).value();
  BOOST_TEST(part.prefixes().size() == font.prefixes().size() - 1);
  BOOST_TEST(
      NameTable(part).find(part.properties(), "UNREGISTERED::other//Used::Note").has_value());
}

BOOST_AUTO_TEST_CASE(what_the_font_lacks_is_named) {
  const FontResource font = sample_font();
  BOOST_TEST(cut(font, {.text = "A中xx"}).error().message ==
             "the font has no glyph for U+0078 'x', U+4E2D '中'");
  BOOST_TEST(cut(font, {.glyphs = {"B"}}).error().message == "the font has no glyph named 'B'");
  BOOST_TEST((cut(font, {.text = "A", .modes = {"up"}}).error().kind == ErrorKind::not_found));
  BOOST_TEST((cut(font, {.text = "A\xFF"}).error().kind == ErrorKind::usage));
  std::vector<std::string> notes;
  SubsetOptions options = {.text = "Ax", .skip_missing = true};
  options.on_note = [&](const Note& note) { notes.push_back(note.message); };
  BOOST_TEST(glyph_names(cut(font, options).value()) == "A ");
  BOOST_TEST(notes == std::vector<std::string>{"the font has no glyph for U+0078 'x'"});
  options.text = "x";
  BOOST_TEST(cut(font, options).error().message ==
             "the subset would be empty, since the font has no glyph for U+0078 'x'");
}

BOOST_AUTO_TEST_CASE(shapes_are_left_out_only_if_that_is_allowed) {
  FontResource font = sample_font();
  font.edit_shapes().add().set_indirect_reference(1).set_octet_aligned(std::string("x"));
  for (const Metrics& metrics : {*Metrics::of(font), *Metrics::decode(encoded(font))}) {
    BOOST_TEST(subset(metrics, {.text = "A"}).error().path == "shapes");
    int notes = 0;
    const FontResource part =
        *subset(metrics, {.text = "A", .lossy = true, .on_note = [&](const Note&) { ++notes; }});
    BOOST_TEST((!part.shapes().present() && notes == 1));
  }
}

BOOST_AUTO_TEST_CASE(any_text_measures_as_in_the_whole_font) {
  for (std::uint64_t seed = 0; seed < share_of(150); ++seed) {
    BOOST_TEST_INFO_SCOPE("seed " << seed);
    Choices choices(seed);
    const FontResource font = kerned_font(choices);
    BOOST_TEST_REQUIRE(findings(font) == "");
    const std::string letters = some_letters(choices);
    const FontResource part = cut(font, {.text = letters}).value();
    BOOST_TEST(findings(part) == "");
    BOOST_TEST((all_lines(part, letters) == all_lines(font, letters)));
    const Metrics from_bytes = Metrics::decode(der(font)).value();
    BOOST_TEST(changes(part, subset(from_bytes, {.text = letters}).value()) == "");
  }
}

BOOST_AUTO_TEST_CASE(a_glyph_brings_the_one_with_the_better_claim_to_its_character) {
  Choices choices(1);
  const FontResource part = cut(kerned_font(choices), {.characters = {0xFB01}}).value();
  BOOST_TEST(Metrics::of(part)->glyph_for('a')->name() == "a");
}

BOOST_AUTO_TEST_CASE(the_first_mode_that_stays_becomes_the_nominal_one) {
  Choices choices(2);
  const FontResource font = kerned_font(choices);
  const FontResource part = cut(font, {.text = "abc", .modes = {"top-to-bottom"}}).value();
  BOOST_TEST(findings(part) == "");
  BOOST_TEST(part.modes().size() == 1U);
  BOOST_TEST((Metrics::of(part)->measure("cab")->advance() ==
              Metrics::of(font)->mode("TOP-TO-BOTTOM")->measure("cab")->advance()));
  const FontResource more = cut_after(font, part, "d");
  BOOST_TEST(more.modes().size() == 1U);
  const FontResource both_modes = cut(font, {.text = "a"}).value();
  const FontResource merged = merge({part, both_modes}).value();
  BOOST_TEST(findings(merged) == "");
  BOOST_TEST(Metrics::of(merged)->name() == "LEFT-TO-RIGHT");
}

// These break the rules in every way that still lets them be measured.
BOOST_AUTO_TEST_CASE(a_font_with_repeated_and_absent_names_measures_the_same_too) {
  std::size_t compared = 0;
  for (std::uint64_t seed = 0; seed < share_of(400); ++seed) {
    Choices choices(seed);
    const FontResource font = tangled_font(choices);
    const Result<Metrics> whole = Metrics::of(font);
    if (!whole) continue;
    const Result<FontResource> part =
        subset(*whole, {.text = "AVf1", .skip_missing = true, .lossy = true});
    if (!part) continue;
    ++compared;
    BOOST_TEST((all_lines(*part, "AVf1") == all_lines(font, "AVf1")), "seed " << seed);
    BOOST_TEST((all_lines(compact(font).value(), "AVf1") == all_lines(font, "AVf1")), seed);
  }
  BOOST_TEST(compared > share_of(150));
}

BOOST_AUTO_TEST_CASE(many_threads_cut_subsets_from_one_index) {
  Choices choices(3);
  const FontResource font = kerned_font(choices);
  const std::string expected = encoded(cut(font, {.text = "abcdef"}).value());
  const Metrics shared = Metrics::decode(encoded(font)).value();
  std::array<std::string, 4> given;
  std::vector<std::jthread> threads;
  threads.emplace_back([&] { static_cast<void>(shared.fields()); });
  for (std::string& bytes : given)
    threads.emplace_back([&] { bytes = encoded(subset(shared, {.text = "abcdef"}).value()); });
  threads.clear();
  for (const std::string& bytes : given) BOOST_TEST((bytes == expected));
}

BOOST_AUTO_TEST_CASE(classes_that_would_make_a_huge_matrix_are_refused) {
  FontBuilder builder("Huge");
  ModeBuilder mode = builder.add_mode();
  SubsetOptions all;
  for (std::uint32_t i = 0; i < 4100; ++i) {
    all.glyphs.push_back("g" + std::to_string(i));
    mode.add_glyph(all.glyphs.back(), 1).edit_kerning_classes().set_forward(i).set_backward(i);
  }
  auto adjustment = mode.edit().edit_adjustment_tables().add().edit_adjustments().add();
  adjustment.set_name("A//B").edit_class_kerning().set_backward_count(1).edit_x().push_back(1);
  const FontResource font = builder.finish().value();
  BOOST_TEST((cut(font, all).error().kind == ErrorKind::limit));
  BOOST_TEST(same_meaning(compact(font).value(), font));
}

BOOST_AUTO_TEST_SUITE_END()
