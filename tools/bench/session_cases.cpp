// What a session costs: the time of an early and of a late message, and the bytes of a typed page.
#include <chrono>
#include <numeric>

#include "base/utf8.hpp"
#include "bench.hpp"
#include "fontwire/gzip.hpp"
#include "support/files.hpp"

namespace bench {
namespace {

using namespace fontwire;

void state(const std::string& name, double value) {
  benchmark::AddCustomContext(name, std::to_string(value));
}

/// Each message brings one new ideograph. A figure is the mean of the 21 messages around the one
/// that it names, each at its best of 30 sessions, so that the growth of tables counts too.
void time_messages(const std::string& name, const Metrics& font) {
  using Clock = std::chrono::steady_clock;
  constexpr std::size_t count = 1010;
  std::vector<std::array<double, 2>> best(count, {1e9, 1e9});
  for (int round = 0; round < 30; ++round) {
    Sender sender = Sender::start(font).value();
    Receiver receiver;
    for (std::size_t i = 0; i < count; ++i) {
      std::string text;
      detail::append_utf8(text, static_cast<char32_t>(0x4E00 + 17 * i));
      const auto start = Clock::now();
      const std::vector<std::uint8_t> message = sender.message_for(text).value();
      const auto sent = Clock::now();
      require(receiver.missing(text).value() == text, "what a receiver lacks");
      receiver.feed(message).value();
      const Point advance = receiver.measure(text)->advance();
      const std::array<std::chrono::duration<double, std::micro>, 2> times = {sent - start,
                                                                              Clock::now() - sent};
      require(advance == font.measure(text)->advance(), "a receiver's line");
      for (std::size_t side = 0; side < 2; ++side)
        best[i][side] = std::min(best[i][side], times[side].count());
    }
  }
  for (const std::size_t number : {20U, 1000U}) {
    std::array<double, 2> sums = {};
    for (std::size_t i = number - 11; i < number + 10; ++i)
      sums = {sums[0] + best[i][0], sums[1] + best[i][1]};
    state(name + "/sender_" + std::to_string(number), sums[0] / 21);
    state(name + "/receiver_" + std::to_string(number), sums[1] / 21);
  }
}

/// A message for each new character, in one gzip stream that is flushed each time.
void count_typed_bytes(const std::string& name, const Metrics& font, const std::string& page) {
  Sender sender = Sender::start(font, {.modes = {"LEFT-TO-RIGHT"}, .widths_only = true}).value();
  Receiver receiver;
  Gunzip unpacker([&](Bytes bytes) { return static_cast<bool>(receiver.feed(bytes)); });
  std::size_t size = 0;
  std::size_t messages = 0;
  Gzip packer([&](Bytes bytes) {
    size += bytes.size();
    return static_cast<bool>(unpacker.write(bytes));
  });
  std::string_view rest = page;
  while (const auto character = detail::take_utf8(rest)) {
    std::string text;
    detail::append_utf8(text, *character);
    if (receiver.missing(text)->empty()) continue;
    packer.write(sender.message_for(text).value()).value();
    packer.flush().value();
    ++messages;
  }
  require(receiver.measure(page)->advance() == font.measure(page)->advance(), "a typed page");
  state(name + "/typed_bytes", static_cast<double>(size));
  state(name + "/typed_messages", static_cast<double>(messages));
}

}  // namespace

void add_session_figures(const std::filesystem::path& folder, const std::string& name) {
  const Metrics font = Metrics::decode(support::read_file(folder / (name + ".ber"))).value();
  std::string page = support::read_file(folder / (name + ".txt"));
  std::erase(page, '\n');
  count_typed_bytes(name, font, page);
  if (name == "cjk") time_messages(name, font);
}

}  // namespace bench
