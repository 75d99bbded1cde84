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
  BOOST_TEST(read(StringType::teletex,
                  "\x19"
                  "Be\x19{\x1B-L\xE8\x1B}\xFB") == "éßшß");
  const auto t61 = [](const char* utf8) { return Text::from_utf8(StringType::teletex, utf8); };
  BOOST_TEST(t61("Café $") == Text(StringType::teletex,
                                   "Caf\xC2"
                                   "e \xA4"));
  for (const char* other : {"~é", "шрифт", "a\x19{", "\x1B-A"})
    BOOST_TEST(t61(other).utf8().value() == other);
}

BOOST_AUTO_TEST_CASE(unreadable_bytes_are_an_error_and_are_shown_escaped) {
  BOOST_TEST(Text(StringType::visible, "ab\xE9").utf8().error().offset.value() == 2U);
  BOOST_TEST(Text(StringType::general, "a\x1B-9x").utf8().error().offset.value() == 1U);
  BOOST_TEST(!Text(StringType::general, "\x1B$AK").utf8());
  BOOST_TEST(!Text(StringType::general, "\x1B%G\xED\xA0\x80").utf8());
  BOOST_TEST(to_string(Text(StringType::visible, "a\x1B[2J\xE9\n")) == "a\\x1B[2J\\xE9\\x0A");
  BOOST_TEST(printable("é\xC2\x9B\xC0\x80\x7F") == "é\\xC2\\x9B\\xC0\\x80\\x7F");
}

BOOST_AUTO_TEST_CASE(shifts_announcers_and_control_sets_are_not_characters) {
  const auto read = [](const char* bytes) {
    return Text(StringType::general, bytes).utf8().value();
  };
  BOOST_TEST(read("\x1B C\x1B(B\x1B-A\x1B!A\x1B\"C\x1B~\x0F"
                  "Caf\xE9") == "Café");
  BOOST_TEST(read("\x1B.A"
                  "a\x1BNi\x8E\xE9\x8Eiz") == "aéééz");
  BOOST_TEST(read("\x1B/A"
                  "a\x1BOi\x8F\xE9z") == "aééz");
  BOOST_TEST(read("\x1B.A\x1B+@\x1Bni \x1Bo$\x0F$") == "é\u00A0¤$");
  BOOST_TEST(read("\x1B-A\x1B*B\x1B+@\xA4\x1B}\xA4\x1B|\xFE\x1B~\xFE") == "¤$‾þ");
  BOOST_TEST(read("\x1B%/Gé\x1B%@") == "é\x1B%@");
  BOOST_TEST(Text(StringType::ia5,
                  "\x0E"
                  "a")
                 .utf8()
                 .value() ==
             "\x0E"
             "a");
}

BOOST_AUTO_TEST_CASE(after_an_unknown_set_no_byte_is_read_in_the_one_before) {
  const auto shown = [](const char* bytes) { return to_string(Text(StringType::general, bytes)); };
  BOOST_TEST(shown("a\x1B(9b c\x1B(Bd") == R"(a\x1B(9\x62 \x63d)");
  BOOST_TEST(shown("\x1B-A\xE9\x1B-9\xE9z") == R"(é\x1B-9\xE9z)");
  BOOST_TEST(shown("\x1B$(9abc\x1B(Bd") == R"(\x1B$(9\x61\x62\x63d)");
  BOOST_TEST(shown("\x1B%9a\x1B%@b") == R"(\x1B%9\x61b)");
  BOOST_TEST(shown("\x1BNa\x0E"
                   "b\x0F"
                   "c") == R"(\x1B\x4E\x61\x62c)");
}

BOOST_AUTO_TEST_CASE(a_single_shift_needs_its_set_and_its_control) {
  for (const char* bytes : {"\x1B-A\x8F\xE9",
                            "\x1B$)B\x83"
                            "A"})
    BOOST_TEST(!Text(StringType::general, bytes).utf8());
  BOOST_TEST(Text(StringType::teletex,
                  "\x1B!@\x19"
                  "b")
                 .utf8()
                 .value() ==
             "\x19"
             "b");
  BOOST_TEST(Text(StringType::general, "\x1B!E\x1B.A\x19i").utf8().value() == "é");
  // A set for single shifts does not take the right half from G1.
  BOOST_TEST(Text(StringType::teletex, "\x1B-A\x1B*B\xE9\x1BNa").utf8().value() == "éa");
}

BOOST_AUTO_TEST_SUITE_END()
