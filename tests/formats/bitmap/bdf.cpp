#include <boost/test/unit_test.hpp>

#include "fontwire/check.hpp"
#include "fontwire/formats.hpp"
#include "fontwire/metrics.hpp"
#include "support/files.hpp"

BOOST_AUTO_TEST_SUITE(bdf)

using namespace fontwire;

// Both directions, a repeated name, a glyph without a code and a box larger than its dots.
constexpr std::string_view sample = R"(STARTFONT 2.2
COMMENT a test
CONTENTVERSION 3
FONT -Test-Tiny-Bold-O-Condensed--8-80-72-72-P-40-ISO8859-2
SIZE 8 72 72
FONTBOUNDINGBOX 9 3 -1 -1
METRICSSET 2
STARTPROPERTIES 3
COPYRIGHT "say ""hi"""
FONT_ASCENT 6
FONT_DESCENT 2
ENDPROPERTIES
CHARS 2
STARTCHAR a b
ENCODING 163
SWIDTH 501 0
DWIDTH 4 1
SWIDTH1 0 -1000
DWIDTH1 0 -8
VVECTOR 2 7
BBX 9 3 -1 -1
ATTRIBUTES 01C0
BITMAP
0000
4080
2000
ENDCHAR
STARTCHAR a b
ENCODING -1 300
SWIDTH 250 0
DWIDTH 2 0
SWIDTH1 0 -999
DWIDTH1 0 -8
VVECTOR 0 0
BBX 0 0 0 0
BITMAP
ENDCHAR
ENDFONT
)";

std::string changed(std::string_view from, std::string_view to) {
  std::string text(sample);
  return text.replace(text.find(from), from.size(), to);
}

FontResource read(std::string_view text, const ReadOptions& options = {}) {
  return std::get<FontResource>(read_document(text, options).value());
}

Result<std::string> written(const FontResource& font, bool lossy = false) {
  std::string text;
  const auto sink = support::sink_into(text);
  const Result<void> status = write_document(sink, font, {.format = Format::bdf, .lossy = lossy});
  return status ? Result<std::string>(text) : status.error();
}

BOOST_AUTO_TEST_CASE(comes_back_byte_for_byte) {
  BOOST_TEST(written(read(support::encoded(read(sample)))).value() == sample);
}

BOOST_AUTO_TEST_CASE(gives_the_description_and_both_modes) {
  const FontResource font = read(sample);
  BOOST_TEST(check(font).conforms());
  BOOST_TEST(font.description().units_per_em() == 8U);
  BOOST_TEST(to_string(font.description().family().value_or("")) == "Tiny");
  BOOST_TEST(to_string(font.description().design_copyright().value_or("")) == "say \"hi\"");
  BOOST_CHECK(font.description().weight() == Weight::bold);
  BOOST_CHECK(font.description().posture() == Posture::oblique_forward);
  BOOST_CHECK(font.description().width() == Width::condensed);
  const Metrics metrics = Metrics::of(font).value();
  const GlyphMetrics across = metrics.glyph_for(U'Ł').value();
  BOOST_CHECK(across.advance() == Point({{4, 8}, {1, 8}}));
  BOOST_CHECK(across.extents() == Rectangle({{0, {-1, 8}}, {1, {1, 8}}}));
  const GlyphMetrics down = metrics.mode("TOP-TO-BOTTOM").value().glyph_for(U'Ł').value();
  BOOST_CHECK(down.advance() == Point({0, -1}));
  BOOST_CHECK(down.extents() == Rectangle({{{-2, 8}, -1}, {{6, 8}, {-6, 8}}}));
}

BOOST_AUTO_TEST_CASE(reads_what_real_files_have) {
  for (const std::string& text :
       {changed("CHARS 2", "\n\nCHARS 2000000000\r\n"), changed("4080", "408"),
        changed("4080", "40800000"), changed("\"say \"\"hi\"\"\"", "say \"hi\""),
        changed("BBX 9 3", "bbx\t9  +3"), changed("ENDFONT", ""),
        changed("BITMAP\nENDCHAR", "ENDCHAR"), "\xEF\xBB\xBF" + std::string(sample)}) {
    BOOST_TEST(written(read(text)).value() == sample);
  }
}

BOOST_AUTO_TEST_CASE(names_the_line_and_the_cause) {
  const std::vector<std::pair<std::string, std::string>> cases = {
      {changed("4080", "40"), "line 25: BITMAP: a row of the glyph 'a b' is narrower"},
      {changed("4080", "40G0"), "line 25: BITMAP: a row of the glyph 'a b' is not hexadecimal"},
      {changed("BBX 9 3", "BBX 9 30000"), "line 27: ENDCHAR: the glyph 'a b' has fewer rows"},
      {changed("BBX 9 3", "BBX 9 2"), "line 26: BITMAP: the glyph 'a b' has more rows"},
      {changed("BBX 9 3", "BBX 9 99999"), "line 21: BBX: 99999 is beyond 32767"},
      {changed("DWIDTH 4 1", "DWIDTH 4.5 1"), "line 17: DWIDTH: '4.5' is not a whole number"},
      {changed("DWIDTH 4 1", ""), "line 14: DWIDTH: is missing"},
      {changed("SIZE 8 72 72", "SIZE 8 72 72 4"), "line 5: SIZE: grey levels"},
      {std::string(sample.substr(0, sample.rfind("STARTCHAR"))), "line 27: the file ends before"},
  };
  for (const auto& [text, message] : cases) {
    const Result<Document> result = read_document(text);
    BOOST_REQUIRE(!result);
    BOOST_TEST(to_string(result.error()).substr(0, message.size()) == message);
  }
}

BOOST_AUTO_TEST_CASE(an_edited_description_reaches_the_header) {
  const std::string text = written(read(sample, {.settings = {{"weight", "semi-bold"}}})).value();
  BOOST_TEST(text.find("WEIGHT_NAME \"SemiBold\"\n") != std::string::npos);
}

BOOST_AUTO_TEST_CASE(drops_a_fraction_of_a_dot_only_when_lossy) {
  FontResource font = read(sample);
  font.edit_modes()[0].edit_glyphs()[0].set_escapement_x({33, 64});
  BOOST_CHECK(written(font).error().kind == ErrorKind::unsupported);
  BOOST_TEST(written(font, true).value() == sample);
}

BOOST_AUTO_TEST_SUITE_END()
