#include <boost/test/unit_test.hpp>
#include <sstream>

#include "fontwire/fontwire.hpp"
#include "support/files.hpp"
#include "support/fonts/sample_font.hpp"
#include "support/random_value.hpp"

BOOST_AUTO_TEST_SUITE(matching)

using namespace fontwire;
using namespace support;

template <class Edit>
FontResource edited(Edit edit) {
  FontResource font = sample_font();
  edit(font, font.edit_description(), font.edit_modes()[0]);
  return font;
}

BOOST_AUTO_TEST_CASE(meaning_ignores_spelling_and_nothing_else) {
  BOOST_TEST(
      same_meaning(sample_font(), edited([](auto& font, auto description, auto mode) {
                     font.set_name("UNREGISTERED::fontwire//Fonts::Sample").edit_properties();
                     description.set_family(Text(StringType::ia5, "Sample"));
                     mode.edit_glyphs()[0]
                         .set_escapement_x({7, 10})
                         .clear_escapement_y()
                         .set_position_x(0)
                         .set_space_adjustment(SpaceAdjustment::letter_space);
                   })));
  BOOST_TEST(!same_meaning(sample_font(), edited([](auto&, auto description, auto) {
                             description.set_family("sample");
                           })));
  BOOST_TEST(!same_meaning(sample_font(), edited([](auto&, auto description, auto) {
                             description.set_units_per_em(2000);
                           })));
  BOOST_TEST(!same_meaning(
      sample_font(), edited([](auto&, auto description, auto) { description.set_cap_height(0); })));
  BOOST_TEST(!same_meaning(sample_font(), edited([](auto& font, auto, auto) {
                             font.edit_prefixes()[0].set_name("X//Y");
                           })));
}

BOOST_AUTO_TEST_CASE(a_reference_matches_by_meaning) {
  FontReference reference;
  reference.edit_prefixes().add().set_index(9).set_name("UNREGISTERED::fontwire//");
  reference.set_name({9, "Fonts::Sample"});
  reference.edit_description()
      .set_units_per_em(10)
      .set_family(Text(StringType::teletex, "sAMPLE"))
      .set_design_size({254, 72});
  reference.edit_description().edit_design_group();
  reference.edit_description().edit_complement().edit_included_glyphs().push_back("Other//uni0056");
  auto glyph =
      reference.edit_modes().add().set_name("ISO/IEC 9541-1//LEFT-TO-RIGHT").edit_glyphs().add();
  glyph.set_name({9, "Glyphs::A"}).set_escapement_x(7).set_position_y(0);
  BOOST_TEST(match(reference, sample_font()).exact());

  glyph.set_escapement_x(8);
  const Match result = match(reference, sample_font());
  BOOST_REQUIRE(result.differences.size() == 1U);
  BOOST_TEST(result.differences[0].path == "wrmodes.wrmode[0].glyphmetrics.gmetric[0].ex");
  BOOST_TEST((result.differences[0].wanted == "0.8" && result.differences[0].found == "0.7"));
}

BOOST_AUTO_TEST_CASE(case_is_ignored_beyond_ascii_too) {
  FontReference reference;
  reference.edit_description().set_family("ÉCOLE Σ");
  BOOST_TEST(match(reference,
                   edited([](auto&, auto description, auto) { description.set_family("école σ"); }))
                 .exact());
}

