#include <boost/test/unit_test.hpp>

#include "fontwire/fontwire.hpp"
#include "support/effort.hpp"
#include "support/files.hpp"
#include "support/fonts/kerned_font.hpp"
#include "support/fonts/sample_font.hpp"
#include "support/transport/parts.hpp"

BOOST_AUTO_TEST_SUITE(compacting)

using namespace fontwire;
using namespace support;

BOOST_AUTO_TEST_CASE(a_compact_font_measures_the_same_and_is_never_larger) {
  std::size_t with_fewer_pairs = 0;
  for (std::uint64_t seed = 0; seed < share_of(60); ++seed) {
    BOOST_TEST_INFO_SCOPE("seed " << seed);
    Choices choices(seed);
    const FontResource font = kerned_font(choices);
    const FontResource smaller = compact(font).value();
    BOOST_TEST(findings(smaller) == "");
    BOOST_TEST(encoded(smaller).size() < encoded(font).size());
    BOOST_TEST(encoded(compact(smaller).value()).size() <= encoded(smaller).size());
    BOOST_TEST((all_lines(smaller, kerned_letters) == all_lines(font, kerned_letters)));
    BOOST_TEST(changes(font, smaller) == "");
    const auto pairs = [](const FontResource& of) {
      return count_glyphs(of.modes()[0].glyphs()).kerning_pairs;
    };
    with_fewer_pairs += pairs(smaller) < pairs(font) / 2 ? 1U : 0U;
  }
  BOOST_TEST(with_fewer_pairs > share_of(15));
}

BOOST_AUTO_TEST_CASE(pairs_become_classes_with_their_exceptions) {
  FontBuilder builder("Accents");
  ModeBuilder mode = builder.add_mode();
  const auto name = [](const char* letter, int i) { return letter + std::to_string(i); };
  for (int i = 0; i < 10; ++i) {
    mode.add_glyph(name("A", i), 700);
    mode.add_glyph(name("V", i), 700);
    for (int k = 0; k < 10; ++k) {
      if (i != 3 || k != 4) mode.add_kerning(name("A", i), name("V", k), i + k == 18 ? -7 : -90);
    }
  }
  const FontResource smaller = compact(builder.finish().value()).value();
  BOOST_TEST(count_glyphs(smaller.modes()[0].glyphs()).kerning_pairs <= 2U);
  const auto advance = [&](const std::vector<std::string>& names) {
    return Metrics::of(smaller)->measure_glyphs(names)->advance().x * 1000;
  };
  BOOST_TEST(advance({"A0", "V1"}) == 1310);
  BOOST_TEST(advance({"A3", "V4"}) == 1400);
  BOOST_TEST(advance({"A9", "V9"}) == 1393);
  BOOST_TEST(advance({"V0", "A0"}) == 1400);
}

BOOST_AUTO_TEST_CASE(defaults_go_and_expected_fields_stay) {
  FontResource font = sample_font();
  for (GlyphEditor glyph : font.edit_modes()[0].edit_glyphs()) {
    glyph.set_position_y(0).set_space_adjustment(SpaceAdjustment::letter_space);
    glyph.set_name(NameTable(font).to_string(glyph.name())).set_escapement_x({500, 2000});
  }
  font.edit_modes()[0].set_spacing(Spacing::monospace);
  const FontResource smaller = compact(font).value();
  const Glyph glyph = smaller.modes()[0].glyphs()[0];
  BOOST_TEST((!glyph.position_y() && !glyph.space_adjustment() && glyph.name().prefix()));
  BOOST_TEST((glyph.escapement_x() == RelRational(250) && glyph.escapement_y() == RelRational(0)));
  BOOST_TEST(same_meaning(font, smaller));
}

BOOST_AUTO_TEST_CASE(a_prefix_that_a_shape_may_use_stays) {
  FontResource font = sample_font();
  font.edit_prefixes().add().set_index(9).set_name("UNREGISTERED::other//Shapes");
  const FontResource without_shapes = compact(font).value();
  BOOST_TEST(without_shapes.prefixes().size() < font.prefixes().size());
  font.edit_shapes().add().set_indirect_reference(1).set_octet_aligned(std::string("x"));
  const FontResource with_shapes = compact(font).value();
  BOOST_TEST(with_shapes.prefixes().size() == font.prefixes().size());
}

// A search would find that one class is enough, but only after listing a million pairs.
BOOST_AUTO_TEST_CASE(classes_that_imply_far_more_than_their_size_are_left_alone) {
  FontBuilder builder("Dense");
  ModeBuilder mode = builder.add_mode();
  for (std::uint32_t i = 0; i < 1000; ++i)
    mode.add_glyph("g" + std::to_string(i), 1).edit_kerning_classes().set_forward(i % 2);
  auto adjustment = mode.edit().edit_adjustment_tables().add().edit_adjustments().add();
  auto classes = adjustment.set_name("A//B").edit_class_kerning();
  classes.set_forward_count(2).set_backward_count(1).edit_x().push_back(1);
  classes.edit_x().push_back(1);
  const FontResource smaller = compact(builder.finish().value()).value();
  BOOST_TEST(smaller.modes()[0].glyphs()[1].kerning_classes().value().forward() == 1U);
}

BOOST_AUTO_TEST_SUITE_END()
