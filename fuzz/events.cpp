// A handler that skips, stops and throws. The first 10 bytes choose the size of a chunk, and the
// handler's answers.
#include "fontwire/stream.hpp"
#include "harness.hpp"
#include "support/outcome.hpp"
#include "support/respell.hpp"
#include "support/skeletons.hpp"

using namespace fontwire;

namespace {

struct Interruption {};

class ScriptedHandler : public EventHandler {
 public:
  explicit ScriptedHandler(Bytes answers) : answers_(answers) {}

  Flow on_description(const FontResource& /*font*/) override { return answer("description"); }
  Flow on_mode_start(Mode mode) override { return answer(shown(mode.name())); }
  Flow on_glyph(Glyph glyph) override { return answer(shown(glyph)); }
  Flow on_mode_end(Mode /*mode*/) override { return answer("mode end"); }
  Flow on_shape(Shape shape) override { return answer(shown(shape)); }
  void on_end(const FontResource& /*font*/) override { events.emplace_back("end"); }

  void run(const auto& send_events) {
    try {
      send_events();
    } catch (const Interruption&) {
      events.emplace_back("interrupted");
    }
  }

  std::vector<std::string> events;

 private:
  static std::string shown(const auto& value) { return support::spell_plainly(node_of(value)); }

  Flow answer(std::string event) {
    const unsigned choice = answers_[events.size() % answers_.size()] % 16U;
    events.push_back(std::move(event));
    if (choice == 15) throw Interruption();
    return choice == 14 ? Flow::stop : choice >= 11 ? Flow::skip : Flow::proceed;
  }

  Bytes answers_;
};

// What the manual says of Flow, done on a tree.
void send_events_of(const FontResource& font, EventHandler& handler) {
  const auto goes_on = [](Flow flow) {
    if (flow == Flow::stop) throw Interruption();
    return flow == Flow::proceed;
  };
  if (goes_on(handler.on_description(font))) {
    for (const Mode mode : font.modes()) {
      bool wanted = goes_on(handler.on_mode_start(mode));
      for (const Glyph glyph : mode.glyphs()) wanted = wanted && goes_on(handler.on_glyph(glyph));
      if (!goes_on(handler.on_mode_end(mode))) break;
    }
    bool wanted = true;
    for (const Shape shape : font.shapes()) wanted = wanted && goes_on(handler.on_shape(shape));
  }
  handler.on_end(font);
}

}  // namespace

void fuzz::run(Bytes input) {
  const support::WithSkeletons skeletons(input.size());
  if (input.size() < 10) return;
  const auto chunk = [&] { return input[0] == 0 ? SIZE_MAX : std::size_t{input[0]}; };
  const Bytes answers = input.subspan(1, 9);
  const Bytes bytes = input.subspan(10);
  const Result<FontResource> font = decode(bytes);

  ScriptedHandler handler(answers);
  EventDecoder decoder(handler);
  handler.run([&] {
    const Result<void> status = support::feed_in_pieces(decoder, bytes, chunk);
    if (decoder.stopped()) throw Interruption();
    require(font ? !!status : !status && status.error() == font.error(),
            "what is skipped is still checked");
  });
  if (!font) return;
  ScriptedHandler expected(answers);
  expected.run([&] { send_events_of(*font, expected); });
  require(handler.events == expected.events, "a handler gets the events that it wants");
}
