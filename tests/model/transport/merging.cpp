#include <boost/test/unit_test.hpp>

#include "fontwire/fontwire.hpp"
#include "support/effort.hpp"
#include "support/files.hpp"
#include "support/fonts/kerned_font.hpp"
#include "support/fonts/sample_font.hpp"
#include "support/transport/parts.hpp"

BOOST_AUTO_TEST_SUITE(merging)

using namespace fontwire;
using namespace support;

BOOST_AUTO_TEST_CASE(a_later_part_has_only_what_the_receiver_lacks) {
  const FontResource font = sample_font();
  const FontResource had = cut(font, {.text = "Af "}).value();
  BOOST_TEST(glyph_names(cut_after(font, had, "AV")) == "A V ");
  BOOST_TEST(glyph_names(cut_after(font, had, "i")) == "f i fi ");
  BOOST_TEST(glyph_names(cut_after(font, had, "f")) == "A ");

  FontResource more = font;
  auto pairs = more.edit_modes()[0].edit_glyphs()[0].edit_kerning()[0].edit_pairs_x();
  pairs.add().set_successor({glyphs, "A"}).set_amount(5);
  const FontResource part = cut_after(more, cut(more, {.text = "A"}).value(), "V");
  BOOST_TEST(count_glyphs(part.modes()[0].glyphs()).kerning_pairs == 1U);
}

BOOST_AUTO_TEST_CASE(merged_parts_are_one_subset_of_the_union) {
  for (std::uint64_t seed = 0; seed < share_of(150); ++seed) {
    BOOST_TEST_INFO_SCOPE("seed " << seed);
    Choices choices(seed);
    const FontResource font = kerned_font(choices);
    const auto as_sent = [&](const FontResource& part) {
      BOOST_TEST(findings(part) == "");
      return decode(der(choices.one_in(2) ? compact(part).value() : part)).value();
    };
    std::string letters = some_letters(choices);
    const FontResource first = as_sent(cut(font, {.text = letters}).value());
    std::string more = some_letters(choices);
    const FontResource second = as_sent(cut_after(font, first, more));
    letters += more;
    const FontResource both = merge({first, second}).value();
    more = some_letters(choices).substr(0, 1);
    const FontResource third = as_sent(cut_after(font, both, more));
    letters += more;

    const FontResource all = merge({third, first, second}).value();
    BOOST_TEST(findings(all) == "");
    BOOST_TEST((all_lines(all, letters) == all_lines(font, letters)));
    BOOST_TEST(changes(all, cut(font, {.text = letters}).value()) == "");
    BOOST_TEST(changes(all, merge({both, third}).value()) == "");
  }
}

BOOST_AUTO_TEST_CASE(parts_need_not_number_their_prefixes_alike) {
  const FontResource font = sample_font();
  const FontResource first = cut(font, {.text = "A"}).value();
  FontResource second = cut(font, {.text = "f"}).value();
  second.edit_prefixes().add().set_index(9).set_name("UNREGISTERED::fontwire//Glyphs");
  second.edit_modes()[0].edit_glyphs()[0].set_name({9, "f"});
  second.edit_description().edit_complement().edit_included_glyphs()[0].set_prefix(9);
  for (NamePrefixEditor prefix : second.edit_prefixes()) {
    if (prefix.index() == glyphs) prefix.set_name("UNREGISTERED::other//Glyphs");
  }
  BOOST_TEST(changes(merge({first, second}).value(), cut(font, {.text = "Af"}).value()) == "");
}

BOOST_AUTO_TEST_CASE(parts_that_do_not_belong_together_are_refused_with_the_field) {
  const FontResource font = sample_font();
  const FontResource first = cut(font, {.text = "AVfi"}).value();
  const auto refusal = [&](auto change) {
    FontResource second = first;
    change(second, second.edit_modes()[0].edit_glyphs());
    const Result<FontResource> merged = merge({first, second});
    return merged ? "merged" : merged.error().path;
  };
  using Glyphs = ListEditor<GlyphEditor>;
  BOOST_TEST(refusal([](FontResource&, Glyphs) {}) == "merged");
  BOOST_TEST(refusal([](FontResource& part, Glyphs) { part.set_name("A//B"); }) == "fontname");
  BOOST_TEST(refusal([](FontResource& part, Glyphs) {
               part.edit_description().set_weight(Weight::bold);
             }) == "fontdescription.weight");
  BOOST_TEST(refusal([](FontResource& part, Glyphs) {
               part.edit_modes()[0].set_average_advance_x(1);
             }) == "LEFT-TO-RIGHT: avgescx");
  BOOST_TEST(refusal([](FontResource&, Glyphs all) { all[1].set_escapement_x(1); }) ==
             "LEFT-TO-RIGHT: V: ex");
  BOOST_TEST(refusal([](FontResource&, Glyphs all) {
               all[0].edit_kerning()[0].edit_pairs_x()[0].set_amount(-99);
             }) == "LEFT-TO-RIGHT: A: KERN before V");
  BOOST_TEST(refusal([](FontResource&, Glyphs all) {
               all[2].edit_ligatures()[0].set_name({glyphs, "A"});
             }) == "LEFT-TO-RIGHT: f: lgs.lg[i].lgn");
  BOOST_TEST(refusal([](FontResource&, Glyphs all) { all.push_back(all[0]); }) ==
             "wrmodes.wrmode[0].glyphmetrics.gmetric[5]");
  BOOST_TEST((merge({}).error().kind == ErrorKind::usage));

  const FontResource other = sample_font("Other");
  BOOST_TEST(cut(font, {.text = "A", .after = *Metrics::of(other)}).error().path == "fontname");
  FontResource older = first;
  older.edit_modes()[0].edit_glyphs()[1].set_escapement_x(1);
  BOOST_TEST(cut(font, {.text = "A", .after = *Metrics::of(older)}).error().message ==
             "the earlier part is not from this font: its glyph 'V' has another advance, as after "
             "a lossy conversion");
}

BOOST_AUTO_TEST_CASE(an_error_names_only_the_parts_that_disagree) {
  const FontResource one = sample_font();
  const FontResource other = sample_font("part 2 has ");
  const Error error = merge({one, one, other}, {.names = {"a", "b", "c"}}).error();
  BOOST_TEST((error.code == ErrorCode::different_fonts));
  BOOST_TEST(error.message.find("fonts: a has ") != std::string::npos, error.message);
  BOOST_TEST(error.message.find(", and c has ") != std::string::npos, error.message);
}

BOOST_AUTO_TEST_SUITE_END()
