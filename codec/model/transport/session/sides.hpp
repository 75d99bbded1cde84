// The work of Sender and Receiver, for the C API. It gives its results in scoped_memory(), and a
// function that returns no Result raises its errors.
#pragma once

#include "base/containers.hpp"
#include "fontwire/session.hpp"

namespace fontwire::detail {

Result<Vector<std::uint8_t>> next_message(SendingState& sender, std::string_view utf8);

String missing_text(const ReceivingState& receiver, std::string_view utf8);
Vector<std::uint8_t> statement_of(const ReceivingState& receiver);
Vector<std::uint8_t> saved_state(const ReceivingState& receiver);

}  // namespace fontwire::detail
