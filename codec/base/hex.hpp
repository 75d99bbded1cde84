// Hexadecimal, for messages and for the text formats.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "base/containers.hpp"
#include "fontwire/export.h"

namespace fontwire::detail {

/// Upper case, two digits a byte.
FONTWIRE_API std::string to_hex(std::span<const std::uint8_t> bytes);
inline std::string to_hex(std::string_view bytes) {
  return to_hex(std::span(reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size()));
}
/// to_hex(), for any number of bytes.
String hex_text(std::span<const std::uint8_t> bytes);
/// Upper case, with at least `digits` digits.
FONTWIRE_API std::string to_hex(std::uint64_t number, std::size_t digits);
/// Either case. Empty unless `text` is pairs of digits and nothing else.
FONTWIRE_API std::optional<std::string> from_hex(std::string_view text);

}  // namespace fontwire::detail
