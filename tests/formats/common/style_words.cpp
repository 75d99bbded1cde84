#include <boost/test/unit_test.hpp>

#include "fontwire/formats.hpp"

BOOST_AUTO_TEST_SUITE(style_words)

using namespace fontwire;

std::string style_of(const std::string& name) {
  const std::string afm = "StartFontMetrics 4.1\nFontName " + name + "\nC 65 ; WX 5 ; N A ;\n";
  const Document document = read_document(afm).value();
  const Description description = std::get<FontResource>(document).description();
  return std::string(to_string(description.weight())) + " " +
         std::string(to_string(description.width())) + " " +
         std::string(to_string(description.posture()));
}

BOOST_AUTO_TEST_CASE(a_part_of_a_word_is_no_style) {
  for (const char* name : {"Oblivion", "Academic", "Second", "Twilight", "Kobold", "Blackadder",
                           "Thing", "Vitalica", "Condor", "ACADEMIC", "Boldé", "Narrowboat"}) {
    BOOST_TEST(style_of(name) == "medium medium upright", name);
  }
}

BOOST_AUTO_TEST_CASE(words_may_be_run_together) {
  for (const char* name :
       {"X-SemiBoldCondensedItalic", "X Semibold Condensed Italic", "XSemiBoldCondItal10",
        "x_semiboldcondenseditalic", "X SEMI-BOLD CONDENSEDITALIC", "LMSansDemiCondItalic"}) {
    BOOST_TEST(style_of(name) == "semi-bold condensed italic-forward", name);
  }
}

BOOST_AUTO_TEST_CASE(foundries_have_words_of_their_own) {
  for (const char* name : {"X-Boldface", "X-BOLDMT", "X-Boldit", "X-Superbold"})
    BOOST_TEST(style_of(name) == "bold medium upright", name);
  BOOST_TEST(style_of("X-Xbold") == "extra-bold medium upright");
}

BOOST_AUTO_TEST_CASE(a_prefix_goes_with_the_word_after_it) {
  BOOST_TEST(style_of("X-UltraCondensedBold") == "bold ultra-condensed upright");
  BOOST_TEST(style_of("X-UltraBoldSemiExpandedObli") == "ultra-bold semi-expanded oblique-forward");
  BOOST_TEST(style_of("X-ExtraLightExtraCondensed") == "extra-light extra-condensed upright");
}

BOOST_AUTO_TEST_SUITE_END()
