#include <boost/test/unit_test.hpp>

#include "fontwire/fontwire.hpp"
#include "support/files.hpp"
#include "support/fonts/sample_font.hpp"
#include "support/random_value.hpp"
#include "support/respell.hpp"

BOOST_AUTO_TEST_SUITE(embedded_values)

using namespace fontwire;
using namespace support;

/// A reference that asks for a bold font.
const std::string bold = hex("3005 A203 8B0107");

std::string extracted(const std::string& digits, const Embedding& where) {
  const Result<ExtractedValue> value = extract_value(hex(digits), where);
  if (!value) return to_string(value.error());
  return Bytes(value->bytes) == Bytes(bold) ? "from " + std::to_string(value->origin) : "other";
}

std::string listed_fonts(const std::string& profile) {
  const auto fonts = fonts_of_profile(profile);
  if (!fonts) return to_string(fonts.error());
  std::string text;
  for (const auto& [identifier, precedence, offset] : *fonts)
    text += std::to_string(identifier) + "/" + std::to_string(precedence.value_or(-1)) + "@" +
            std::to_string(offset) + " ";
  return text;
}

BOOST_AUTO_TEST_CASE(a_profile_says_where_its_references_lie) {
  const std::string profile = read_file(data_path("vectors/oda-profile.ber"));
  BOOST_TEST(listed_fonts(profile + "the rest of the document") == "0/0@58 ");
  // The first font has two references, and its identifier comes after them.
  BOOST_TEST(
      listed_fonts(hex("A080 A280 A980 A280"
                       "3180 3180 A280 3102 A100 3180 A180 0000 800102 0000 0000 0000 020107 0000"
                       "310B 020109 3106 A204 3102 A100  0000 0000 0000 0000")) ==
      "7/-1@16 7/2@20 9/-1@49 ");
  BOOST_TEST(listed_fonts(hex("A000")).empty());
  BOOST_TEST(listed_fonts(hex("A008 A206 A904 A202 3100")) ==
             "byte 8: fonts-list: a font has no identifier");
  BOOST_TEST(listed_fonts(hex("A002 8200")).starts_with("byte 2: the encoding is primitive"));
  BOOST_TEST((fonts_of_profile(bold).error().code == ErrorCode::wrong_outer_tag));
  for (std::size_t at = 0; at < profile.size(); ++at) {
    BOOST_TEST(!fonts_of_profile(profile.substr(0, at)));
    for (const int byte : {0x00, 0x01, 0x31, 0x80, 0xFF}) {
      std::string damaged = profile;
      damaged[at] = static_cast<char>(byte);
      const auto fonts = fonts_of_profile(damaged);
      BOOST_TEST((fonts ? fonts->size() <= 1 : fonts.error().offset <= profile.size()));
    }
  }
}

BOOST_AUTO_TEST_CASE(a_value_is_found_by_its_offset_and_tag) {
  BOOST_TEST(extracted("FFFF 3005A2038B0107 FF", {.offset = 2}) == "from 2");
  BOOST_TEST(extracted("3005A2038B0107 00", {}) == "other");
  BOOST_TEST(extracted("00 A105A2038B0107 00", {1, Tag{1}}) == "from 1");
  BOOST_TEST(extracted("7F822C05A2038B0107", {.tag = Tag{300, TagClass::application}}) == "from 2");
  BOOST_TEST(extracted("00 A205A2038B0107", {1, Tag{1}}) ==
             "byte 1: tag [2] where a constructed value with the tag [1] should be");
  BOOST_TEST(extracted("3000", {.offset = 2}) == "byte 2: the input ends before the offset 2");
}

BOOST_AUTO_TEST_CASE(each_encoding_of_an_external_gives_up_its_value) {
  BOOST_TEST(extracted("280C 020101 A007 3005A2038B0107", {}) == "from 7");
  BOOST_TEST(extracted("2880 020101 A080 3005A2038B0107 0000 0000 FF", {.offset = 0}) == "from 7");
  BOOST_TEST(extracted("280C 020101 8107 3005A2038B0107", {}) == "from 7");
  BOOST_TEST(extracted("280D 020101 8208 00 3005A2038B0107", {}) == "from 8");
  BOOST_TEST(extracted("2810 020101 A10B 04023005 0405A2038B0107", {}) == "from 0");
  BOOST_TEST(extracted("00 280C 020101 A007 3005A2", {.offset = 1}).starts_with("byte 11: "));
}

BOOST_AUTO_TEST_CASE(what_follows_a_value_is_described) {
  const auto after = [](const std::string& rest) {
    const std::string message = check_syntax<FontReference>(bold + rest).error().message;
    return message.substr(message.find(": ") + 2);
  };
  BOOST_TEST(after(std::string(3, '\0')) == "3 zero bytes");
  BOOST_TEST(after("\n") == "1 byte");
  BOOST_TEST(after(bold) == "7 bytes, which look like the start of another value");
  BOOST_TEST(after(std::string((16 << 20) + 1, 'x')) == "at least 16777216 bytes");
}

