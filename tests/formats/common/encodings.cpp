#include <boost/test/unit_test.hpp>

#include "base/raise.hpp"
#include "formats/common/text/encodings.hpp"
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

BOOST_AUTO_TEST_SUITE_END()
