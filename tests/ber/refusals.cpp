#include <boost/test/unit_test.hpp>

#include "support/outcome.hpp"

BOOST_AUTO_TEST_SUITE(refusals)

using namespace fontwire;
using namespace support;

struct Case {
  const char* bytes;
  ErrorKind kind;
  std::uint64_t offset;
  const char* path;
  const char* words;
};

template <class T>
void expect(const std::string& input, const Case& expected) {
  BOOST_TEST_CONTEXT(expected.bytes) {
    const Result<T> value = decode<T>(input);
    BOOST_REQUIRE(!value);
    BOOST_TEST((value.error().kind == expected.kind));
    BOOST_TEST(value.error().offset.value() == expected.offset);
    BOOST_TEST(value.error().path == expected.path);
    BOOST_TEST(value.error().message.find(expected.words) != std::string::npos,
               value.error().message);
    BOOST_TEST(in_pieces<T>(input, [] { return 1U; }) == outcome(value.error()));
    BOOST_TEST(check_syntax<T>(input).error() == value.error());
  }
}

BOOST_AUTO_TEST_CASE(an_error_has_its_kind_offset_and_field) {
  using enum ErrorKind;
  const char* visible = "fontdescription.typeface.visible";
  for (const Case& test : std::initializer_list<Case>{
           {"", truncated, 0, "", "empty"},
           {"3100", malformed, 0, "", "[UNIVERSAL 17]"},
           {"1000", malformed, 0, "", "must be constructed"},
           {"0000", malformed, 0, "", "not BER"},
           {"0001 0000", malformed, 0, "", "not BER"},                          // TrueType
           {"4F54 544F", malformed, 0, "", "not a Font-Attribute-Set in BER"},  // OpenType
           {"3002 0000", malformed, 2, "", "closes no indefinite length"},
           {"3080 008100", malformed, 2, "", "00 00"},
           {"3080 2000", malformed, 2, "", "00 00"},
           {"3002 A280 0000", malformed, 4, "fontdescription", "no end-of-contents"},
           {"3001 A2 00", malformed, 3, "", "header runs past"},
           {"3003 BF0200", malformed, 2, "", "padded"},
           {"3004 BF802300", malformed, 2, "", "padded"},
           {"3080 BFFFFFFFFFFFFFFFFFFF7F00", malformed, 2, "", "too long"},
           {"3004 A200 A200", malformed, 4, "fontdescription", "twice"},
           {"3004 A500 A400", malformed, 4, "non-iso-properties", "twice"},
           {"3004 A300 A200", malformed, 4, "fontdescription", "out of order"},
           {"3006 A204 8B020100", out_of_range, 4, "fontdescription.weight",
            "256 is outside 0..255"},
           {"300D A20B 8609 010000000000000000", out_of_range, 4, "fontdescription.relunits",
            "64 bits"},
           {"300B A209 AF07 80050080000000", out_of_range, 6, "fontdescription.dsnsize.numerator",
            "2147483648"},
           {"3007 A205 AB03 020105", malformed, 4, "fontdescription.weight", "must be primitive"},
           {"3007 A205 AF03 810101", malformed, 6, "fontdescription.dsnsize",
            "numerator is missing"},
           {"3009 A207 AF05 3003800101", malformed, 6, "fontdescription.dsnsize", "no member"},
           {"3004 A202 A700", malformed, 4, "fontdescription.typeface", "empty explicit tag"},
           {"3006 A204 A702 A800", malformed, 6, "fontdescription.typeface", "no alternative"},
           {"3008 A206 A704 A402 1600", malformed, 8, visible, "[UNIVERSAL 26] is expected"},
           {"300A A208 A706 A404 3A02 0200", malformed, 10, visible, "segment"},
           {"3008 A206 A004 8202 3939", malformed, 6, "fontdescription.dataversion.timestamp",
            "UTCTime"},
           {"300A A108 A106 A004 8002 8001", malformed, 8,
            "fontname.name-value.owner-name.objectIdentifier", "OBJECT"},
           {"3006 A304 A002 3100", malformed, 6, "wrmodes.wrmode[0]", "[UNIVERSAL 17]"},
           {"3014 A312 A010 3004 A000 A100 3008 A000 A104 8102 0100", out_of_range, 18,
            "wrmodes.wrmode[1].escclass", "256"},
           {"3012 A510 300E A002 3000 A108 A006 A404 0102 0000", malformed, 16,
            "non-iso-properties[0].value.boolean", "one byte"},
           {"3010 A50E 300C A002 3000 A106 A004 A402 0100", malformed, 16,
            "non-iso-properties[0].value.boolean", "one byte"},
           {"3006 A204 8B80 0000", malformed, 4, "fontdescription.weight", "indefinite length"},
       }) {
    expect<FontReference>(hex(test.bytes), test);
  }
}