BOOST_AUTO_TEST_CASE(substitutes_rank_by_the_most_important_difference_then_by_nearness) {
  const FontResource wanted = edited([](auto&, auto description, auto) {
    description.set_posture(Posture::italic_forward)
        .set_cap_height(700)
        .edit_design_group()
        .set_group(4)
        .set_subgroup(5);
  });
  FontReference reference = reference_to(wanted).value();
  reference.edit_description()
      .set_units_per_em(1000)
      .set_cap_height(700)
      .edit_complement()
      .edit_included_glyphs()
      .push_back("X//V");
  using Edit = void (*)(FontResource&, DescriptionEditor);
  Match before = match(reference, wanted);
  BOOST_TEST(before.exact());
  int rank = 0;
  for (const Edit edit : std::initializer_list<Edit>{
           [](FontResource&, DescriptionEditor d) { d.set_structure(Structure::outline); },
           [](FontResource&, DescriptionEditor d) { d.set_cap_height(701); },
           [](FontResource&, DescriptionEditor d) { d.set_cap_height(600); },
           [](FontResource&, DescriptionEditor d) { d.set_design_size(50); },
           [](FontResource&, DescriptionEditor d) { d.set_design_size(4).set_min_size(4); },
           [](FontResource&, DescriptionEditor d) { d.edit_design_group().set_subgroup(1); },
           [](FontResource&, DescriptionEditor d) { d.edit_design_group().set_group(5); },
           [](FontResource&, DescriptionEditor d) { d.set_width(Width::condensed); },
           [](FontResource&, DescriptionEditor d) { d.set_weight(Weight::light); },
           [](FontResource&, DescriptionEditor d) { d.set_weight(Weight::semi_bold); },
           [](FontResource&, DescriptionEditor d) { d.set_posture(Posture::oblique_forward); },
           [](FontResource&, DescriptionEditor d) { d.set_posture(Posture::upright); },
           [](FontResource&, DescriptionEditor d) {
             d.set_nominal_mode({standard, "TOP-TO-BOTTOM"});
           },
           [](FontResource&f, DescriptionEditor) { f.edit_modes()[0].edit_glyphs().erase(1); },
           [](FontResource&, DescriptionEditor d) { d.set_family("Other"); },
           [](FontResource&f, DescriptionEditor) { f.set_name("X//Other"); }}) {
    FontResource font = wanted;
    edit(font, font.edit_description());
    const Match next = match(reference, font);
    BOOST_TEST((before < next && next.differences.size() == 1), "edit " << rank);
    ++rank;
    before = next;
  }
}

BOOST_AUTO_TEST_CASE(only_as_much_is_read_as_the_reference_asks_about) {
  FontResource font = sample_font();
  for (int i = 0; i < 3; ++i) font.edit_shapes().add().set_octet_aligned(std::string(1000, 'x'));
  const std::string bytes = encoded(font);
  const auto bytes_read = [&](const FontReference& reference) {
    std::istringstream in(bytes);
    match(reference, [&](PushDecoder& decoder) { return feed(in, decoder); }).value();
    return static_cast<std::size_t>(in.tellg());
  };
  FontReference reference = reference_to(font).value();
  BOOST_TEST(bytes.substr(bytes_read(reference), 1) == hex("A3"));  // The modes start here.
  reference.edit_modes().add().set_name("X//M");
  BOOST_TEST(bytes_read(reference) == bytes.size() - 2 * 1008);
  reference.edit_properties().add().set_name("X//P").edit_value().set_boolean(true);
  BOOST_TEST(bytes_read(reference) == bytes.size());
}

BOOST_AUTO_TEST_CASE(what_is_kept_of_a_font_counts_against_max_memory) {
  FontResource font = sample_font();
  for (int i = 0; i < 100; ++i)
    font.edit_modes()[0].edit_glyphs().push_back(font.modes()[0].glyphs()[1]);
  FontReference reference;
  const auto read = [&] {
    return match(reference, encoded(font), {.limits = {.max_memory = 20000}});
  };
  auto wanted = reference.edit_modes().add().edit_glyphs();
  BOOST_TEST(!!read());
  wanted.add().set_name("UNREGISTERED//A");
  BOOST_TEST(!!read());
  wanted.add().set_name("UNREGISTERED//V");
  BOOST_TEST((read().error().kind == ErrorKind::limit));
}

BOOST_AUTO_TEST_CASE(reading_part_of_a_font_ranks_it_as_reading_all_does) {
  for (std::uint64_t seed = 0; seed < 150; ++seed) {
    Choices choices(seed);
    FontResource font = random_value<FontResource>(choices, {.budget = 150});
    font.clear_shapes();
    const std::string bytes = encoded(font);
    const auto itself = decode<FontReference>(bytes).value();
    for (const FontReference& reference :
         {itself, random_value<FontReference>(choices, {.budget = 30})}) {
      const Match partly = match(reference, bytes).value();
      BOOST_TEST((partly.distance == match(reference, font).distance), "seed " << seed);
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
