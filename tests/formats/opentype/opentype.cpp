// The expected values are what fontTools reads from the same files, or the font's AFM.
#include <boost/test/unit_test.hpp>

#include "fontwire/formats.hpp"
#include "fontwire/metrics.hpp"

BOOST_AUTO_TEST_SUITE(opentype)

using namespace fontwire;

FontResource installed(const std::string& file) {
  return load_font("/usr/share/fonts/" + file).value();
}

Rectangle box(std::int64_t em, std::array<std::int64_t, 4> sides) {
  return {{{sides[0], em}, {sides[1], em}}, {{sides[2], em}, {sides[3], em}}};
}

BOOST_AUTO_TEST_CASE(describes_a_truetype_font) {
  const FontResource font = installed("truetype/liberation2/LiberationSerif-BoldItalic.ttf");
  const Description description = font.description();
  BOOST_TEST(to_string(description.family().value_or("")) == "Liberation Serif");
  BOOST_TEST(description.units_per_em() == 2048U);
  BOOST_CHECK(description.weight() == Weight::bold);
  BOOST_CHECK(description.posture() == Posture::italic_forward);
  BOOST_TEST(Fraction(description.posture_angle().value()) == Fraction(7367, 100));
  BOOST_TEST(description.cap_height().value() == RelRational(1341));
  BOOST_TEST(description.design_group().group() == 4);
  BOOST_TEST(font.modes()[0].min_line_spacing().value().right() == RelRational(443));
  const Metrics metrics = Metrics::of(font).value();
  BOOST_TEST(metrics.score("RIGHTSCORE").value().offset.y ==
             Fraction(-28, 2048) - Fraction(195, 4096));
  BOOST_TEST(metrics.script("RIGHT-VSCRIPT").value().offset.y == Fraction(-293, 2048));
  BOOST_CHECK(metrics.glyph_for(U'f').value().extents() == box(2048, {0, -436, 852, 1442}));
  BOOST_CHECK(metrics.glyph_for(U' ').value().extents() == Rectangle());
}

BOOST_AUTO_TEST_CASE(a_vertical_glyph_hangs_from_its_origin) {
  const FontResource font = installed("opentype/noto/NotoSansCJK-Regular.ttc");
  const Metrics metrics = Metrics::of(font).value();
  const ModeMetrics vertical = metrics.mode("TOP-TO-BOTTOM").value();
  BOOST_TEST(vertical.glyph_count() == 65535U);
  const GlyphMetrics glyph = vertical.glyph("uni4E00").value();
  BOOST_CHECK(glyph.position() == Point({{1, 2}, {880, 1000}}));
  BOOST_CHECK(glyph.advance() == Point({0, -1}));
  BOOST_CHECK(glyph.extents() == box(1000, {-456, -531, 460, -449}));
}

BOOST_AUTO_TEST_CASE(type_1_agrees_with_its_afm) {
  const FontResource font = installed("type1/urw-base35/NimbusSansNarrow-BoldOblique.t1");
  const FontResource afm = installed("type1/urw-base35/NimbusSansNarrow-BoldOblique.afm");
  BOOST_CHECK(font.description().weight() == Weight::bold);
  BOOST_CHECK(font.description().width() == Width::condensed);
  BOOST_CHECK(font.description().posture() == Posture::oblique_forward);
  const Metrics ours = Metrics::of(font).value();
  const Metrics theirs = Metrics::of(afm).value();
  for (std::size_t i = 0; i < theirs.glyph_count(); ++i) {
    const GlyphMetrics glyph = theirs.glyph_at(i);
    BOOST_CHECK(ours.glyph(glyph.name()).value().advance() == glyph.advance());
  }
  BOOST_TEST(ours.glyph_for(U'é').value().name() == "eacute");
}

BOOST_AUTO_TEST_SUITE_END()
