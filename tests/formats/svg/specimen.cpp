#include <boost/test/unit_test.hpp>

#include "fontwire/specimen.hpp"
#include "support/fonts/sample_font.hpp"

BOOST_AUTO_TEST_SUITE(specimens)

using namespace fontwire;
using namespace support;

BOOST_AUTO_TEST_CASE(the_line_is_measured_in_the_chosen_mode) {
  const FontResource font = sample_font();
  const std::string svg = specimen_svg(font, {.text = "AV", .mode = "left-to-right"}).value();
  BOOST_TEST(svg.find("Measured line: 1200 units") != std::string::npos);  // 700 - 100 + 600
  BOOST_TEST((specimen_svg(font, {.mode = "UP"}).error().kind == ErrorKind::not_found));
}

BOOST_AUTO_TEST_SUITE_END()
