#include <boost/test/unit_test.hpp>

#include "fontwire/match.hpp"
#include "fontwire/metrics.hpp"
#include "support/fonts/sample_font.hpp"
#include "support/text_support.hpp"

BOOST_AUTO_TEST_SUITE(documents)

using namespace fontwire;

BOOST_AUTO_TEST_CASE(a_file_name_gives_the_format_and_form) {
  BOOST_TEST((format_for_file("a.b/font.DER").value().encoding.form == Form::der));
  BOOST_TEST((format_for_file("font.der").value().format == Format::ber));
  BOOST_TEST((format_for_file("font.ber.sgm").value().format == Format::sgml));
  BOOST_TEST((format_for_file("font.xml.GZ").value().format == Format::xml));
  for (const char* name : {"font.gz", "der", "font.ttf", "font.xml/", ""})
    BOOST_TEST(!format_for_file(name), name);
}

BOOST_AUTO_TEST_CASE(one_report_has_the_broken_rules_and_then_the_spellings) {
  FontResource font = support::sample_font();
  font.edit_description().set_weight(static_cast<Weight>(99));
  font.edit_modes()[0].set_nominal_alignment("A//B");
  const std::string bytes = support::encoded(font, {.dialect = Dialect::itu});
  const Report report = check_document(bytes).value();
  BOOST_TEST_REQUIRE(report.findings.size() == 2U);
  BOOST_TEST(report.findings[0].path == "fontdescription.weight");
  BOOST_TEST(report.findings[1].rule == "alternative-spelling");
  BOOST_TEST((check_document(bytes.substr(0, 50)).error().kind == ErrorKind::truncated));
}

BOOST_AUTO_TEST_CASE(ranking_an_afm_file_sees_what_follows_its_kerning) {
  const std::string afm =
      "StartFontMetrics 4.1\nFontName Late\nStartCharMetrics 1\nC 97 ; WX 400 ; N a ;\n"
      "EndCharMetrics\nStartKernData\nStartKernPairs 1\nKPX a e -10\nEndKernPairs\nEndKernData\n"
      "Weight Bold\nStartCharMetrics 1\nC 101 ; WX 500 ; N e ;\nEndCharMetrics\nEndFontMetrics\n";
  const auto font = std::get<FontResource>(read_document(afm).value());
  const FontReference wanted = reference_with_widths(Metrics::of(font).value()).value();
  BOOST_TEST_REQUIRE(wanted.modes()[0].glyphs().size() == 2U);
  BOOST_TEST(match_document(wanted, afm).value().value().exact());
}

BOOST_AUTO_TEST_SUITE_END()
