#include <boost/test/unit_test.hpp>

#include "fontwire/fontwire.hpp"
#include "support/files.hpp"
#include "support/fonts/sample_font.hpp"

BOOST_AUTO_TEST_SUITE(building)

using namespace fontwire;
using namespace support;

BOOST_AUTO_TEST_CASE(averages_extents_and_counts_are_derived) {
  const FontResource font = sample_font();
  const Mode mode = font.modes()[0];
  BOOST_TEST(Fraction(mode.average_advance_x(), 1000) == Fraction(428333, 1000000));  // 2570 / 6
  BOOST_TEST(mode.average_capital_advance_x() == RelRational(650));
  BOOST_TEST(mode.average_lowercase_advance_x() == RelRational(275));
  BOOST_TEST(mode.tabular_advance_x() == RelRational(0));
  const MaxExtents box = mode.max_extents();
  BOOST_TEST((box.min_x() == 5 && box.min_y() == -10 && box.max_x() == 690 && box.max_y() == 690));
  BOOST_TEST((mode.min_line_spacing()->left() == 690 && mode.min_line_spacing()->right() == 10));
  BOOST_TEST((mode.spacing() == Spacing::proportional));
  BOOST_TEST(font.description().complement().glyph_count().value() == 6U);
  BOOST_TEST(font.description().complement().included_glyphs().size() == 6U);
  BOOST_TEST(check(font).findings.empty());
}

BOOST_AUTO_TEST_CASE(without_lower_case_the_capitals_stand_in) {
  FontBuilder builder("Capitals");
  builder.description().set_cap_height(700);
  ModeBuilder mode = builder.add_mode(Direction::top_to_bottom);
  for (const char* name : {"A", "zero", "uni0031"})
    mode.add_glyph(name, 900, {-400, -800, 450, -50});
  const FontResource font = builder.finish().value();
  const Mode built = font.modes()[0];
  BOOST_TEST(built.glyphs()[0].escapement_y().value() == RelRational(-900));
  BOOST_TEST((built.average_lowercase_advance_y() == 900 && built.tabular_advance_y() == -900));
  BOOST_TEST((built.spacing() == Spacing::monospace && built.direction() == 270));
  BOOST_TEST((built.min_line_spacing()->left() == 450 && built.min_line_spacing()->right() == 400));
  BOOST_TEST(font.description().x_height().value_or(0) == RelRational(700));
}

// Each glyph is as high as it is wide.
FontResource font_of(std::initializer_list<std::pair<const char*, int>> glyphs) {
  FontBuilder builder("Letters");
  builder.description().set_cap_height(700);
  ModeBuilder mode = builder.add_mode();
  for (const auto& [name, size] : glyphs) mode.add_glyph(name, size, {0, 0, size, size});
  return builder.finish().value();
}

BOOST_AUTO_TEST_CASE(lower_case_is_not_only_latin) {
  // Α, α and π; then the same with a Latin pair, which decides.
  const FontResource greek = font_of({{"uni0391", 700}, {"uni03B1", 500}, {"uni03C0", 480}});
  BOOST_TEST(greek.modes()[0].average_capital_advance_x() == RelRational(700));
  BOOST_TEST(greek.modes()[0].average_lowercase_advance_x() == RelRational(490));
  BOOST_TEST(greek.description().x_height().value() == RelRational(480));
  const FontResource both = font_of({{"uni03B1", 500}, {"uni03C0", 480}, {"A", 600}, {"x", 400}});
  BOOST_TEST(both.modes()[0].average_lowercase_advance_x() == RelRational(400));
  BOOST_TEST(both.description().x_height().value() == RelRational(400));
}

BOOST_AUTO_TEST_CASE(no_height_is_invented) {
  const FontResource unknown = font_of({{"space", 250}, {"cid89", 500}});
  const FontResource rising = font_of({{"A", 700}, {"uni0431", 720}});  // б
  BOOST_TEST((!unknown.description().x_height() && !rising.description().x_height()));
  const FontResource caseless = font_of({{"uni4E00", 1000}});
  BOOST_TEST(caseless.modes()[0].average_lowercase_advance_x() == RelRational(0));
}

BOOST_AUTO_TEST_CASE(illegal_names_are_escaped_and_shown_as_they_were) {
  FontBuilder builder("My Font");
  ModeBuilder mode = builder.add_mode();
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"f.alt", "Glyphs::f.alt"},
      {"a-5F", "Glyphs::a-5F"},
      {"f_f-i", "EscapedGlyphs::f-5Ff-2Di"},
      {"0", "EscapedGlyphs::-30"},
      {"007", "EscapedGlyphs::-3007"},
      {"é", "EscapedGlyphs::-C3-A9"}};
  for (const auto& entry : cases) mode.add_glyph(entry.first, 500);
  const FontResource font = builder.finish().value();
  const NameTable names(font);
  for (std::size_t i = 0; i < cases.size(); ++i) {
    BOOST_TEST(names.to_string(font.modes()[0].glyphs()[i].name()) ==
               "UNREGISTERED::fontwire//" + cases[i].second);
    BOOST_TEST(names.short_name(font.modes()[0].glyphs()[i].name()) == cases[i].first);
  }
  BOOST_TEST(names.short_name(font.name()) == "My Font");
  BOOST_TEST(check(font).findings.empty());
}

BOOST_AUTO_TEST_CASE(above_4096_glyphs_the_complement_is_a_collection) {
  for (const std::size_t count : {4096U, 4097U}) {
    FontBuilder builder("Large");
    ModeBuilder mode = builder.add_mode();
    for (std::size_t i = 0; i < count; ++i) mode.add_glyph("g" + std::to_string(i), 500);
    const FontResource font = builder.finish().value();
    const GlyphComplement complement = font.description().complement();
    BOOST_TEST(complement.included_glyphs().size() == (count == 4096 ? count : 0));
    BOOST_TEST(complement.included_collections().size() == count - 4096);
  }
}

BOOST_AUTO_TEST_CASE(a_mistake_is_reported_by_finish) {
  const auto mistake = [](auto make) {
    FontBuilder builder("Font");
    ModeBuilder mode = builder.add_mode();
    mode.add_glyph("A", 500);
    make(builder, mode);
    return to_string(builder.finish().error());
  };
  BOOST_TEST(mistake([](auto&, auto& mode) { mode.add_glyph("A", 1); }) ==
             "the glyph 'A' is added twice");
  BOOST_TEST(
      mistake([](auto&, auto& mode) { mode.add_kerning("B", "A", 1); }) ==
      "the glyph 'B' has not been added; add a glyph before its characters, pairs and ligatures");
  BOOST_TEST(mistake([](auto&, auto& mode) {
               mode.add_glyph(std::string(93, 'x'), 1);
             }).ends_with("too long for a structured name"));
  BOOST_TEST(mistake([](auto&, auto& mode) {
               mode.add_glyph("B", {1, 0});
             }).ends_with("0 is outside 1..2147483647"));
  BOOST_TEST(mistake([](auto& builder, auto&) { builder.add_mode(); }) ==
             "the font already has a mode in this direction");
  BOOST_TEST(mistake([](auto& builder, auto&) {
               builder.description().set_units_per_em(0);
             }).ends_with("must not be 0"));
  BOOST_TEST(!FontBuilder("Empty").finish());
}

BOOST_AUTO_TEST_SUITE_END()
