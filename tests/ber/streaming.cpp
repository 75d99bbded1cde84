#include <sys/socket.h>
#include <unistd.h>

#include <boost/test/unit_test.hpp>
#include <thread>

#include "fontwire/fontwire.hpp"
#include "support/fonts/sample_font.hpp"
#include "support/outcome.hpp"
#include "support/random_value.hpp"
#include "support/respell.hpp"

BOOST_AUTO_TEST_SUITE(streaming)

using namespace fontwire;
using namespace support;

struct Log : EventHandler {
  std::string events;
  std::size_t stop_after = SIZE_MAX;

  Flow add(char event) {
    events += event;
    return events.size() == stop_after ? Flow::stop : Flow::proceed;
  }
  Flow on_description(const FontResource& /*font*/) override { return add('D'); }
  Flow on_mode_start(Mode /*mode*/) override { return add('('); }
  Flow on_glyph(Glyph /*glyph*/) override { return add('g'); }
  Flow on_mode_end(Mode mode) override { return add(mode.glyphs().empty() ? ')' : '!'); }
  Flow on_shape(fontwire::Shape /*shape*/) override { return add('s'); }
  void on_end(const FontResource& font) override {
    add(font.modes().empty() && font.shapes().empty() ? '.' : '!');
  }
};

BOOST_AUTO_TEST_CASE(events_come_in_wire_order_and_a_handler_can_stop_at_each) {
  FontResource font = sample_font();
  font.edit_shapes().add().set_octet_aligned(hex("01"));
  const std::string bytes = encoded(font);
  const std::string all = "D(gggggg)s.";
  Log log;
  EventDecoder decoder(log);
  std::uint64_t reached = 0;
  for (log.stop_after = 1; log.stop_after <= all.size(); ++log.stop_after) {
    log.events.clear();
    decoder.reset();
    const std::size_t used = decoder.feed(bytes).value();
    BOOST_TEST(log.events == all.substr(0, log.stop_after));
    BOOST_TEST((decoder.done() && decoder.stopped() == (log.stop_after < all.size()) &&
                !!decoder.finish()));
    BOOST_TEST((used == decoder.position() && used >= reached && decoder.feed(bytes).value() == 0));
    reached = used;
  }
  BOOST_TEST(reached == bytes.size());
}

BOOST_AUTO_TEST_CASE(a_handler_that_overrides_nothing_lets_all_pass) {
  FontResource font = sample_font();
  font.edit_shapes().add().set_octet_aligned(hex("01"));
  EventHandler idle;
  EventDecoder decoder(idle);
  BOOST_TEST((decoder.decode(encoded(font)) && !decoder.stopped()));
}

BOOST_AUTO_TEST_CASE(events_in_any_spelling_and_chunking_add_up_to_the_value) {
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    Choices choices(seed);
    const Dialect dialect = choices.pick({Dialect::iso, Dialect::itu});
    const auto font =
        random_value<FontResource>(choices, {.expected_fields = dialect == Dialect::itu});
    std::string relayed;
    StreamEncoder encoder(sink_into(relayed), {.dialect = dialect});
    Relay relay(encoder);
    EventDecoder decoder(relay);
    const std::size_t most = choices.pick<std::size_t>({2, 50, 5000});
    feed_in_pieces(decoder, respell(node_of(font), choices, seed % 2 == 0 ? 3 : 50), [&] {
      return choices.index(most);
    }).value();
    relay.status().value();
    BOOST_TEST((encoded(decode(relayed).value()) == encoded(font)), "seed " << seed);
  }
}

BOOST_AUTO_TEST_CASE(an_exception_from_a_handler_passes_through_and_reset_recovers) {
  struct Thrower : Log {
    Flow on_glyph(Glyph glyph) override {
      return events.size() == 3 ? throw std::runtime_error("mine") : Log::on_glyph(glyph);
    }
  } handler;
  EventDecoder decoder(handler);
  const std::string bytes = encoded(sample_font());
  BOOST_CHECK_THROW((void)decoder.feed(bytes), std::runtime_error);
  BOOST_TEST((decoder.feed(bytes).error().kind == ErrorKind::usage));
  handler.events = "....";
  BOOST_TEST(!!decoder.decode(bytes));
}

