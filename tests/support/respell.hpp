// A second encoder, for the tests only. It shares the field tables with the library and no code:
// it works forwards, by joining strings, and can spell a value in every way that BER allows.
#pragma once

#include <string>

#include "fontwire/fields.hpp"
#include "support/choices.hpp"

namespace support {

/// Any mix of lengths, member orders, string segments, padded integers and the texts' alternatives.
/// `oddness` is how rare each departure from the usual spelling is: one in so many.
std::string respell(fontwire::detail::Node value, Choices& choices, unsigned oddness = 3);

/// Definite lengths, or indefinite ones throughout, with everything in its given order.
std::string spell_plainly(fontwire::detail::Node value, bool indefinite = false);

}  // namespace support
