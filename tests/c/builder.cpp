#include <boost/test/unit_test.hpp>

#include "fontwire/fontwire.hpp"
#include "support/c_job.hpp"
#include "support/files.hpp"
#include "support/fonts/sample_font.hpp"

BOOST_AUTO_TEST_SUITE(c_builder)

using namespace fontwire;
using namespace support;

struct Building {
  CBuilder builder;
  fontwire_error error = {};

  Building& resource() {
    BOOST_REQUIRE(fontwire_builder_new_resource("Sample", 1000, nullptr, builder.output(),
                                                &error) == FONTWIRE_OK);
    return *this;
  }
  Building& reference() {
    BOOST_REQUIRE(fontwire_builder_new_reference(nullptr, builder.output(), &error) == FONTWIRE_OK);
    return *this;
  }
  Building& set(const char* field, const char* value) {
    fontwire_builder_set(builder, field, value);
    return *this;
  }
  Building& glyph(const char* name, int advance, fontwire_box box = {}) {
    fontwire_builder_add_glyph(builder, name, advance, &box);
    return *this;
  }
  /// The value in BER, or the error.
  std::string finish() {
    CValue value;
    if (fontwire_builder_finish(builder, value.output(), &error) != FONTWIRE_OK)
      return std::string(error.path) + ": " + error.message;
    std::string bytes(4096, '\0');
    std::size_t size = 0;
    BOOST_REQUIRE(fontwire_encode_with(value, FONTWIRE_BER, nullptr, bytes.data(), bytes.size(),
                                       &size, &error) == FONTWIRE_OK);
    return bytes.substr(0, size);
  }
};

BOOST_FIXTURE_TEST_CASE(a_font_is_the_one_that_cpp_builds, Building) {
  resource().glyph("A", 700, {10, 0, 690, 680}).glyph("V", 600, {5, -10, 595, 670});
  glyph("f", 300, {20, 0, 380, 690})
      .glyph("i", 250, {15, 0, 240, 660})
      .glyph("fi", 520, {20, 0, 500, 690});
  fontwire_builder_add_glyph(builder, "space", 200, nullptr);
  fontwire_builder_add_kerning(builder, "A", "V", -100);
  const std::array<const char*, 3> parts = {"f", "i", nullptr};
  fontwire_builder_add_ligature(builder, parts.data(), "fi");
  BOOST_TEST((finish() == encoded(sample_font())));
  BOOST_TEST(finish() == ": the builder is already finished");
}

BOOST_FIXTURE_TEST_CASE(a_reference_has_only_what_was_set, Building) {
  BOOST_TEST((reference().set("weight", "BOLD").finish() == hex("3005 A203 8B0107")));
  BOOST_TEST((reference().set("weight", "7").finish() == hex("3005 A203 8B0107")));
}

BOOST_FIXTURE_TEST_CASE(each_kind_of_field_is_set_from_text, Building) {
  resource()
      .set("fontname", "Acme//Fonts::Song")
      .set("fontfamily", "\u5B8B\u4F53")
      .set("dsnsize", "12pt");
  set("minsize", "1.5").set("capheight", "718").set("lcheight", "523.5").set("postureangle", "78");
  glyph("A", 700).set("minlinesp.minlinesp-left", "800").set("minlinesp.minlinesp-right", "200");
  fontwire_builder_set_characters(builder, "A", "\u0391\u0410");
  const FontResource font = decode(finish()).value();
  const Description description = font.description();
  BOOST_TEST(NameTable(font).to_string(font.name()) == "Acme//Fonts::Song");
  BOOST_TEST(description.family().value().utf8().value() == "\u5B8B\u4F53");
  BOOST_TEST(description.design_size() == Rational(127, 30));
  BOOST_TEST(description.min_size() == Rational(3, 2));
  BOOST_TEST(description.cap_height().value() == RelRational(718));
  BOOST_TEST(description.x_height().value() == RelRational(1047, 2000));
  const Metrics metrics = Metrics::of(font).value();
  BOOST_TEST(metrics.line_spacing().value().ascent == Fraction(4, 5));
  BOOST_TEST((metrics.glyph_for(0x410) && !metrics.glyph_for('A')));
}

BOOST_FIXTURE_TEST_CASE(one_name_gives_a_font_and_a_reference_that_match, Building) {
  for (const char* name : {"Tiny-Bold", "Tiny Bold", "Acme//Fonts::Tiny"}) {
    fontwire_builder_new_resource(name, 1000, nullptr, builder.output(), &error);
    const FontResource font = decode(glyph("A", 1).finish()).value();
    const FontReference wanted =
        decode<FontReference>(reference().set("fontname", name).finish()).value();
    BOOST_TEST(match(wanted, font).exact(), name);
    BOOST_TEST(to_string(font.description().family().value()).starts_with("Tiny"));
  }
}