BOOST_AUTO_TEST_CASE(an_error_stands_until_reset_and_leaves_a_blank_value) {
  Decoder<FontReference> decoder;
  const Error error = decoder.feed(hex("3080 A203 8B0105 9F")).value() == 8
                          ? decoder.feed(hex("01")).error()
                          : Error();
  BOOST_TEST(error.offset.value() == 7U);
  BOOST_TEST((decoder.feed(hex("3000")).error() == error && decoder.finish().error() == error &&
              !decoder.release()));
  BOOST_TEST((decoder.value() == FontReference()));
  decoder.reset();
  Decoder<FontReference> moved = std::move(decoder);
  BOOST_TEST(moved.feed(hex("3000 3000")).value() == 2U);
  decoder = std::move(moved);
  BOOST_TEST(decoder.done());
}

BOOST_AUTO_TEST_CASE(the_stream_encoder_appends_to_what_a_font_has) {
  FontResource font = sample_font();
  font.edit_shapes().add().set_octet_aligned(hex("01"));
  FontResource expected = font;
  std::string bytes;
  StreamEncoder first(sink_into(bytes));
  first.open(font).value();
  StreamEncoder encoder = std::move(first);
  ModeEditor mode = encoder.new_mode().set_name("X//Second");
  mode.edit_glyphs().add().set_name("own");
  encoder.open_mode(mode).value();
  ModeEditor second = expected.edit_modes()
                          .add()
                          .set_name("X//Second")
                          .set_direction(180)
                          .set_glyphs(mode.glyphs());
  for (int i = 0; i < 5000; ++i) {
    const GlyphEditor glyph =
        encoder.new_glyph().set_name({1, "g" + std::to_string(i)}).set_escapement_x(i);
    encoder.add_glyph(glyph).value();
    second.edit_glyphs().push_back(glyph);
  }
  BOOST_TEST(bytes.size() > 60000U);
  mode.set_direction(180);
  encoder.close_mode().value();
  const std::string large(100000, 'x');
  encoder.add_shape(encoder.new_shape().set_octet_aligned(large)).value();
  expected.edit_shapes().add().set_octet_aligned(large);
  first = std::move(encoder);
  first.close().value();
  BOOST_TEST(bytes.starts_with(hex("3080")));
  BOOST_TEST((encoded(decode(bytes).value()) == encoded(expected)));
  bytes.clear();
  BOOST_TEST((first.open(font) && first.flush() && !bytes.empty() && first.close() &&
              decode(bytes).value() == font));
}

BOOST_AUTO_TEST_CASE(calls_in_any_order_give_a_resource_or_an_error_that_stands) {
  const FontResource font = sample_font();
  // For each stage, the stage after each call; '-' where the call is out of order.
  const std::array<std::string_view, 4> next = {"1-----", "-2--30", "--21--", "----30"};
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    Choices choices(seed);
    std::string bytes;
    StreamEncoder encoder(sink_into(bytes));
    std::size_t stage = 0;
    for (bool valid = true; valid;) {
      std::size_t call = choices.index(6);
      while (next[stage][call] == '-' && !choices.one_in(12)) call = choices.index(6);
      const Result<void> status = call == 0   ? encoder.open(font)
                                  : call == 1 ? encoder.open_mode(font.modes()[0])
                                  : call == 2 ? encoder.add_glyph(font.modes()[0].glyphs()[0])
                                  : call == 3 ? encoder.close_mode()
                                  : call == 4
                                      ? encoder.add_shape(encoder.new_shape().set_octet_aligned({}))
                                      : encoder.close();
      valid = next[stage][call] != '-';
      BOOST_REQUIRE(!!status == valid);
      if (valid) stage = static_cast<std::size_t>(next[stage][call] - '0');
      if (valid && stage == 0) BOOST_TEST(!!decode(std::exchange(bytes, "")));
      if (!valid)
        BOOST_TEST(
            (status.error().kind == ErrorKind::usage && encoder.close().error() == status.error()));
    }
    BOOST_TEST(!decode(bytes));
  }
}