BOOST_AUTO_TEST_CASE(the_first_thing_that_is_not_der_is_named) {
  const auto fault = [](const char* digits) {
    const Result<void> status = check_der<FontReference>(hex(digits));
    return status ? "" : to_string(status.error());
  };
  BOOST_TEST(fault("3005 A203 8B0107") == "");
  BOOST_TEST(fault("3007 A280 8B0107 0000") ==
             "byte 2: fontdescription: not DER: an indefinite length");
  BOOST_TEST(fault("3006 A204 8B810107") ==
             "byte 4: fontdescription.weight: not DER: a length in more octets than it needs");
  BOOST_TEST(fault("3006 A204 8B020007") ==
             "byte 4: fontdescription.weight: not DER: an integer in more octets than it needs");
  BOOST_TEST(fault("3008 A206 8B0107 890101") ==
             "byte 7: fontdescription.posture: not DER: a member of a SET is out of order");
  BOOST_TEST(fault("3005 A203 860101") ==
             "byte 4: fontdescription.relunits: not DER: a default is written out");
  BOOST_TEST(fault("3010 A20E AD0C A30A 3003800102 3003800101") ==
             "byte 13: fontdescription.glyphcomp.incglyphs[1]: not DER: an item of a SET OF is out "
             "of order");
}

// The encoder is the second opinion: bytes are DER if it would write them.
BOOST_AUTO_TEST_CASE(only_what_the_encoder_writes_is_der) {
  std::array<int, 2> verdicts = {};
  for (std::uint64_t seed = 0; seed < 1500; ++seed) {
    Choices choices(seed);
    auto font = random_value<FontResource>(choices, {.budget = 30});
    if (font.shapes().present()) {
      for (ShapeEditor shape : font.edit_shapes()) {
        if (shape.single_asn1_type()) shape.set_single_asn1_type(hex("0500"));
      }
    }
    const std::string canonical = der(font);
    const FontResource sorted = decode(canonical).value();
    const std::string bytes =
        seed % 3 == 0 ? encoded(font) : respell(node_of(sorted), choices, 400);
    bool other_text = false;
    const auto on_note = [&](const Note& note) {
      other_text = other_text || note.message.find("integer") == std::string::npos;
    };
    const bool is_der = static_cast<bool>(check_der(bytes, {.on_note = on_note}));
    if (other_text) continue;
    BOOST_TEST(is_der == (bytes == canonical), "seed " << seed);
    ++verdicts.at(is_der ? 1 : 0);
  }
  BOOST_TEST((verdicts[0] > 300 && verdicts[1] > 300));
}

BOOST_AUTO_TEST_CASE(the_itu_dialect_supplies_what_it_can_and_refuses_the_rest) {
  const auto in_each_way = [](const FontResource& font) {
    std::string relayed;
    StreamEncoder encoder(sink_into(relayed), {.dialect = Dialect::itu});
    Relay relay(encoder);
    EventDecoder(relay).decode(encoded(font)).value();
    const auto whole = encode(font, {.dialect = Dialect::itu});
    BOOST_TEST((whole ? decode(relayed).value() == decode(*whole).value()
                      : relay.status().error() == whole.error()));
    return whole ? decode(*whole) : whole.error();
  };
  FontResource font = sample_font();
  GlyphEditor glyph = font.edit_modes()[0].edit_glyphs()[1];
  glyph.clear_escapement_y().edit_extents().clear_min_x();
  font.edit_prefixes().add().set_index(9).set_name("A//B");
  font.edit_description().edit_data_source().set_prefix(9);
  const FontResource written = in_each_way(font).value();
  const Glyph completed = written.modes()[0].glyphs()[1];
  BOOST_TEST((completed.escapement_y() == RelRational(0) && !completed.extents().value().min_x()));
  const GlobalName source = written.description().data_source().value();
  BOOST_TEST((!source.prefix() && to_string(source.value().value()) == "A//B"));

  glyph.clear_extents();
  BOOST_TEST(in_each_way(font).error().path == "wrmodes.wrmode[0].glyphmetrics.gmetric[1].ext");
  font.edit_modes()[0].clear_glyph_table();
  BOOST_TEST(in_each_way(font).error().path == "wrmodes.wrmode[0].glyphmetrics");
  font.edit_description().edit_data_source().set_prefix(10);
  BOOST_TEST(in_each_way(font).error().path == "fontdescription.datasource.name-value");

  FontReference reference;
  reference.edit_modes().add().set_name("A//B").edit_glyphs().add().set_name("A//C");
  BOOST_TEST(encode(reference, {.dialect = Dialect::itu}).error().path.ends_with("[0].ex"));
}

BOOST_AUTO_TEST_SUITE_END()
