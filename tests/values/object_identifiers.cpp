#include <boost/test/unit_test.hpp>

#include "fontwire/values.hpp"
#include "support/files.hpp"

BOOST_AUTO_TEST_SUITE(object_identifiers)

using namespace fontwire;
using namespace support;

BOOST_AUTO_TEST_CASE(object_identifiers_have_arcs_of_any_size) {
  // X.690 8.19.5, and the UUID of X.667's example.
  for (const auto& [dotted, bytes] : std::initializer_list<std::pair<const char*, const char*>>{
           {"2.999.3", "8837 03"},
           {"0.0", "00"},
           {"1.39.128", "4F 8100"},
           {"2.48", "8100"},
           {"2.25.329800735698586629295641978511506172918",
            "69 83F09DA7EBCFDEE0C7A1A7B2C0948CC8F9D776"}}) {
    BOOST_TEST(ObjectIdentifier::parse(dotted).value().contents().chars() == hex(bytes));
    BOOST_TEST(to_string(ObjectIdentifier(hex(bytes))) == dotted);
  }
  const ObjectIdentifier huge(std::string(70, '\x81') + '\x01');
  BOOST_TEST((to_string(huge).starts_with("#8181") &&
              ObjectIdentifier::parse(to_string(huge)).value() == huge));
  for (const char* bad : {"", "1", "3.1", "1.40", "1..2", "1.2.", "1.02", "1.2x", "#81"})
    BOOST_TEST(!ObjectIdentifier::parse(bad), bad);
}

BOOST_AUTO_TEST_SUITE_END()
