#include "formats/json/json.hpp"

#include "base/raise.hpp"
#include "support/fonts/tangled_font.hpp"
#include "support/text_support.hpp"

BOOST_AUTO_TEST_SUITE(json)

using namespace text_support;
using enum ErrorKind;

std::string described(const std::string& members) {
  return "{\"Font-Attribute-Set\": {\n\"iso-standard-9541-fontdescription\": {\n" + members +
         "\n}}}";
}

std::string with_shape(const std::string& shape) {
  const std::string font = written(read_document(sample("minimised.sgml")).value(), Format::json);
  return replaced(font, R"("name-prefixes")",
                  R"("iso-standard-9541-shapes": [)" + shape + R"(], "name-prefixes")");
}

BOOST_AUTO_TEST_CASE(random_values_keep_their_ber_whatever_bytes_they_hold) {
  for (std::uint64_t seed = 0; seed < 600; ++seed) {
    const Document value = random_document(seed, {});
    const Document again = read_document(written(value, Format::json)).value();
    BOOST_TEST((der_of(again) == der_of(value)), "seed " << seed);
    BOOST_TEST((written(again, Format::ber) == written(value, Format::ber)), "seed " << seed);
  }
}

BOOST_AUTO_TEST_CASE(the_quick_parser_takes_only_what_the_exact_one_takes) {
  int taken = 0;
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    support::Choices choices(seed);
    const std::string sound = written(random_document(seed, {.budget = 30}), Format::json);
    BOOST_TEST(detail::read_json_quickly(sound, {}).has_value(), "seed " << seed);
    for (int round = 0; round < 30; ++round) {
      std::string text = sound;
      const std::size_t at = choices.index(text.size());
      if (round % 2 == 0) {
        text = support::damaged(text, choices);
      } else {
        text.insert(at, choices.pick({",", "0", "-", "e1", ".0", "}", "]", "\"", "\\", "\\u0000",
                                      "\\ud800", "null", "x", "\t", "\f", "{}"}));
      }
      const std::optional<Document> quick = detail::read_json_quickly(text, {});
      if (!quick) continue;
      ++taken;
      const auto exact = detail::guarded([&] { return detail::read_json_exactly(text, {}); });
      BOOST_TEST((exact && written(*exact, Format::ber) == written(*quick, Format::ber)),
                 "seed " << seed << ", round " << round);
    }
  }
  BOOST_TEST(taken > 200);
}

BOOST_AUTO_TEST_CASE(the_three_forms_of_one_reference_give_the_der_worked_out_by_hand) {
  const std::string der = support::hex(
      "302E A113 A111 A006 8004 28CA4501 A207 3005 A003 1A0141"
      "A217 A80A A708 1B06 1B2D4153FC64 8B0107 AF06 800107 810102");
  for (const char* name : {"reference.json", "reference.xml", "reference.sgml"}) {
    BOOST_TEST((der_of(read_document(sample(name)).value()) == der), name);
  }
}

BOOST_AUTO_TEST_CASE(strings_are_written_as_x697_has_them) {
  StructuredName name;
  name.set_owner_description(Text(StringType::visible, "a\"\\\n\x01"));
  name.edit_components().push_back("\xE9");
  name.set_object_description(Text(StringType::general, "Az"));
  BOOST_TEST(written(name, Format::json) == R"({
  "Structured-Name": {
    "owner-description": {"visible": "a\"\\\n\u0001"},
    "object-name": [{"hex": "E9"}],
    "object-description": {"general": "417A"}
  }
}
)");
}

BOOST_AUTO_TEST_CASE(a_bit_string_has_a_value_and_a_length) {
  const std::string text =
      with_shape(R"({"encoding": {"arbitrary": {"length": 12, "value": "ABC0"}}})");
  BOOST_TEST(contains(der_of(read_document(text).value()), support::hex("2805 8203 04ABC0")));
  check_refused(replaced(text, "12,", "8,"), malformed, "line 3: shapes[0].arbitrary: \"length\"");
  check_refused(with_shape(R"({"encoding": {"single-ASN1-type": {"hex": "0405"}}})"), malformed,
                "line 3: shapes[0].single-ASN1-type: not exactly one BER value");
}

