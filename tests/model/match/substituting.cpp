#include <boost/test/unit_test.hpp>

#include "fontwire/fontwire.hpp"
#include "support/files.hpp"
#include "support/fonts/sample_font.hpp"
#include "support/fonts/second_edition.hpp"

BOOST_AUTO_TEST_SUITE(substituting)

using namespace fontwire;
using namespace support;

FontResource font_of(const char* name, int e, int z, std::uint32_t units = 1000) {
  FontBuilder builder(name, units);
  ModeBuilder mode = builder.add_mode();
  mode.add_glyph("uni0065", e);
  mode.add_glyph("z", z);
  return builder.finish().value();
}

struct Wanting {
  FontResource wanted = font_of("Wanted", 500, 500);

  [[nodiscard]] Substitute near(const FontResource& font) const {
    const FontReference reference = reference_with_widths(Metrics::of(wanted).value()).value();
    const std::string bytes = encoded(font);
    Substitute found = as_substitute(reference, font);
    BOOST_TEST((as_substitute(reference, bytes)->distance == found.distance));
    return found;
  }
};

BOOST_FIXTURE_TEST_CASE(the_nearest_widths_win_and_common_letters_count_most, Wanting) {
  BOOST_TEST((near(wanted).exact() && near(wanted).line_ratio == 1));
  const Substitute same = near(font_of("Same", 1024, 1024, 2048));
  BOOST_TEST(same.differences.size() == 2U);  // the name and the family
  BOOST_TEST((same.distance[9] == 0 && same.line_ratio == 1));
  BOOST_TEST((same < near(font_of("Z", 500, 900))));
  BOOST_TEST((near(font_of("Z", 500, 900)) < near(font_of("E", 510, 500))));
  BOOST_TEST(near(font_of("Wide", 550, 550)).line_ratio.value() == 1.1,
             boost::test_tools::tolerance(1e-9));
  BOOST_TEST(!as_substitute(reference_to(wanted).value(), wanted).line_ratio);
}

BOOST_FIXTURE_TEST_CASE(only_the_style_outweighs_the_widths, Wanting) {
  wanted.edit_description().set_posture(Posture::oblique_forward).edit_design_group().set_group(5);
  FontResource wider = font_of("Wider", 510, 500);
  wider.edit_description().set_posture(Posture::oblique_forward).edit_design_group().set_group(5);
  FontResource same = font_of("Same", 500, 500);
  DescriptionEditor description = same.edit_description();
  description.set_posture(Posture::italic_forward).set_width(Width::condensed).set_design_size(9);
  description.set_weight(Weight::not_applicable).clear_nominal_mode();
  BOOST_TEST((near(same) < near(wider)));
  description.set_weight(Weight::bold);
  BOOST_TEST((near(wider) < near(same)));
  description.set_weight(Weight::medium).set_posture(Posture::upright);
  BOOST_TEST((near(wider) < near(same)));
  description.set_posture(Posture::oblique_forward).set_min_size(5);
  BOOST_TEST((near(wider) < near(same)));
}

BOOST_AUTO_TEST_CASE(exclusions_count) {
  FontResource font = sample_font();
  GlyphComplementEditor has = font.edit_description().edit_complement();
  const auto is_exact = [&](auto state) {
    FontReference reference;
    state(reference.edit_description().edit_complement());
    const std::string bytes = encoded(font);
    const bool exact = match(reference, font).exact();
    BOOST_TEST(match(reference, bytes)->exact() == exact);
    return exact;
  };
  const char* a = "UNREGISTERED::fontwire//Glyphs::A";
  const auto wants_a = [&](auto wants) { wants.edit_included_glyphs().push_back(a); };
  const auto rejects_a = [&](auto wants) { wants.edit_excluded_glyphs().push_back(a); };
  const auto wants_set = [](auto wants) { wants.edit_included_collections().push_back("X//Set"); };
  BOOST_TEST((is_exact(wants_a) && !is_exact(rejects_a) && !is_exact(wants_set)));
  has.edit_excluded_glyphs().push_back(a);
  has.edit_included_collections().push_back("X//Set");
  BOOST_TEST((!is_exact(wants_a) && is_exact(rejects_a) && is_exact(wants_set)));
  BOOST_TEST(is_exact([&](auto wants) {
    wants_a(wants);
    rejects_a(wants);
  }));
  has.edit_excluded_collections().push_back("X//Set");
  BOOST_TEST(!is_exact(wants_set));
}

