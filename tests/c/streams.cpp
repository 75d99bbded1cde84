#include <boost/test/unit_test.hpp>

#include "fontwire/asn1c.h"
#include "fontwire/decode.hpp"
#include "support/c_job.hpp"
#include "support/files.hpp"
#include "support/fonts/sample_font.hpp"

BOOST_AUTO_TEST_SUITE(c_streams)

using namespace support;

BOOST_AUTO_TEST_CASE(events_into_the_encoder_keep_every_resource) {
  int relayed = 0;
  for (const Vector& row : vectors()) {
    if (row.type != "resource" || row.der.empty()) continue;
    std::string stream;
    BOOST_REQUIRE(relay_in_c(row.bytes, nullptr, stream) == FONTWIRE_OK);
    BOOST_TEST((der(fontwire::decode(stream).value()) == row.der), row.file);
    ++relayed;
  }
  BOOST_TEST(relayed > 10);
}

struct GlyphNames {
  fontwire_flow flow = FONTWIRE_PROCEED;
  std::string seen = {};

  std::string of(const std::string& font) {
    fontwire_events events = {};
    events.size = sizeof events;
    events.context = this;
    events.on_glyph = [](void* context, const fontwire_value* head,
                         const Fw_Glyph_Property_List* glyph) {
      std::array<char, 16> name = {};
      fontwire_global_name_short(&glyph->iso_standard_9541_gname, head, name.data(), name.size(),
                                 nullptr, nullptr);
      auto& self = *static_cast<GlyphNames*>(context);
      self.seen.append(name.data()).append(" ");
      return self.flow;
    };
    events.on_end = [](void* context, const fontwire_value* /*font*/) {
      static_cast<GlyphNames*>(context)->seen += "end";
    };
    CDecoder decoder;
    BOOST_REQUIRE(fontwire_decoder_new_events(&events, nullptr, decoder.output(), nullptr) ==
                  FONTWIRE_OK);
    BOOST_TEST(fontwire_decoder_feed(decoder, font.data(), font.size(), nullptr, nullptr) ==
               FONTWIRE_OK);
    CValue value;
    CMetrics metrics;
    BOOST_TEST(fontwire_decoder_finish(decoder, value.output(), nullptr) == FONTWIRE_USAGE);
    BOOST_TEST(fontwire_decoder_finish_metrics(decoder, metrics.output(), nullptr) ==
               FONTWIRE_USAGE);
    BOOST_TEST(fontwire_decoder_finish(decoder, nullptr, nullptr) == FONTWIRE_OK);
    return seen;
  }
};

BOOST_AUTO_TEST_CASE(a_handler_proceeds_skips_or_stops) {
  const std::string font = encoded(sample_font());
  BOOST_TEST(GlyphNames{FONTWIRE_PROCEED}.of(font) == "A V f i fi space end");
  BOOST_TEST(GlyphNames{FONTWIRE_SKIP}.of(font) == "A end");
  BOOST_TEST(GlyphNames{FONTWIRE_STOP}.of(font) == "A ");
}

BOOST_AUTO_TEST_CASE(an_encoder_outlives_the_decoder_whose_font_it_writes) {
  auto font = sample_font();
  font.edit_properties().add().set_name("UNREGISTERED//last").edit_value().set_cardinal(1);
  std::string stream;
  CEncoder encoder;
  const fontwire_sink append = [](void* context, const void* bytes, std::size_t size) {
    static_cast<std::string*>(context)->append(static_cast<const char*>(bytes), size);
    return 0;
  };
  BOOST_REQUIRE(fontwire_encoder_new(append, &stream, nullptr, encoder.output(), nullptr) ==
                FONTWIRE_OK);
  fontwire_events events = {};
  events.size = sizeof events;
  events.context = &encoder;
  events.on_end = [](void* context, const fontwire_value* head) {
    fontwire_encoder_open(*static_cast<CEncoder*>(context), head, nullptr);
  };
  {
    const std::string bytes = encoded(font);
    CDecoder decoder;
    fontwire_decoder_new_events(&events, nullptr, decoder.output(), nullptr);
    fontwire_decoder_feed(decoder, bytes.data(), bytes.size(), nullptr, nullptr);
  }
  BOOST_REQUIRE(fontwire_encoder_close(encoder, nullptr) == FONTWIRE_OK);
  BOOST_TEST(stream.find("last") != std::string::npos);
}

BOOST_AUTO_TEST_CASE(the_encoder_keeps_its_first_error) {
  const std::string bytes = encoded(sample_font());
  const fontwire_sink failing = [](void*, const void*, std::size_t) { return 1; };
  for (const fontwire_status wanted : {FONTWIRE_IO, FONTWIRE_USAGE, FONTWIRE_MALFORMED}) {
    CEncoder encoder;
    CValue font;
    fontwire_decode(FONTWIRE_RESOURCE, bytes.data(), bytes.size(), nullptr, nullptr, font.output(),
                    nullptr);
    BOOST_REQUIRE(fontwire_encoder_new(failing, nullptr, nullptr, encoder.output(), nullptr) ==
                  FONTWIRE_OK);
    BOOST_TEST(fontwire_encoder_open(encoder, font, nullptr) == FONTWIRE_OK);
    font.output();
    if (wanted == FONTWIRE_IO) BOOST_TEST(fontwire_encoder_close(encoder, nullptr) == wanted);
    if (wanted == FONTWIRE_USAGE)
      BOOST_TEST(fontwire_encoder_close_mode(encoder, nullptr) == wanted);
    if (wanted == FONTWIRE_MALFORMED) {
      Fw_Glyph_Property_List broken = {};
      Fw_Property_List_t list = {};
      list.list.count = 3;
      broken.glyph_properties.non_iso_properties = &list;
      BOOST_TEST(fontwire_encoder_add_glyph(encoder, &broken, nullptr) == wanted);
    }
    fontwire_error error = {};
    BOOST_TEST(fontwire_encoder_flush(encoder, &error) == wanted);
    BOOST_TEST((error.status == wanted && error.message[0] != '\0'));
  }
}

BOOST_AUTO_TEST_CASE(a_structure_may_be_shorter_or_longer_than_this_release_knows) {
  const std::string padded = read_file(data_path("vectors/padded-integer.ber"));
  int notes = 0;
  struct Later {
    fontwire_setup setup;
    std::size_t added;
  } later = {};
  later.setup.context = &notes;
  later.setup.on_note = [](void* count, const char*, const char*, std::uint64_t) {
    ++*static_cast<int*>(count);
  };
  const auto check = [&](std::size_t size) {
    later.setup.size = size;
    return fontwire_check_syntax(FONTWIRE_REFERENCE, padded.data(), padded.size(), &later.setup,
                                 nullptr);
  };
  BOOST_TEST((check(offsetof(fontwire_setup, on_note)) == FONTWIRE_OK && notes == 0));
  BOOST_TEST((check(sizeof later) == FONTWIRE_OK && notes == 1));
  later.added = 1;
  BOOST_TEST(check(sizeof later) == FONTWIRE_UNSUPPORTED);
  BOOST_TEST(check(0) == FONTWIRE_USAGE);
}

BOOST_AUTO_TEST_SUITE_END()