BOOST_AUTO_TEST_CASE(bare_jer_needs_a_type) {
  const std::string bare = R"({"object-name": ["A"], "owner-name": null})";
  BOOST_TEST(to_string(read_as<StructuredName>(bare, {.type = ValueType::name})) == "A");
  BOOST_TEST(der_of(read_document(std::string("{}"), {.type = ValueType::reference}).value()) ==
             support::hex("3000"));
  check_refused(bare, malformed, "line 1: the outermost object must have a single key");
}

BOOST_AUTO_TEST_CASE(an_error_has_the_line_the_field_and_the_cause) {
  const auto weight = [](const std::string& value) {
    return described(R"("iso-standard-9541-weight": )" + value);
  };
  const std::string at = "line 3: fontdescription.";
  check_refused(weight("256"), out_of_range, at + "weight: 256 is outside 0..255");
  check_refused(weight("99999999999999999999"), out_of_range, at + "weight: a number of more");
  check_refused(weight("1.5"), malformed, at + "weight: expected a whole number");
  check_refused(weight("[]"), malformed, at + "weight: expected a whole number, not an array");
  check_refused(weight(R"("bold")"), malformed,
                at + R"(weight: expected a whole number, not the string "bold", whose code is 7)");
  check_refused(weight(R"(1, "iso-standard-9541-weight": 2)"), malformed,
                R"(line 3: fontdescription: the key "iso-standard-9541-weight" is repeated)");
  check_refused(weight("7,"), malformed, "line 4: fontdescription: not JSON");
  check_refused(described(R"("iso-standard-9541-dsnsize": {"denominator": 2})"), malformed,
                at + R"(dsnsize.numerator: the required key "numerator" is missing)");
  check_refused(described(R"("iso-standard-9541-dataversion": {"timestamp": "today"})"), malformed,
                at + "dataversion.timestamp: not a UTCTime");
  check_refused(described(R"("iso-standard-9541-typeface": {"visible": "a", "ia5": "b"})"),
                malformed, at + "typeface: a choice takes one key");
  check_refused(described(R"("iso-standard-9541-typeface": {})"), malformed,
                at + "typeface: the object needs one of the keys");
  check_refused(described(R"("iso-standard-9541-typeface": {"visible": "Süd"})"), malformed,
                at + R"(typeface.visible: this string may hold only ASCII; for plain text, write)");
  check_refused(described("") + std::string(1, '\0') + "x", malformed, "line 4: not JSON");
  check_refused(R"({"Structured-Name": {}, "x": 1})", malformed,
                "line 1: the outermost object has a");
  check_refused(R"({"Structured-Name": {"object-name": [)", truncated, "line 1: object-name: not");
}

BOOST_AUTO_TEST_CASE(a_whole_number_may_have_a_point) {
  const std::string text = described(R"("iso-standard-9541-weight": 7.00)");
  BOOST_TEST(der_of(read_document(text).value()) == support::hex("3005 A203 8B0107"));
  check_refused(replaced(text, "7.00", "7.00000000000000000001"), malformed, "line 3: ");
  check_refused("// A\n" + text, malformed, "line 1: not JSON: comments are not allowed");
}

BOOST_AUTO_TEST_CASE(an_unknown_key_suggests_the_nearest) {
  for (const std::string key : {"wieght", "weight", "iso-standard-9541-Weigth"}) {
    check_refused(described('"' + key + "\": 7"), malformed,
                  "line 3: fontdescription: unknown key \"" + key +
                      R"("; did you mean "iso-standard-9541-weight"?)");
  }
}

BOOST_AUTO_TEST_SUITE_END()
