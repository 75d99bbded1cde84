#include <boost/test/unit_test.hpp>

#include "support/effort.hpp"
#include "support/files.hpp"
#include "support/fonts/kerned_font.hpp"
#include "support/fonts/sample_font.hpp"
#include "support/transport/parts.hpp"

BOOST_AUTO_TEST_SUITE(editing)

using namespace fontwire;
using namespace support;

Fraction units_of(const FontResource& font, const char* text) {
  return Metrics::of(font)->measure(text)->advance().x * 1000;
}

BOOST_AUTO_TEST_CASE(a_glyph_goes_with_its_pairs_ligatures_and_place_in_the_totals) {
  FontResource font = sample_font();
  const Glyph kept = font.modes()[0].glyphs()[0];
  remove_glyphs(font, {"V", "fi"}).value();
  BOOST_TEST(glyph_names(font) == "A f i space ");
  BOOST_TEST(findings(font) == "");
  BOOST_TEST(!kept.kerning_table());
  BOOST_TEST(units_of(font, "fi") == 550);
  BOOST_TEST(font.description().complement().included_glyphs().size() == 4U);
  BOOST_TEST(font.modes()[0].max_extents().min_y() == 0);
}

BOOST_AUTO_TEST_CASE(the_other_glyphs_measure_as_before) {
  for (std::uint64_t seed = 0; seed < share_of(40); ++seed) {
    BOOST_TEST_INFO_SCOPE("seed " << seed);
    Choices choices(seed);
    const FontResource font = kerned_font(choices);
    FontResource edited = font;
    remove_glyphs(edited, {"g", "h", "i", "j", "k", "l", "spare"}).value();
    BOOST_TEST(findings(edited) == "");
    BOOST_TEST((all_lines(edited, "abcdef") == all_lines(font, "abcdef")));

    edited = font;
    rename_glyph(edited, "b", "new_b").value();
    BOOST_TEST(findings(edited) == "");
    rename_glyph(edited, "new_b", "b").value();
    BOOST_TEST(changes(font, edited) == "");
  }
}

BOOST_AUTO_TEST_CASE(a_renamed_glyph_keeps_its_character_pairs_and_ligatures) {
  FontResource font = sample_font();
  rename_glyph(font, "V", "UNREGISTERED::Acme//Glyphs::vee").value();
  rename_glyph(font, "fi", "f_i").value();
  rename_glyph(font, "i", "j").value();
  BOOST_TEST(glyph_names(font) == "A vee f j f_i space ");
  BOOST_TEST(findings(font) == "");
  BOOST_TEST(units_of(font, "AVfi") == 700 - 100 + 600 + 520);
  BOOST_TEST(!Metrics::of(font)->glyph_for('j'));
}

BOOST_AUTO_TEST_CASE(an_added_glyph_is_counted_and_can_be_kerned) {
  FontResource font = sample_font();
  GlyphEditor euro =
      add_glyph(font, {"Euro", 900, {-30, 0, 880, 700}, std::vector<char32_t>{0x20AC}}).value();
  euro.edit_kerning()
      .add()
      .set_name("ISO/IEC 9541-1//KERN")
      .edit_pairs_x()
      .add()
      .set_successor(font.modes()[0].glyphs()[0].name())
      .set_amount(-15);
  add_glyph(font, {"B", 650}).value();
  BOOST_TEST(findings(font) == "");
  BOOST_TEST(units_of(font, "€AB") == 900 - 15 + 700 + 650);
  BOOST_TEST(font.modes()[0].max_extents().min_x() == -30);
  BOOST_TEST(font.description().complement().included_glyphs().size() == 8U);

  Choices choices(0);
  FontResource two_modes = kerned_font(choices);
  add_glyph(two_modes, {.name = "Z", .advance = 10, .mode = "top-to-bottom"}).value();
  const Metrics metrics = Metrics::of(two_modes).value();
  BOOST_TEST(!metrics.glyph("Z"));
  BOOST_TEST(metrics.mode("TOP-TO-BOTTOM")->glyph("Z")->advance().y == Fraction(-1, 100));
}

BOOST_AUTO_TEST_CASE(a_collection_stays_and_the_edits_are_listed_beside_it) {
  FontResource font = sample_font();
  GlyphComplementEditor complement = font.edit_description().edit_complement();
  complement.clear_included_glyphs().edit_included_collections().push_back("A//Latin");
  derive_totals(font).value();
  remove_glyphs(font, {"space"}).value();
  rename_glyph(font, "V", "W").value();
  BOOST_TEST(complement.included_collections().size() == 1U);
  BOOST_TEST(complement.excluded_glyphs().size() == 2U);
  BOOST_TEST(NameTable(font).short_name(complement.included_glyphs()[0]) == "W");
  add_glyph(font, {"space", 200}).value();
  BOOST_TEST(complement.excluded_glyphs().size() == 1U);
  BOOST_TEST(findings(font) == "");
}

BOOST_AUTO_TEST_CASE(totals_are_derived_again_after_other_edits) {
  FontResource font = sample_font();
  auto all = font.edit_modes()[0].edit_glyphs();
  all.erase(5);
  for (GlyphEditor glyph : all) glyph.set_escapement_x(600).edit_extents().set_max_y(999);
  BOOST_TEST(!check(font).findings.empty());
  derive_totals(font).value();
  BOOST_TEST(findings(font) == "");
  BOOST_TEST(font.description().complement().included_glyphs().size() == 5U);
  BOOST_TEST(font.modes()[0].average_advance_x() == 600);
  font.edit_modes()[0].edit_glyphs()[0].set_escapement_x(900);
  derive_totals(font).value();
  BOOST_TEST(font.modes()[0].average_advance_x() == 600);
}

BOOST_AUTO_TEST_CASE(a_refused_edit_changes_nothing) {
  FontResource font = sample_font();
  const std::string before = encoded(font);
  const auto kind = [](const auto& result) { return result.error().kind; };
  using enum ErrorKind;
  BOOST_TEST((kind(remove_glyphs(font, {"A", "B"})) == not_found));
  BOOST_TEST((kind(remove_glyphs(font, {"A", "V", "f", "i", "fi", "space"})) == unsupported));
  BOOST_TEST((kind(rename_glyph(font, "B", "C")) == not_found));
  BOOST_TEST((kind(rename_glyph(font, "A", "V")) == malformed));
  BOOST_TEST((kind(rename_glyph(font, "A", "")) == unsupported));
  BOOST_TEST((kind(rename_glyph(font, "A", "Owner//a b")) == malformed));
  BOOST_TEST((kind(add_glyph(font, {"A", 1})) == malformed));
  BOOST_TEST((kind(add_glyph(font, {"B_", {1, 0}})) == out_of_range));
  BOOST_TEST((kind(add_glyph(font, {"B", 1, {}, std::vector<char32_t>{0xD800}})) == out_of_range));
  BOOST_TEST((kind(add_glyph(font, {.name = "B", .mode = "up"})) == not_found));
  BOOST_TEST((encoded(font) == before));
}

BOOST_AUTO_TEST_SUITE_END()
