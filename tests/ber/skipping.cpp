#include <boost/test/unit_test.hpp>

#include "fontwire/stream.hpp"
#include "support/fonts/tangled_font.hpp"
#include "support/outcome.hpp"
#include "support/random_value.hpp"
#include "support/respell.hpp"

BOOST_AUTO_TEST_SUITE(skipping)

using namespace fontwire;
using namespace support;

// Notes each event, and skips at some of them.
class Skipper : public EventHandler {
 public:
  explicit Skipper(std::uint64_t seed) : choices_(seed) {}

  Flow on_description(const FontResource& font) override { return note('d', font.description()); }
  Flow on_mode_start(Mode mode) override { return note('m', mode.name()); }
  Flow on_glyph(Glyph glyph) override { return note('g', glyph); }
  Flow on_mode_end(Mode mode) override { return note('e', mode.properties()); }
  Flow on_shape(fontwire::Shape shape) override { return note('s', shape); }
  void on_end(const FontResource& font) override { note('f', font.properties()); }

  std::string events;

 private:
  template <class View>
  Flow note(char kind, View view) {
    events += kind + (node_of(view) ? spell_plainly(node_of(view)) : "");
    return choices_.one_in(5) ? Flow::skip : Flow::proceed;
  }

  Choices choices_;
};

// As the comment on Flow::skip has it.
void play(const FontResource& font, EventHandler& handler) {
  if (handler.on_description(font) != Flow::skip) {
    for (const Mode mode : font.modes()) {
      Flow flow = handler.on_mode_start(mode);
      for (const Glyph glyph : mode.glyphs()) {
        if (flow != Flow::skip) flow = handler.on_glyph(glyph);
      }
      if (handler.on_mode_end(mode) == Flow::skip) break;
    }
    for (const fontwire::Shape shape : font.shapes()) {
      if (handler.on_shape(shape) == Flow::skip) break;
    }
  }
  handler.on_end(font);
}

BOOST_AUTO_TEST_CASE(what_is_skipped_sends_no_event_and_is_still_checked) {
  for (std::uint64_t seed = 0; seed < 1500; ++seed) {
    Choices choices(seed);
    const auto font = random_value<FontResource>(choices, {.budget = 150});
    std::string bytes = choices.one_in(2) ? encoded(font) : respell(node_of(font), choices, 20);
    if (choices.one_in(2)) bytes = damaged(bytes, choices);
    Skipper skipper(seed);
    EventDecoder decoder(skipper);
    const std::size_t most = choices.pick({1U, 50U, 100000U});
    const Result<void> status =
        feed_in_pieces(decoder, bytes, [&] { return 1 + choices.index(most); });
    const Result<FontResource> whole = decode(bytes);
    Skipper expected(seed);
    if (whole) play(*whole, expected);
    BOOST_TEST(((status ? skipper.events : outcome(status.error())) ==
                (whole ? expected.events : outcome(whole.error()))),
               "seed " << seed);
  }
}

BOOST_AUTO_TEST_SUITE_END()