BOOST_FIXTURE_TEST_CASE(a_negative_pair_shortens_the_line_in_every_direction, Building) {
  for (const auto direction :
       {FONTWIRE_LEFT_TO_RIGHT, FONTWIRE_RIGHT_TO_LEFT, FONTWIRE_TOP_TO_BOTTOM}) {
    fontwire_builder_add_mode(resource().builder, direction);
    fontwire_builder_add_kerning(glyph("A", 700).builder, "A", "A", -100);
    BOOST_TEST(Metrics::decode(finish())->width("AA")->width == Fraction(13, 10));
  }
}

BOOST_FIXTURE_TEST_CASE(a_code_is_also_set_by_its_word_in_css, Building) {
  reference().set("posture", "italic").set("weight", "Regular").set("propwidth", "normal");
  BOOST_TEST((finish() == hex("300B A209 890104 8B0105 8C0105")));
  BOOST_TEST((reference().set("posture", "normal").finish() == hex("3005 A203 890101")));
  BOOST_TEST(reference().set("weight", "italic").finish().starts_with("weight: 'italic' is not"));
}

BOOST_FIXTURE_TEST_CASE(the_first_mistake_is_reported_with_its_field, Building) {
  const auto refusal = [&](const char* field, const char* value) {
    return resource().set(field, value).set("also", "wrong").glyph("A", 1).finish();
  };
  BOOST_TEST(refusal("colour", "red") ==
             "colour: neither the description nor a mode has this field");
  BOOST_TEST(refusal("weight.x", "1") == "weight.x: this field has no parts that can be set");
  BOOST_TEST(refusal("weight", "fat").starts_with("weight: 'fat' is not one of "));
  BOOST_TEST(refusal("weight", "300") == "weight: 300 is outside 0..255");
  BOOST_TEST(refusal("fontfamily", "a\xFF") == "fontfamily: the text is not UTF-8");
  BOOST_TEST(refusal("fontname", "A//a b").starts_with("fontname: an object component contains"));
  BOOST_TEST(refusal("capheight", "tall") == "capheight: 'tall' is not a number");
  BOOST_TEST(refusal("capheight", "1e12") == "capheight: '1e12' needs more than 32 bits");
  BOOST_TEST(refusal("family", "Tiny").ends_with("did you mean 'fontfamily'?"));
  BOOST_TEST(refusal("dsnsource", "Acme").starts_with("dsnsource: a name needs its owner"));
  BOOST_TEST(refusal("avgescx", "1") == "avgescx: this field is worked out from the glyphs");
  BOOST_TEST(resource()
                 .glyph("A", 1)
                 .set("minlinesp", "1")
                 .finish()
                 .ends_with("stop: minlinesp-left minlinesp-right"));
  BOOST_TEST(resource()
                 .glyph("A", 1)
                 .set("minlinesp.minlinesp-left", "1")
                 .finish()
                 .starts_with("minlinesp.minlinesp-right: another part"));
  BOOST_TEST(
      reference().set("capheight", "700").finish().starts_with("capheight: this is in units"));
  BOOST_TEST(refusal("nomescdir", "90").ends_with("add a mode or a glyph first"));
  BOOST_TEST(refusal(nullptr, "1") == ": the field is null");
  BOOST_TEST(resource().finish() == ": the font has no glyphs");
  BOOST_TEST(resource().glyph("A", 1).glyph("A", 2).finish() == ": the glyph 'A' is added twice");
  BOOST_TEST(reference().glyph("A", 1).finish() == ": a reference takes no modes or glyphs");
  builder.output();
  BOOST_TEST(set("weight", "bold").glyph("A", 1).finish() == ": the builder is null");
}

BOOST_AUTO_TEST_CASE(no_tag_is_silently_ignored) {
  const std::string bold = hex("3005 A203 8B0107");
  fontwire_setup setup = {};
  setup.size = sizeof setup;
  setup.options.tag_number = 1;
  CValue value;
  BOOST_TEST(fontwire_decode_with(FONTWIRE_REFERENCE, bold.data(), bold.size(), &setup, nullptr,
                                  value.output(), nullptr) == FONTWIRE_USAGE);
  setup.options.tag_class = FONTWIRE_TAG_CONTEXT;
  CHandle<fontwire_receiver, fontwire_receiver_free> receiver;
  BOOST_TEST(fontwire_receiver_new(&setup, receiver.output(), nullptr) == FONTWIRE_USAGE);
}

BOOST_AUTO_TEST_SUITE_END()
