#include <boost/test/unit_test.hpp>

#include "fontwire/values.hpp"

BOOST_AUTO_TEST_SUITE(iso_2022_text)

using namespace fontwire;

BOOST_AUTO_TEST_CASE(text_is_written_in_the_plainest_type_that_holds_it) {
  BOOST_TEST(Text("Plain") == Text(StringType::visible, "Plain"));
  BOOST_TEST(Text("Grüße") == Text(StringType::general,
                                   "\x1B-AGr\xFC\xDF"
                                   "e"));
  BOOST_TEST(Text("two\nlines") == Text(StringType::general, "two\nlines"));
  BOOST_TEST(Text("宋体") == Text(StringType::general, "\x1B%G宋体\x1B%@"));
  for (const std::string tricky :
       {"\x1B-A\xC3\xA9", "a\x1B%@é", "\x0Eé", "\xC2\x85", "\x1B", "\x1B%"}) {
    BOOST_TEST(Text(tricky).utf8().value() == tricky);
  }
}

BOOST_AUTO_TEST_CASE(each_character_set_reads_as_utf8) {
  const auto read = [](StringType type, const char* bytes) {
    return Text(type, bytes).utf8().value();
  };
  BOOST_TEST(read(StringType::teletex,
                  "Caf\xC2"
                  "e \xFB\xA3") == "Café ß£");
  BOOST_TEST(read(StringType::general, "\x1B-A\xA9 \x0E)\x0F)") == "© ©)");
  BOOST_TEST(read(StringType::general, "\x1B$AKNLe\x1B(B!") == "宋体!");
  BOOST_TEST(read(StringType::graphic, "\x1B$)A\xCB\xCE\xCC\xE5!") == "宋体!");
  BOOST_TEST(read(StringType::general, "\x1B$BL@D+\x1B(B") == "明朝");
  BOOST_TEST(read(StringType::general, "\x1B$)B\xCC\xC0\xC4\xAB") == "明朝");
  BOOST_TEST(read(StringType::general, "\x1B-A\xE9\x1B%G€\x1B%@\xE9") == "é€é");
}

BOOST_AUTO_TEST_CASE(unreadable_bytes_are_an_error_and_are_shown_escaped) {
  BOOST_TEST(Text(StringType::visible, "ab\xE9").utf8().error().offset.value() == 2U);
  BOOST_TEST(Text(StringType::general, "a\x1B-Bx").utf8().error().offset.value() == 1U);
  BOOST_TEST(!Text(StringType::general, "\x1B$AK").utf8());
  BOOST_TEST(!Text(StringType::general, "\x1B%G\xED\xA0\x80").utf8());
  BOOST_TEST(to_string(Text(StringType::visible, "a\x1B[2J\xE9\n")) == "a\\x1B[2J\\xE9\\x0A");
  BOOST_TEST(printable("é\xC2\x9B\xC0\x80\x7F") == "é\\xC2\\x9B\\xC0\\x80\\x7F");
}

BOOST_AUTO_TEST_SUITE_END()
