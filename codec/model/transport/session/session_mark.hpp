// Our property Session, which holds a message's sequence number, and the statement that a receiver
// makes of what it holds.
//
// A message is taken only straight after the one that it follows, so a counter does the work of a
// digest. Each sender has a random ID of 64 bits for its counter. Without it, a late message of a
// sender that has been replaced could pass for one of its successor's.
#pragma once

#include <optional>

#include "base/containers.hpp"
#include "model/metrics/index/font_index.hpp"

namespace fontwire::detail {

struct SessionMark {
  /// A hash of the font's fields other than its glyphs, and of the sender's options.
  std::uint64_t font = 0;
  /// The ID of the message's sender, which is never 0.
  std::uint64_t sender = 0;
  /// The sender of the message before this one. It is 0 in a first message and in a saved receiver.
  std::uint64_t previous_sender = 0;
  std::uint64_t number = 0;

  /// Empty if the value has no such property, or one that cannot be read.
  static std::optional<SessionMark> of(Node root, const NameTable& names);
  void write_to(Place root, const NameTable& names) const;
};

/// The glyphs that a receiver holds follow from their characters, so only those are stated.
struct Statement {
  SessionMark last;
  std::uint64_t digest = 0;
  CharacterSet absent = {};
  /// For each mode, in_order_of_name().
  Vector<CharacterSet> characters = {};

  /// Raises unless `bytes` are a statement. `characters` stays empty if the statement's number of
  /// modes is not `modes`.
  static Statement decode(Bytes bytes, std::size_t modes);
  [[nodiscard]] Vector<std::uint8_t> encode() const;
};

/// An order of modes that both sides find, even if a saved receiver was converted to DER.
Vector<const ModeIndex*> in_order_of_name(Vector<const ModeIndex*> modes);

}  // namespace fontwire::detail
