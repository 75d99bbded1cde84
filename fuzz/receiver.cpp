// A receiver that is fed any bytes. The input is 2 bytes of options, and then the messages.
#include "fontwire/fontwire.hpp"
#include "harness.hpp"
#include "support/transport/session_simulation.hpp"

using namespace fontwire;

namespace {

constexpr std::string_view sample = "abcdefghijkl";

/// What a receiver says of each letter and of all that it has. Measuring fills its index.
std::string lines_of(const Receiver& receiver) {
  std::string held;
  std::string lines;
  for (const char letter : sample) {
    const Result<Measurement> line = receiver.measure({&letter, 1});
    const bool is_unsent = !line && line.error().code == ErrorCode::not_sent;
    fuzz::require(!is_unsent || !receiver.missing({&letter, 1})->empty(),
                  "what was not sent is asked for");
    if (line) held += letter;
  }
  for (const char first : held) {
    for (const char second : held) lines += {first, second};
  }
  return support::names_and_pens(receiver.measure(lines)) + receiver.missing(sample).value();
}

}  // namespace

void fuzz::run(Bytes input) {
  if (input.size() < 2) return;
  const std::size_t piece = 64 + 8 * std::size_t{input[0]};
  Receiver receiver(
      {.max_memory = input[1] < 16 ? std::size_t{4096} << input[1] / 2 : Limits().max_memory});
  std::vector<std::uint8_t> measured;
  for (Bytes rest = input.subspan(2); !rest.empty();) {
    const Bytes next = rest.first(std::min(piece, rest.size()));
    rest = rest.subspan(next.size());
    static_cast<void>(receiver.feed(next));
    // Most pieces end no message, and measuring is slow under the sanitizers.
    const auto held = receiver.statement();
    if (!held || *held != std::exchange(measured, *held)) lines_of(receiver);
  }
  static_cast<void>(receiver.finish());
  const auto saved = receiver.to_bytes();
  if (!saved || saved->empty()) return;  // Its totals may need more than 32 bits.
  Receiver loaded;
  require(!!loaded.feed(*saved), "what was saved can be loaded");
  require(lines_of(loaded) == lines_of(receiver),
          "an index that grew answers as one that is built at once");
  const auto statement = receiver.statement();
  const Metrics font = loaded.metrics().value();
  // A sender takes a statement from outside too.
  for (const Bytes stated : {statement ? Bytes(*statement) : Bytes(), Bytes(input.subspan(2))}) {
    if (auto sender = Sender::start(font, {}, stated))
      static_cast<void>(sender->message_for(sample));
  }
}
