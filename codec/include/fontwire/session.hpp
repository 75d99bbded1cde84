// A session sends the metrics of one font as a document comes to need them. Every message is one
// value of plain ISO/IEC 9541 in BER, so messages need no framing. Neither class knows of sockets.
//
// One thread at a time may use a Sender or a Receiver. A moved-from one can only be assigned to or
// destroyed.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "fontwire/metrics.hpp"

namespace fontwire {

namespace detail {
class SendingState;
class ReceivingState;
}  // namespace detail

struct SenderOptions {
  /// The modes to send, named as for Metrics::choose_mode(). If empty, all.
  std::vector<std::string> modes = {};
  /// As SubsetOptions::widths_only. Shapes are never sent.
  bool widths_only = false;
};

/// Remembers what one receiver was sent, and never sends that again: after a loss, start a new one.
/// Any number of senders, in any threads, may share a font.
class FONTWIRE_API Sender {
 public:
  /// With a Receiver::statement(), the sender goes on from what the receiver holds. If the receiver
  /// was sent another font, another version of this one, or with other options, the error has
  /// ErrorCode::different_fonts. The session must then start again, with a new Receiver.
  static Result<Sender> start(const Metrics& font, const SenderOptions& options = {},
                              Bytes statement = {});

  Sender(Sender&& other) noexcept;
  Sender& operator=(Sender&& other) noexcept;
  ~Sender();

  /// The message that the receiver needs to measure `utf8`, or no bytes if it needs none. It also
  /// tells which of the characters the font lacks. The first message of a session is never empty.
  /// Text that is not UTF-8 changes nothing; any other error is returned by every later call too.
  Result<std::vector<std::uint8_t>> message_for(std::string_view utf8);

  friend detail::SendingState& state_of(Sender& sender) { return *sender.state_; }

 private:
  explicit Sender(std::unique_ptr<detail::SendingState> state);

  std::unique_ptr<detail::SendingState> state_;
};

/// Holds what the messages have brought. Even if they are lost, repeated, reordered or cut short, a
/// line that is called exact equals the whole font's. The transport must not alter bytes.
class FONTWIRE_API Receiver {
 public:
  /// Limits::max_memory bounds the tree of the whole session, and not only each message. The index
  /// takes about as much again. Throws std::bad_alloc.
  explicit Receiver(const Limits& limits = {});
  Receiver(Receiver&& other) noexcept;
  Receiver& operator=(Receiver&& other) noexcept;
  ~Receiver();

  /// Takes any number of bytes from a Sender or from to_bytes(), which need not be kept. A repeated
  /// message is passed over. One that is ErrorCode::out_of_turn, of ErrorCode::different_fonts, or
  /// past a limit is refused and changes nothing, and the first such error is returned. Damaged BER
  /// also loses the rest of `bytes`. If memory runs out inside a message, the receiver becomes
  /// empty.
  Result<void> feed(Bytes bytes);
  /// Says that a connection has ended. If that cut a message short, it is dropped, with an error.
  /// The offsets of later errors count from here.
  Result<void> finish();

  /// The characters of `utf8` that the receiver must ask for, as text for Sender::message_for(). It
  /// is empty if each character has arrived or is known to be absent from the font.
  [[nodiscard]] Result<std::string> missing(std::string_view utf8) const;
  /// Metrics::measure(), in the nominal mode. A character that is missing() gives
  /// ErrorCode::not_sent, and one that the font lacks gives ErrorCode::missing_glyph.
  Result<Measurement> measure(std::string_view utf8, const MeasureOptions& options = {}) const;
  /// For other modes, the description and line spacing. The result grows with each message, so no
  /// thread may use it, or anything made from it, during feed(). The description's glyph complement
  /// and the modes' totals stay those of the first message. Before that, ErrorCode::not_sent.
  Result<Metrics> metrics() const;

  /// A short statement of what the receiver holds, for Sender::start(). No bytes if it holds
  /// nothing.
  Result<std::vector<std::uint8_t>> statement() const;
  /// All that the receiver holds, as a subset in BER that a new Receiver can be fed too.
  Result<std::vector<std::uint8_t>> to_bytes() const;

  friend const detail::ReceivingState& state_of(const Receiver& receiver) {
    return *receiver.state_;
  }

 private:
  std::unique_ptr<detail::ReceivingState> state_;
};

}  // namespace fontwire
