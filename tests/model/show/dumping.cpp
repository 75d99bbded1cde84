#include <boost/test/unit_test.hpp>

#include "fontwire/dump.hpp"
#include "support/files.hpp"
#include "support/fonts/tangled_font.hpp"
#include "support/random_value.hpp"
#include "support/respell.hpp"

BOOST_AUTO_TEST_SUITE(dumping)

using namespace fontwire;
using namespace support;

BOOST_AUTO_TEST_CASE(all_that_ends_before_the_damage_is_shown) {
  const std::string bytes = hex("300E A20C 890101 8B0107 AF04 80020100");
  const auto shown = [&](std::size_t size) {
    std::string text;
    const Result<void> status =
        dump_up_to_error<FontReference>(sink_into(text), bytes.substr(0, size), {}, 100);
    return text + (status ? "" : to_string(status.error()));
  };
  const std::string start =
      "100  Font-Attribute-Set\n102    fontdescription\n104      posture: upright\n";
  BOOST_TEST(shown(7).starts_with(start + "byte 7: "));
  BOOST_TEST(shown(9).starts_with(start + "byte 9: "));
  BOOST_TEST(shown(15).starts_with(start + "107      weight: bold\nbyte 15: "));
  BOOST_TEST(shown(16) == start + "107      weight: bold\n110      dsnsize: 256\n");
  std::string text;
  BOOST_TEST((!dump<FontReference>(sink_into(text), bytes.substr(0, 15)) && text.empty()));
}

BOOST_AUTO_TEST_CASE(any_damage_gives_the_decoders_error) {
  for (std::uint64_t seed = 0; seed < 1500; ++seed) {
    Choices choices(seed);
    const auto font = random_value<FontResource>(choices, {.budget = 40});
    const std::string bytes = damaged(respell(node_of(font), choices, 10), choices);
    std::string text;
    const Result<void> status = dump_up_to_error(sink_into(text), bytes);
    const Result<void> expected = check_syntax(bytes);
    BOOST_TEST((status ? !!expected : status.error() == expected.error()), "seed " << seed);
  }
}

BOOST_AUTO_TEST_SUITE_END()
