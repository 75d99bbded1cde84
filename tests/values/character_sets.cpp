// The sets for which the codec has tables of its own, against glibc's iconv.
#include <boost/test/unit_test.hpp>

#include "base/charset.hpp"
#include "fontwire/values.hpp"

BOOST_AUTO_TEST_SUITE(own_character_sets)

using namespace fontwire;

boost::test_tools::assertion_result has_glibc_converters(boost::unit_test::test_unit_id /*test*/) {
  return detail::Charset("T.61-8BIT").known();
}

std::string by_iconv(detail::Charset& charset, const std::string& bytes) {
  std::string utf8;
  return charset.convert(bytes, utf8) == bytes.size() ? utf8 : "none";
}

std::string by_us(StringType type, const std::string& bytes) {
  const Result<std::string> utf8 = Text(type, bytes).utf8();
  return utf8 ? *utf8 : "none";
}

BOOST_AUTO_TEST_CASE(every_variant_of_iso_646_agrees,
                     *boost::unit_test::precondition(has_glibc_converters)) {
  const std::pair<const char*, const char*> variants[] = {
      {"A", "4"},  {"C", "8-1"}, {"E", "9-1"}, {"G", "10"},  {"H", "11"},  {"J", "14"},
      {"K", "21"}, {"L", "16"},  {"R", "25"},  {"T", "57"},  {"Y", "15"},  {"Z", "17"},
      {"`", "60"}, {"a", "61"},  {"f", "69"},  {"g", "84"},  {"h", "85"},  {"i", "86"},
      {"n", "92"}, {"w", "121"}, {"x", "122"}, {"z", "141"}, {"!A", "151"}};
  for (const auto& [final_bytes, number] : variants) {
    detail::Charset charset(("ISO-IR-" + std::string(number)).c_str());
    for (char code = '!'; code <= '~'; ++code)
      BOOST_TEST(by_us(StringType::general, "\x1B(" + (final_bytes + std::string(1, code))) ==
                 by_iconv(charset, {code}));
  }
}

BOOST_AUTO_TEST_CASE(every_code_and_accent_of_t61_and_iso_6937_agrees,
                     *boost::unit_test::precondition(has_glibc_converters)) {
  detail::Charset t61("T.61-8BIT");
  detail::Charset iso_6937("ISO_6937");
  for (int code = 0xA0; code <= 0xFF; ++code) {
    const bool is_accent = code >> 4 == 0xC;
    for (char letter = ' '; letter <= (is_accent ? '~' : ' '); ++letter) {
      const std::string bytes = {static_cast<char>(code), letter};
      const std::string expected = by_iconv(t61, bytes);
      BOOST_TEST(by_us(StringType::teletex, bytes) == expected);
      BOOST_TEST(by_us(StringType::general, "\x1B-R" + bytes) == by_iconv(iso_6937, bytes));
      if (expected != "none")
        BOOST_TEST(Text::from_utf8(StringType::teletex, expected).bytes() == bytes);
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
