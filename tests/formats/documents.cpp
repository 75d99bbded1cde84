#include <boost/test/unit_test.hpp>

#include "fontwire/io.hpp"
#include "fontwire/match.hpp"
#include "fontwire/metrics.hpp"
#include "fontwire/subset.hpp"
#include "support/files.hpp"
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

BOOST_AUTO_TEST_CASE(another_spelling_of_a_default_is_no_loss_in_afm_or_bdf) {
  for (const auto& [file, format] : {std::pair("release-1.0/small.afm", Format::afm),
                                     std::pair("release-1.0/dots.bdf", Format::bdf)}) {
    FontResource font = compact(load_font(support::data_path(file)).value()).value();
    const auto is_written = [&, own = format] {
      return static_cast<bool>(write_document([](Bytes) { return true; }, font, {.format = own}));
    };
    const Rational size = font.description().max_size();
    font.edit_description().set_max_size({size.numerator * 2, size.denominator.value_or(1) * 2});
    BOOST_TEST(is_written(), file);
    font.edit_description().set_design_source("UNREGISTERED::Acme//Foundry");
    BOOST_TEST(!is_written(), file);
  }
}

BOOST_AUTO_TEST_CASE(base64_is_named_with_and_without_armour) {
  const std::string body = "MIIBLaAAoQAAAAAAAAAAAAAA\r\nAAAA+/8=\r\n";
  const auto refusal = [](const std::string& text) { return read_document(text).error().message; };
  BOOST_TEST(refusal(body).starts_with("this is probably Base64"));
  BOOST_TEST(refusal("\xEF\xBB\xBF" + body).starts_with("this is probably Base64"));
  BOOST_TEST(refusal("A font\n-----BEGIN FONT-----\n" + body).starts_with("this is Base64 in PEM"));
  for (const char* other : {"word\nword\n", "FFEE0011FFEE0011FFEE\n", "Some words, and more words"})
    BOOST_TEST(refusal(other).starts_with("unknown format"), other);
}

BOOST_AUTO_TEST_CASE(load_points_to_load_font_for_what_is_not_ber) {
  const auto advises = [](const char* name) {
    return load(support::data_path(name)).error().message.find("load_font()") != std::string::npos;
  };
  for (const char* name : {"small.afm", "release-1.0/small.json", "release-1.0/small.xml",
                           "release-1.0/dots.bdf", "../../fuzz/seeds/opentype/symbol.ttf"})
    BOOST_TEST(advises(name), name);
  BOOST_TEST(!advises("release-1.0/name.der"));
}

BOOST_AUTO_TEST_SUITE_END()
