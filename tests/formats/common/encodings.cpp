#include <boost/test/unit_test.hpp>

#include "base/charset.hpp"
#include "base/raise.hpp"
#include "base/utf8.hpp"
#include "formats/common/text/encodings.hpp"
#include "support/files.hpp"
#include "support/text_support.hpp"

BOOST_AUTO_TEST_SUITE(guessed_encodings)

using namespace fontwire;
using namespace fontwire::detail;

// The text, and after a bar each note.
std::string guessed(std::string_view bytes, Fallback fallback) {
  text_support::Notes notes;
  const ReadOptions options = {.on_note = notes.collector()};
  Remarks remarks(options);
  const auto text = guarded([&] { return guess_utf8(bytes, fallback, remarks, "it", 7); });
  if (!text) return to_string(text.error());
  remarks.deliver();
  std::string all = *text;
  for (const std::string& line : notes.lines) all += "|" + line;
  return all;
}

BOOST_AUTO_TEST_CASE(every_fallback_reports_its_guess_and_none_touches_utf8) {
  using enum Fallback;
  for (const Fallback fallback : {windows_1252, windows_1252_unless_mixed, gb_18030}) {
    BOOST_TEST(guessed("\u00A9 \u4E2D", fallback) == "\u00A9 \u4E2D");
    BOOST_TEST(guessed("a\n\x80 \x81", fallback) ==
               "a\n\u20AC \xC2\x81|line 8: it is not UTF-8, so read as Windows-1252");
  }
  BOOST_TEST(guessed("\xD6\xD0", gb_18030) ==
             "\u4E2D|line 7: it is not UTF-8, so read as GB 18030");
  BOOST_TEST(guessed("\xE9|1", gb_18030).starts_with("\u00E9|1|line 7"));
  BOOST_TEST(guessed("\u00A9\n\xE9", windows_1252_unless_mixed)
                 .starts_with("line 8: a byte that is not UTF-8"));
}

BOOST_AUTO_TEST_CASE(windows_1252_agrees_with_iconv) {
  Charset windows("WINDOWS-1252");
  for (std::uint32_t code = 0x80; code <= 0xFF; ++code) {
    std::string expected;
    append_utf8(expected, windows.character_of(code).value_or(code));
    BOOST_TEST(guessed(std::string(1, static_cast<char>(code)), Fallback::windows_1252)
                   .starts_with(expected + "|"),
               code);
  }
}

BOOST_AUTO_TEST_CASE(wide_text_is_read_whole_or_refused) {
  const auto unwrapped = [](std::string_view digits) {
    const auto text = guarded([&] { return unwrap_text(support::hex(digits)); });
    return text ? *text : text.error().message;
  };
  for (const char* digits : {"FFFE 6100 3DD8 00DE", "FEFF 0061 D83D DE00",
                             "FFFE0000 61000000 00F60100", "00000061 0001F600"}) {
    BOOST_TEST(unwrapped(digits) == "a\U0001F600");
  }
  for (const char* digits :
       {"FFFE 6100 3DD8", "FFFE 6100 3DD8 6100", "FFFE 6100 00DE", "FFFE 6100 61"})
    BOOST_TEST(unwrapped(digits) == "broken UTF-16LE");
  BOOST_TEST(unwrapped("00000061 00110000") == "broken UTF-32BE");
}

BOOST_AUTO_TEST_SUITE_END()
