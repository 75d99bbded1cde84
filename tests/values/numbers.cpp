#include <boost/test/unit_test.hpp>

#include "fontwire/fraction.hpp"

BOOST_AUTO_TEST_SUITE(numbers)

using namespace fontwire;

BOOST_AUTO_TEST_CASE(fractions_are_exact_beyond_64_bits) {
  const Fraction sum = Fraction(1, 2147483647) + Fraction(1, 2147483629) + Fraction(1, 2147483587);
  BOOST_TEST(to_string(sum) == "13835057707389813975/9903519940736477367306812281");
  BOOST_TEST(
      (!sum.to_rational() && sum > Fraction(3, 2147483647) && sum < Fraction(3, 2147483587)));
  BOOST_TEST(sum.to_double() == 1.3969838794872934e-09, boost::test_tools::tolerance(1e-15));
  BOOST_TEST(sum - Fraction(1, 2147483629) - Fraction(1, 2147483587) == Fraction(1, 2147483647));
  BOOST_TEST(sum / sum == Fraction(1));
  BOOST_TEST(to_string(-Fraction(INT64_MIN)) == "9223372036854775808");
  BOOST_TEST((to_string(Fraction(UINT64_MAX)) == "18446744073709551615" &&
              Rational(UINT64_MAX).numerator > 0));
  BOOST_TEST(to_string(Fraction(6, -4)) == "-3/2");
  BOOST_TEST(Fraction(-5, 2).rounded() == Fraction(-3));
  BOOST_TEST(Fraction(-1, 3000).to_decimal(3) == "0");
  BOOST_TEST(Fraction(-2, 3).to_decimal(3) == "-0.667");
  BOOST_CHECK_THROW(Fraction(1) / 0, std::domain_error);
}

BOOST_AUTO_TEST_CASE(numbers_and_sizes_are_parsed_exactly) {
  BOOST_TEST(Fraction::parse("-010.50").value() == Fraction(-21, 2));
  BOOST_TEST(Fraction::parse("+.5e+1").value() == Fraction(5));
  BOOST_TEST(Fraction::parse("127/36").value() == parse_size("10pt").value());
  BOOST_TEST(parse_size("0.5 IN").value() == parse_size("1.27cm").value());
  for (const char* bad : {"1e+-3", "1e-+3", "1e++3", "", ".", "-", "1/0", "1e", "1e999", "1.2.3",
                          "0x10", "nan", " 1"})
    BOOST_TEST(!Fraction::parse(bad), bad);
  for (const char* bad : {"12", "pt", "0pt", "-1mm", "12px"}) BOOST_TEST(!parse_size(bad), bad);
}

BOOST_AUTO_TEST_SUITE_END()