BOOST_AUTO_TEST_CASE(an_absent_field_equals_its_default) {
  FontReference reference;
  ReferenceModeEditor mode = reference.edit_modes().add().set_name("ISO/IEC 9541-1//LEFT-TO-RIGHT");
  mode.set_min_anamorphic_scale(1).set_max_anamorphic_scale({2, 2}).set_design_word_addition(0);
  BOOST_TEST(match(reference, sample_font()).exact());
  mode.set_max_anamorphic_scale(2);
  BOOST_TEST(!match(reference, sample_font()).exact());
}

BOOST_AUTO_TEST_CASE(an_organisation_has_three_spellings) {
  const auto named = [](const std::string& owner) {
    FontReference reference;
    reference.set_name(owner + "//Fonts::Garamond");
    return reference;
  };
  for (const char* owner : {"ICD0010/1234", "ICD0010::1234", "1.3.10.1234"}) {
    FontResource font = sample_font();
    font.set_name(owner + std::string("//Fonts::Garamond"));
    for (const char* same : {"ICD0010/1234", "ICD0010::1234", "1.3.10.1234"}) {
      const FontReference reference = named(same);
      BOOST_TEST((match(reference, font).exact() &&
                  NameTable(font).same(font.name(), reference.name().value())));
    }
    for (const char* other : {"ICD0010/1235", "ICD0011/1234", "ICD0010", "X::ICD0010/1234"})
      BOOST_TEST(!match(named(other), font).exact());
  }
}

BOOST_FIXTURE_TEST_CASE(widths_can_rank_without_deciding_what_is_exact, Wanting) {
  Substitute wider = near(font_of("Wanted", 600, 500));
  BOOST_TEST_REQUIRE(wider.differences.size() == 1U);
  BOOST_TEST((wider.differences[0].subject == Difference::Subject::width));
  wider.judge_by_description();
  BOOST_TEST((wider.exact() && near(wanted) < wider));

  Substitute other = near(sample_font());  // It has neither e nor z.
  other.judge_by_description();
  const auto count = [&](Difference::Subject subject) {
    return std::ranges::count(other.differences, subject, &Difference::subject);
  };
  BOOST_TEST(
      (count(Difference::Subject::font) == 2 && count(Difference::Subject::missing_glyph) == 2));
}

BOOST_AUTO_TEST_CASE(the_nearer_fill_ratio_and_stem_width_win) {
  const auto filled = [](std::initializer_list<std::pair<const char*, int>> ratios) {
    FontResource font = support::sample_font();
    support::add_fill_ratios(font.edit_description().edit_properties(), ratios);
    return font;
  };
  FontReference wanted;
  wanted.edit_prefixes().add().set_index(support::standard).set_name("ISO/IEC 9541-1//");
  support::add_fill_ratios(wanted.edit_description().edit_properties(), {{"A", 200}});
  const auto rank = [&](const FontResource& font) { return as_substitute(wanted, font); };
  BOOST_TEST(rank(filled({{"i", 90}, {"A", 200}})).exact());
  BOOST_TEST((rank(filled({{"A", 210}})) < rank(filled({{"A", 180}}))));
  BOOST_TEST((rank(filled({{"A", 900}})) < rank(filled({{"V", 200}}))));
  BOOST_TEST(rank(filled({{"A", 210}})).differences.at(0).found == "the fill ratio 210 for A");

  const auto stemmed = [](std::optional<RelRational> width) {
    FontResource font = support::sample_font();
    if (width) font.edit_description().set_cap_stem_width(*width);
    return font;
  };
  wanted = {};
  wanted.edit_description().set_cap_stem_width({1, 10});
  BOOST_TEST(rank(stemmed(100)).exact());
  BOOST_TEST((rank(stemmed(110)) < rank(stemmed(80))));
  BOOST_TEST((rank(stemmed(250)) < rank(stemmed({}))));
}

BOOST_AUTO_TEST_CASE(a_font_with_two_glyphs_for_a_character_matches_itself) {
  FontResource font = support::sample_font();
  font.edit_modes()[0].edit_glyphs()[1].set_name({support::glyphs, "uni0041"});
  const FontReference itself = decode<FontReference>(encode(font).value()).value();
  BOOST_TEST(match(itself, font).exact());
}

BOOST_AUTO_TEST_SUITE_END()
