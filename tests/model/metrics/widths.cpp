#include <boost/test/unit_test.hpp>

#include "fontwire/fontwire.hpp"
#include "support/effort.hpp"
#include "support/fonts/kerned_font.hpp"
#include "support/fonts/sample_font.hpp"

BOOST_AUTO_TEST_SUITE(widths)

using namespace fontwire;
using namespace support;

BOOST_AUTO_TEST_CASE(a_width_is_the_sum_of_advances_with_kerning_and_ligatures) {
  const FontResource font = sample_font();
  const Metrics metrics = Metrics::of(font).value();
  const std::array<std::string_view, 4> texts = {"AV", "fi A", "", "A\u200BV"};
  std::array<TextWidth, 4> found;
  BOOST_REQUIRE(metrics.widths(texts, found));
  const std::array expected = {Fraction(1200, 1000), Fraction(1420, 1000), Fraction(),
                               Fraction(1200, 1000)};
  for (std::size_t i = 0; i < texts.size(); ++i)
    BOOST_TEST((found[i].width == expected[i] && found[i].exact));
  BOOST_TEST(metrics.width(std::string(1000, 'A'))->width == 700);
  BOOST_TEST(metrics.width("AV", {.adjust = false})->width == Fraction(13, 10));
  const TextWidth skipped = metrics.width("AB", {.skip_missing = true}).value();
  BOOST_TEST((skipped.width == Fraction(7, 10) && !skipped.exact));
}

BOOST_AUTO_TEST_CASE(an_error_says_which_text_and_where) {
  const FontResource font = sample_font();
  const Metrics metrics = Metrics::of(font).value();
  const std::array<std::string_view, 3> texts = {"A", "AVB", "V"};
  std::array<TextWidth, 3> found;
  const Error error = metrics.widths(texts, found).error();
  BOOST_TEST((error.code == ErrorCode::missing_glyph && error.path == "[1]" && error.offset == 2U));
  BOOST_TEST(found[0].width == Fraction(7, 10));
  BOOST_TEST((metrics.widths(texts, std::span(found).first(2)).error().kind == ErrorKind::usage));
}

BOOST_AUTO_TEST_CASE(it_is_positive_whichever_way_the_line_runs) {
  FontBuilder builder("Ways");
  for (const Direction way : {Direction::right_to_left, Direction::top_to_bottom})
    builder.add_mode(way).add_glyph("A", 800);
  const FontResource font = builder.finish().value();
  for (const ModeMetrics& mode : Metrics::of(font)->modes()) {
    BOOST_TEST(mode.width("AA")->width == Fraction(8, 5));
    BOOST_TEST(mode.width("A\u200BA")->width == Fraction(8, 5));
  }
}

BOOST_AUTO_TEST_CASE(it_is_that_of_the_measured_line_with_any_options) {
  for (std::uint64_t seed = 0; seed < share_of(200); ++seed) {
    Choices choices(seed);
    const FontResource font = kerned_font(choices);
    const Metrics metrics = Metrics::of(font).value();
    const ModeMetrics mode = metrics.mode("LEFT-TO-RIGHT").value();
    for (int round = 0; round < 10; ++round) {
      MeasureOptions options = {.adjust = !choices.one_in(5), .ligatures = !choices.one_in(5)};
      if (choices.one_in(3)) options.size = Fraction(1 + choices.below(20));
      if (choices.one_in(5)) options.fallback = {mode};
      const std::string text = some_letters(choices) + some_letters(choices);
      BOOST_TEST(mode.width(text, options)->width == mode.measure(text, options)->advance().x);
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
