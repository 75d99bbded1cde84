#include "support/transport/session_simulation.hpp"

#include <algorithm>

#include "fontwire/session.hpp"

namespace support {
namespace {

using namespace fontwire;

class Simulation {
 public:
  Simulation(const std::vector<Metrics>& versions, const std::vector<std::string>& pieces,
             Choices& choices)
      : versions_(versions),
        pieces_(pieces),
        choices_(choices),
        options_{.widths_only = choices.one_in(2)},
        sender_(Sender::start(versions[0], options_).value()) {}

  SimulatedSession run(int steps) && {
    for (int step = 0; step < steps && result_.fault.empty(); ++step) {
      act();
      compare(some_text());
    }
    if (result_.fault.empty()) recover();
    return result_;
  }

 private:
  /// Bytes, and the version of the font that they are from.
  struct Packet {
    std::vector<std::uint8_t> bytes;
    std::size_t version;
  };

  std::string some_text() {
    std::string text;
    for (std::size_t count = 1 + choices_.index(4); count != 0; --count) {
      // Most texts use what was asked for, so that many of them can be measured.
      const std::vector<std::string>& from =
          asked_.empty() || choices_.one_in(5) ? pieces_ : asked_;
      text += from[choices_.index(from.size())];
    }
    return text;
  }

  void act() {
    switch (choices_.below(24)) {
      case 0: return restart_sender(choices_.one_in(4) ? Bytes() : Bytes(old_statement_));
      case 1: return resume();
      case 2: saved_ = {receiver_.to_bytes().value(), held_version_}; return;
      case 3: return restart_receiver();
      case 4: old_statement_ = receiver_.statement().value(); return;
      case 5: version_ = choices_.index(versions_.size()); return resume();
      case 6:
      case 7:
        if (!wire_.empty()) deliver(wire_[choices_.index(wire_.size())]);
        return;
      default: return ask();
    }
  }

  void ask() {
    asked_.push_back(pieces_[choices_.index(pieces_.size())]);
    const std::string wanted = receiver_.missing(asked_.back() + some_text()).value();
    Packet packet = {sender_.message_for(wanted).value(), sender_version_};
    if (packet.bytes.empty()) return wanted.empty() ? void() : resume();
    wire_.push_back(packet);
    if (choices_.one_in(8)) return;
    const bool is_cut = choices_.one_in(10);
    if (is_cut) packet.bytes.resize(choices_.index(packet.bytes.size()));
    deliver(packet);
    if (is_cut && choices_.one_in(2)) static_cast<void>(receiver_.finish());
  }

  void deliver(const Packet& packet) {
    const std::vector<std::uint8_t> before = receiver_.to_bytes().value();
    const Bytes bytes = packet.bytes;
    const std::size_t split = choices_.index(bytes.size() + 1);
    const bool taken = receiver_.feed(bytes.first(split)) && receiver_.feed(bytes.subspan(split));
    const bool changed = receiver_.to_bytes().value() != before;
    if (changed) held_version_ = packet.version;
    if (!taken && changed) result_.fault = "a refused message changed the receiver";
    result_.refusals += taken ? 0 : 1;
  }

  void restart_sender(Bytes statement) {
    Result<Sender> sender = Sender::start(versions_[version_], options_, statement);
    if (!sender) return;
    sender_ = *std::move(sender);
    sender_version_ = version_;
  }

  void restart_receiver() {
    receiver_ = Receiver();
    if (choices_.one_in(3)) return;
    receiver_.feed(saved_.bytes).value();
    held_version_ = saved_.version;
  }

  /// What the guide tells a program to do when a connection is made again.
  void resume() {
    static_cast<void>(receiver_.finish());
    Result<Sender> sender =
        Sender::start(versions_[version_], options_, receiver_.statement().value());
    ++result_.resumptions;
    if (!sender) {
      if (sender.error().code != ErrorCode::different_fonts || version_ == held_version_)
        result_.fault = "the sender did not go on: " + to_string(sender.error());
      ++result_.new_starts;
      receiver_ = Receiver();
      sender = Sender::start(versions_[version_], options_);
    }
    sender_ = std::move(sender).value();
    sender_version_ = version_;
  }

  void recover() {
    resume();
    std::string text;
    for (int i = 0; i < 5; ++i) text += some_text();
    deliver({sender_.message_for(receiver_.missing(text).value()).value(), version_});
    if (!receiver_.missing(text)->empty()) result_.fault = "the session did not recover";
    held_version_ = version_;
    compare(text);
  }

  void compare(const std::string& text) {
    const Result<Metrics> held = receiver_.metrics();
    if (!held) return;
    MeasureOptions options = {.skip_missing = choices_.one_in(4)};
    if (choices_.one_in(4)) options = {.fit = 3, .nearest = true};
    const bool is_answered = receiver_.missing(text)->empty();
    for (const ModeMetrics& mode : held->modes()) {
      const Result<Measurement> line = mode.measure(text, options);
      const bool is_exact = line && line->exact();
      // Without all of its characters, a line may fail or be inexact in any way.
      if (!is_answered && !is_exact) continue;
      result_.exact_lines += is_exact ? 1 : 0;
      const std::string whole =
          names_and_pens(versions_[held_version_].mode(mode.name()).value().measure(text, options));
      if (names_and_pens(line) != whole)
        result_.fault.assign("'" + text + "' is " + names_and_pens(line)).append(", not " + whole);
    }
  }

  const std::vector<Metrics>& versions_;
  const std::vector<std::string>& pieces_;
  Choices& choices_;
  SenderOptions options_;
  Sender sender_;
  Receiver receiver_;
  std::size_t version_ = 0;  // the one that the server has now
  std::size_t sender_version_ = 0;
  std::size_t held_version_ = 0;  // that of the last message that the receiver took
  std::vector<Packet> wire_;      // all that was ever sent
  Packet saved_ = {};
  std::vector<std::uint8_t> old_statement_;
  std::vector<std::string> asked_;
  SimulatedSession result_;
};

}  // namespace

SimulatedSession simulate_session(const std::vector<Metrics>& versions,
                                  const std::vector<std::string>& pieces, int steps,
                                  Choices& choices) {
  return Simulation(versions, pieces, choices).run(steps);
}

std::string names_and_pens(const Result<Measurement>& line) {
  if (!line) return "error " + std::to_string(static_cast<int>(line.error().code));
  std::string text = line->exact() ? "" : "about ";
  for (std::size_t i = 0; i <= line->size(); ++i) {
    text.append(to_string(line->position(i).x)).append(",").append(to_string(line->position(i).y));
    if (i < line->size()) text.append(" ").append(line->glyph(i).name()).append(" ");
  }
  return text;
}

}  // namespace support
