#include <boost/test/unit_test.hpp>

#include "fontwire/asn1c.h"
#include "fontwire/fontwire.h"
#include "support/files.hpp"
#include "support/hostile.hpp"

BOOST_AUTO_TEST_SUITE(c_api)

using namespace support;

std::string der_of(const fontwire_value* value, const fontwire_options* options = nullptr) {
  std::size_t size = 0;
  BOOST_TEST(fontwire_encode(value, FONTWIRE_DER, options, nullptr, 0, &size, nullptr) ==
             FONTWIRE_OK);
  std::string bytes(size, '\0');
  BOOST_TEST(fontwire_encode(value, FONTWIRE_DER, options, bytes.data(), size - 1, &size,
                             nullptr) == FONTWIRE_LIMIT);
  BOOST_TEST(fontwire_encode(value, FONTWIRE_DER, options, bytes.data(), size, &size, nullptr) ==
             FONTWIRE_OK);
  return bytes;
}

BOOST_AUTO_TEST_CASE(every_row_decodes_whole_and_byte_by_byte) {
  for (const Vector& row : vectors()) {
    if (row.type == "embedded") continue;
    const fontwire_type type = row.type == "name"        ? FONTWIRE_NAME
                               : row.type == "reference" ? FONTWIRE_REFERENCE
                                                         : FONTWIRE_RESOURCE;
    fontwire_value* value = nullptr;
    fontwire_error error = {};
    const fontwire_status status =
        fontwire_decode(type, row.bytes.data(), row.bytes.size(), nullptr, nullptr, &value, &error);
    BOOST_TEST((status == FONTWIRE_OK) == !row.der.empty(), row.file);
    if (status != FONTWIRE_OK) {
      BOOST_TEST((value == nullptr && error.status == status && error.message[0] != '\0'));
      continue;
    }
    BOOST_TEST((der_of(value) == row.der));
    fontwire_value_free(value);

    fontwire_decoder* decoder = nullptr;
    BOOST_REQUIRE(fontwire_decoder_new(type, nullptr, &decoder, nullptr) == FONTWIRE_OK);
    BOOST_TEST(fontwire_decoder_finish(decoder, &value, nullptr) == FONTWIRE_TRUNCATED);
    fontwire_decoder_reset(decoder);
    std::size_t used = 0;
    for (const char* at = row.bytes.data(); fontwire_decoder_done(decoder) == 0; at += used) {
      BOOST_REQUIRE(fontwire_decoder_feed(decoder, at, 1, &used, nullptr) == FONTWIRE_OK);
    }
    BOOST_REQUIRE(fontwire_decoder_finish(decoder, &value, nullptr) == FONTWIRE_OK);
    fontwire_decoder_free(decoder);
    BOOST_TEST((der_of(value) == row.der));
    fontwire_value_free(value);
  }
}

BOOST_AUTO_TEST_CASE(a_tagged_value_is_reached_through_its_structure) {
  const std::string input = read_file(data_path("vectors/oda-profile.ber")).substr(58) + "more";
  const fontwire_options options = {0, 0, 0, 2, 1, 0};
  fontwire_value* value = nullptr;
  std::size_t used = 0;
  BOOST_REQUIRE(fontwire_decode(FONTWIRE_REFERENCE, input.data(), input.size(), &options, &used,
                                &value, nullptr) == FONTWIRE_OK);
  const auto* structure =
      static_cast<const Fw_Font_Attribute_Set_t*>(fontwire_value_structure(value));
  BOOST_TEST(*structure->iso_standard_9541_fontdescription->iso_standard_9541_weight ==
             Fw_Weight_Code_medium);
  fontwire_value* copy = nullptr;
  BOOST_REQUIRE(fontwire_value_from_structure(FONTWIRE_REFERENCE, structure, &copy, nullptr) ==
                FONTWIRE_OK);
  fontwire_value_free(value);
  BOOST_TEST(der_of(copy, &options) == input.substr(0, used));
  fontwire_value_free(copy);
}

BOOST_AUTO_TEST_CASE(limits_and_misuse_have_their_own_codes) {
  const std::string deep = nested_lists(40);
  fontwire_value* value = nullptr;
  fontwire_error error = {};
  for (const fontwire_options options :
       {fontwire_options{150, 0, 0, 0, 0, 0}, {0, 100, 0, 0, 0, 0}, {0, 0, 100, 0, 0, 0}}) {
    BOOST_TEST(fontwire_decode(FONTWIRE_REFERENCE, deep.data(), deep.size(), &options, nullptr,
                               &value, &error) == FONTWIRE_LIMIT);
    BOOST_TEST((std::string(error.path).starts_with("non-iso-properties") &&
                std::string(error.path).size() < 256));
  }
  BOOST_TEST(fontwire_decode(FONTWIRE_NAME, nullptr, 1, nullptr, nullptr, &value, &error) ==
             FONTWIRE_USAGE);
  BOOST_TEST(fontwire_decode(FONTWIRE_NAME, "", 0, nullptr, nullptr, nullptr, nullptr) ==
             FONTWIRE_USAGE);
  BOOST_TEST(fontwire_decoder_feed(nullptr, "", 0, nullptr, nullptr) == FONTWIRE_USAGE);
  BOOST_TEST(fontwire_value_from_structure(FONTWIRE_NAME, nullptr, &value, nullptr) ==
             FONTWIRE_MALFORMED);
}

BOOST_AUTO_TEST_SUITE_END()
