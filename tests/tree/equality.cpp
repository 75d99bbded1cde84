#include <boost/test/unit_test.hpp>

#include "fontwire/fontwire.hpp"
#include "support/files.hpp"
#include "support/random_value.hpp"
#include "support/respell.hpp"

BOOST_AUTO_TEST_SUITE(equality)

using namespace fontwire;
using namespace support;

BOOST_AUTO_TEST_CASE(values_are_equal_exactly_when_the_encoder_gives_the_same_der) {
  int different = 0;
  for (std::uint64_t seed = 0; seed < 150; ++seed) {
    Choices choices(seed);
    const auto font = random_value<FontResource>(choices, {.budget = 150});
    const std::string canonical = der(font);
    const FontResource sorted = decode(canonical).value();
    BOOST_TEST((font == sorted && sorted == font), "seed " << seed);
    for (int round = 0; round < 20; ++round) {
      std::string bytes = round % 2 == 0 ? canonical : encoded(font);
      char& byte = bytes[choices.index(bytes.size())];
      byte = static_cast<char>(byte ^ 1 << choices.index(8));
      const Result<FontResource> other = decode(bytes);
      if (!other) continue;
      const bool expected = der(*other) == canonical;
      BOOST_TEST((*other == font) == expected, "seed " << seed);
      different += expected ? 0 : 1;
    }
  }
  BOOST_TEST(different > 300);
}

BOOST_AUTO_TEST_CASE(a_set_counts_its_repeats_and_a_sequence_keeps_its_order) {
  const auto with = [](std::string_view names, bool ordered) {
    FontReference reference;
    PropertyEditor property = reference.edit_properties().add();
    auto list = ordered ? property.edit_ordered_value_list() : property.edit_value_list();
    for (const char name : names) list.add().set_cardinal(static_cast<std::uint8_t>(name));
    return reference;
  };
  BOOST_TEST((with("aab", false) == with("aba", false)));
  BOOST_TEST((with("aab", false) != with("abb", false)));
  BOOST_TEST((with("aab", true) != with("aba", true)));
  BOOST_TEST((with("a", true) != with("a", false)));
}

BOOST_AUTO_TEST_CASE(a_default_equals_its_absence_and_an_empty_list_does_not) {
  FontReference plain;
  plain.edit_description();
  FontReference other = plain;
  other.edit_description().set_units_per_em(1);
  BOOST_TEST((other == plain));
  other.edit_properties();
  BOOST_TEST((other != plain));
}

BOOST_AUTO_TEST_SUITE_END()