BOOST_AUTO_TEST_CASE(a_failed_sink_or_a_bad_glyph_ends_the_output) {
  const FontResource font = sample_font();
  int calls = 0;
  StreamEncoder failing([&](Bytes /*bytes*/) { return ++calls < 0; });
  Relay relay(failing);
  BOOST_TEST(
      (EventDecoder(relay).decode(encoded(font)) && relay.status().error().kind == ErrorKind::io));
  BOOST_TEST((!failing.flush() && calls == 1));

  std::string bytes;
  StreamEncoder encoder(sink_into(bytes));
  BOOST_TEST((encoder.open(font) && encoder.open_mode(font.modes()[0])));
  BOOST_TEST(encoder.add_glyph(encoder.new_glyph().set_escapement_x({1, 0})).error().path ==
             "wrmodes.wrmode[1].glyphmetrics.gmetric[6].ex.denominator");
  BOOST_TEST((!encoder.close_mode() && !encoder.close() && !decode(bytes)));

  StreamEncoder other(sink_into(bytes));
  BOOST_TEST((other.open(font) && other.open_mode(other.new_mode().set_direction({1, 0}))));
  BOOST_TEST(other.close_mode().error().path == "wrmodes.wrmode[1].nomescdir.denominator");
}

BOOST_AUTO_TEST_CASE(a_fixed_buffer_of_the_announced_size_is_enough_and_one_less_is_not) {
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    Choices choices(seed);
    const auto font = random_value<FontResource>(choices);
    const EncodeOptions options{choices.pick({Form::ber, Form::der, Form::stream})};
    const std::size_t size = encoded_size(font, options).value();
    for (const std::size_t capacity :
         {size, size + 1 + choices.index(20), size - 1, choices.index(size)}) {
      std::vector<std::uint8_t> buffer(capacity);
      const Result<std::size_t> written = encode_into(buffer, font, options);
      BOOST_REQUIRE(!!written == (capacity >= size));
      if (written) BOOST_TEST((Bytes(buffer.data(), *written).chars() == encoded(font, options)));
      if (!written)
        BOOST_TEST(
            written.error().message.starts_with("the encoding takes " + std::to_string(size)));
    }
  }
}

BOOST_AUTO_TEST_CASE(a_font_sent_over_a_socket_pair_in_uneven_pieces_arrives_equal) {
  Choices choices(7);
  const auto font = random_value<FontResource>(choices, {.budget = 20000});
  std::array<int, 2> ends = {};
  BOOST_REQUIRE(socketpair(AF_UNIX, SOCK_STREAM, 0, ends.data()) == 0);
  std::thread sender([&] {
    StreamEncoder encoder([&](Bytes bytes) {
      for (ssize_t sent = 0; !bytes.empty();
           bytes = bytes.subspan(static_cast<std::size_t>(sent))) {
        sent = send(ends[0], bytes.data(), std::min(bytes.size(), 1 + choices.index(700)),
                    MSG_NOSIGNAL);
        if (sent < 0) return false;
      }
      return true;
    });
    if (encoder.open(font)) (void)encoder.close();
    close(ends[0]);
  });
  Decoder<FontResource> decoder;
  Choices sizes(8);
  std::array<char, 1460> piece = {};
  for (ssize_t got = 0; (got = read(ends[1], piece.data(), 1 + sizes.index(piece.size()))) > 0;) {
    if (!decoder.feed({piece.data(), static_cast<std::size_t>(got)})) break;
  }
  close(ends[1]);
  sender.join();
  BOOST_TEST(decoder.position() > 5000U);
  BOOST_TEST((decoder.release().value() == font));
}

BOOST_AUTO_TEST_SUITE_END()
