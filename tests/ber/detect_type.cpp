#include <boost/test/unit_test.hpp>

#include "fontwire/fontwire.hpp"
#include "support/files.hpp"
#include "support/fonts/sample_font.hpp"

BOOST_AUTO_TEST_SUITE(finding_the_type)

using namespace fontwire;
using namespace support;

BOOST_AUTO_TEST_CASE(the_first_type_that_reads_is_given) {
  BOOST_TEST((detect_type(encoded(sample_font())).value() == ValueType::resource));
  const std::string reference = read_file(data_path("vectors/oda-font.der"));
  BOOST_TEST((detect_type(reference).value() == ValueType::reference));
  BOOST_TEST((detect_type(encoded(parse_name("A//B").value())).value() == ValueType::name));
}

BOOST_AUTO_TEST_CASE(an_input_of_no_type_gets_the_error_of_a_resource) {
  const std::string bytes = encoded(sample_font()) + "x";
  BOOST_TEST(detect_type(bytes).error() == decode(bytes).error());
}

BOOST_AUTO_TEST_CASE(a_failed_read_does_not_make_a_resource_a_reference) {
  const std::string bytes = encoded(sample_font());
  int calls = 0;
  const Feed failing_once = [&](PushDecoder& decoder) {
    return calls++ == 0 ? Result<void>(Error{ErrorKind::io}) : decoder.decode(bytes);
  };
  BOOST_TEST((detect_type(failing_once).error().kind == ErrorKind::io));
}

BOOST_AUTO_TEST_CASE(shapes_show_that_a_damaged_value_is_a_resource) {
  // A name, an empty description and a shape.
  const Error error = detect_type(support::hex("300D A100 A200 A407 2805 020101 8100")).error();
  BOOST_TEST(error.path == "fontdescription");
}

BOOST_AUTO_TEST_SUITE_END()
