#include <boost/test/unit_test.hpp>

#include "fontwire/fontwire.h"
#include "fontwire/fontwire.hpp"
#include "support/files.hpp"
#include "support/fonts/sample_font.hpp"

BOOST_AUTO_TEST_SUITE(error_codes)

using namespace fontwire;
using namespace support;
using enum ErrorCode;

BOOST_AUTO_TEST_CASE(each_fault_of_ber_has_its_code) {
  for (const auto& [digits, code] : std::initializer_list<std::pair<const char*, ErrorCode>>{
           {"", empty_input},
           {"3005 A203", cut_short},
           {"30FF", bad_framing},
           {"3100", wrong_outer_tag},
           {"3002 BE00", unexpected_tag},
           {"3004 A402 2800", shape_in_reference},
           {"3004 A002 3000", missing_field},
           {"3004 A200 A200", misplaced_field},
           {"3004 A202 8B00", bad_contents},
           {"3005 A203 8B01FF", integer_out_of_range},
           {"3000 00", trailing_bytes},
           {"3000 3000", another_value}}) {
    BOOST_TEST((decode<FontReference>(hex(digits)).error().code == code), digits);
  }
}

BOOST_AUTO_TEST_CASE(each_limit_has_its_code_on_every_way_of_reading) {
  const std::string bytes = encoded(sample_font());
  for (const auto& [limits, code] : {std::pair(Limits{.max_depth = 3}, max_depth),
                                     std::pair(Limits{.max_memory = 100}, max_memory),
                                     std::pair(Limits{.max_element = 10}, max_element)}) {
    BOOST_TEST((decode(bytes, {limits}).error().code == code));
    BOOST_TEST((Metrics::decode(bytes, {limits}).error().code == code));
    BOOST_TEST((summarize(bytes, {limits}).error().code == code));
    BOOST_TEST((match(FontReference(), bytes, {limits}).error().code == code));
  }
}

BOOST_AUTO_TEST_CASE(what_a_font_lacks_has_its_code) {
  const FontResource font = sample_font();
  const Metrics metrics = Metrics::of(font).value();
  BOOST_TEST((metrics.measure("Z").error().code == missing_glyph));
  BOOST_TEST((subset(metrics, {.text = "Z"}).error().code == missing_glyph));
  BOOST_TEST((metrics.choose_mode("UP").error().code == missing_mode));
  BOOST_TEST((metrics.measure("A", {.adjustments = {"WIDE"}}).error().code == missing_item));
}

BOOST_AUTO_TEST_CASE(c_gets_the_code) {
  fontwire_value* value = nullptr;
  fontwire_error error = {};
  fontwire_decode(FONTWIRE_NAME, "\x31\x00", 2, nullptr, nullptr, &value, &error);
  BOOST_TEST(error.code == FONTWIRE_CODE_WRONG_OUTER_TAG);
}

BOOST_AUTO_TEST_CASE(offsets_count_from_the_origin) {
  std::vector<Note> notes;
  const DecodeOptions options = {.on_note = [&](const Note& note) { notes.push_back(note); },
                                 .origin = 1000};
  const std::string padded = hex("3006 A204 8B020007");
  SyntaxChecker<FontReference> checker(options);
  BOOST_TEST(checker.feed(padded).value() == 8U);
  BOOST_TEST(checker.position() == 1008U);
  BOOST_TEST((notes.size() == 1 && notes[0].offset == 1004U && notes[0].code == padded_integer));
  BOOST_TEST(check_der<FontReference>(padded, options).error().offset.value() == 1004U);
  BOOST_TEST(decode<FontReference>(padded + "x", options).error().offset.value() == 1008U);
  BOOST_TEST(detect_type(padded.substr(0, 5), options).error().offset.value() == 1005U);
}

BOOST_AUTO_TEST_CASE(a_syntax_error_comes_before_an_earlier_fault_of_der) {
  BOOST_TEST((check_der<FontReference>(hex("3080 A200 0000")).error().code == not_der));
  BOOST_TEST((check_der<FontReference>(hex("3080 A200 BE00")).error().code == unexpected_tag));
}

BOOST_AUTO_TEST_SUITE_END()