std::string with_shape(const std::string& shape) {
  std::string bytes = encoded(FontResource(), {Form::stream});
  return bytes.insert(bytes.size() - 2, hex("A480 2880") + shape + hex("0000 0000"));
}

BOOST_AUTO_TEST_CASE(a_shape_must_be_well_framed) {
  const std::uint64_t start = with_shape("").size() - 6;
  for (Case test : std::initializer_list<Case>{
           {"8200", ErrorKind::malformed, 0, "shapes[0].arbitrary", "unused bits"},
           {"8201 01", ErrorKind::malformed, 0, "shapes[0].arbitrary", "unused bits"},
           {"8202 08FF", ErrorKind::malformed, 0, "shapes[0].arbitrary", "unused bits"},
           {"A208 0302 01FE 0302 00FF", ErrorKind::malformed, 6, "shapes[0].arbitrary",
            "unused bits"},
           {"A204 0402 00FF", ErrorKind::malformed, 2, "shapes[0].arbitrary", "segment"},
           {"A005 3003 0402 00", ErrorKind::malformed, 4, "shapes[0].single-ASN1-type",
            "length of 2"},
           {"A004 0500 0500", ErrorKind::malformed, 4, "shapes[0].single-ASN1-type",
            "second value"},
           {"8100 8100", ErrorKind::malformed, 2, "shapes[0]", "twice"},
       }) {
    test.offset += start;
    expect<FontResource>(with_shape(hex(test.bytes)), test);
  }
}

BOOST_AUTO_TEST_CASE(a_shape_is_carried_untouched_in_der_too) {
  const std::string content = hex("3180 048103 010203 020200 01 0000");
  const FontResource font = decode(with_shape(hex("A080") + content + hex("0000"))).value();
  BOOST_TEST(font.shapes()[0].single_asn1_type().value().chars() == content);
  BOOST_TEST(der(font).ends_with(content));
}

BOOST_AUTO_TEST_CASE(der_zeroes_unused_bits_and_ber_keeps_them) {
  const FontResource font = decode(with_shape(hex("A208 0302 00AA 0302 04FF"))).value();
  BOOST_TEST(der(font).ends_with(hex("8203 04AAF0")));
  BOOST_TEST(encoded(font).ends_with(hex("8203 04AAFF")));
}

BOOST_AUTO_TEST_CASE(every_form_of_utctime_becomes_seconds_and_z) {
  const auto canonical = [](std::string_view time) {
    FontReference reference;
    reference.edit_description().edit_data_version().set_timestamp(time);
    if (!encode(reference)) return std::string("refused");
    BOOST_TEST(encoded(reference).ends_with(time));
    return der(reference).substr(8);
  };
  BOOST_TEST(canonical("9109151200Z") == "910915120000Z");
  BOOST_TEST(canonical("910915120059-0130") == "910915133059Z");
  BOOST_TEST(canonical("9912312330-0100") == "000101003000Z");
  BOOST_TEST(canonical("0001010030+0100") == "991231233000Z");
  BOOST_TEST(canonical("0003010000+0001") == "000229235900Z");
  BOOST_TEST(canonical("0103010000+0001") == "010228235900Z");
  for (const char* bad :
       {"", "9109151200", "910229120000Z", "9113011200Z", "9109152400Z", "910915120060Z",
        "9109151200+02", "9109151200+2400", "91091512000Z", "9109151200Z "}) {
    BOOST_TEST(canonical(bad) == "refused", bad);
  }
}

BOOST_AUTO_TEST_SUITE_END()
