#include <boost/test/unit_test.hpp>

#include "fontwire/fontwire.hpp"
#include "support/files.hpp"

BOOST_AUTO_TEST_SUITE(names_and_text)

using namespace fontwire;
using namespace support;

BOOST_AUTO_TEST_CASE(a_registered_owner_becomes_its_object_identifier) {
  const StructuredName name = parse_name("ISO/IEC 10036/RA//Glyphs::65").value();
  BOOST_TEST(encoded(name) ==
             hex("301B A005 8003 29CE34 A212 3010 A008 1A06") + "Glyphs" + hex("A004 1A02") + "65");
  BOOST_TEST(to_string(parse_name("ISO/IEC 9541-1//KERN")->owner()->identifier().value()) ==
             "1.0.9541.1");
  BOOST_TEST(to_string(parse_name("ICD0010::Acme//X")->owner()->identifier().value()) == "1.3.10");
}

BOOST_AUTO_TEST_CASE(the_string_form_comes_back_as_it_was_parsed) {
  for (const char* text : {"ISO/IEC 10036/RA//Glyphs::65", "UNREGISTERED::Acme Inc.//f.alt",
                           "2.999.3::Sub//a-b::10", "ISO/IEC 9541-1//", "Glyphs::A",
                           "Ends in slash///x", "1.50.2//NotAnIdentifier", "01.2//Padded"}) {
    BOOST_TEST(to_string(parse_name(text).value()) == text);
  }
}

BOOST_AUTO_TEST_CASE(a_name_that_breaks_a_rule_is_refused_at_the_fault) {
  const std::string owner(120, 'o');
  const std::string object(100, 'x');
  BOOST_TEST(!!parse_name(owner + "//" + object));
  for (const auto& [text, offset] :
       std::initializer_list<std::pair<std::string, unsigned>>{{"", 0},
                                                               {"//A", 0},
                                                               {"O//A::f_i", 6},
                                                               {"O//007", 3},
                                                               {"O//A::::B", 6},
                                                               {"O::::P//A", 3},
                                                               {"O//P//A", 0},
                                                               {"Caf\xC3\xA9//A", 3},
                                                               {"O//A\n", 4},
                                                               {owner + "o//A", 120},
                                                               {"O//" + object + "x", 103}}) {
    BOOST_TEST(parse_name(text).error().offset.value() == offset, text);
  }
}

BOOST_AUTO_TEST_CASE(a_prefix_is_resolved_and_descriptions_do_not_count) {
  FontReference reference;
  reference.edit_prefixes().add().set_index(7).set_name("ISO/IEC 10036/RA//Glyphs");
  reference.edit_prefixes().add().set_index(8).set_name("UNREGISTERED//");
  auto list = reference.edit_description().edit_complement().edit_included_glyphs();
  list.push_back({7, "65"});
  list.push_back("ISO/IEC 10036/RA//Glyphs::65");
  list.push_back({8, "Acme//65"});
  list.push_back({9, "65"});
  list[1].edit_value().set_object_description("Latin capital A");
  const NameTable names(reference);
  BOOST_TEST((names.same(list[0], list[1]) && !names.same(list[0], list[2]) &&
              !names.same(list[0], list[3])));
  BOOST_TEST(same_name(names.resolve(list[0]).value(), list[1].value().value()));
  BOOST_TEST(to_string(names.resolve(list[2]).value()) == "UNREGISTERED::Acme//65");
  BOOST_TEST((names.is(list[0], "ISO/IEC 10036/RA//Glyphs::65") &&
              !names.is(list[2], "UNREGISTERED//65")));
  BOOST_TEST(names.short_name(list[1]) == "65");
  BOOST_TEST((names.resolve(list[3]).error().kind == ErrorKind::not_found));
  BOOST_TEST(names.to_string(list[3]) == "<prefix 9>//65");
}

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
  for (const char* bad : {"", ".", "-", "1/0", "1e", "1e999", "1.2.3", "0x10", "nan", " 1"})
    BOOST_TEST(!Fraction::parse(bad), bad);
  for (const char* bad : {"12", "pt", "0pt", "-1mm", "12px"}) BOOST_TEST(!parse_size(bad), bad);
}

BOOST_AUTO_TEST_SUITE_END()
