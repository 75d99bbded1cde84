#include <boost/test/unit_test.hpp>
#include <cstring>

#include "fontwire/fontwire.hpp"
#include "support/files.hpp"

BOOST_AUTO_TEST_SUITE(structured_names)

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

BOOST_AUTO_TEST_CASE(every_comparison_takes_the_spellings_of_a_designator_for_one_owner) {
  const std::array spellings = {"ICD0010/1234//X", "ICD0010::1234//X", "1.3.10.1234//X"};
  for (const char* left : spellings) {
    const StructuredName a = parse_name(left).value();
    FontReference reference;
    reference.edit_prefixes().add().set_index(1).set_name(std::string(left, std::strlen(left) - 1));
    reference.set_name({1, "X"});
    const NameTable names(reference);
    for (const char* right : spellings) {
      const StructuredName b = parse_name(right).value();
      BOOST_TEST((same_name(a, b) && same_meaning(a, b)), left << " and " << right);
      BOOST_TEST(names.is(reference.name().value(), right), left << " and " << right);
    }
    const StructuredName other = parse_name("ICD0010/1235//X").value();
    BOOST_TEST((!same_name(a, other) && !names.is(reference.name().value(), "ICD0010/1235//X")));
  }
}

BOOST_AUTO_TEST_SUITE_END()
