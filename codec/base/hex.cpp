#include "base/hex.hpp"

#include <charconv>

namespace fontwire::detail {
namespace {

constexpr std::string_view hex_digits = "0123456789ABCDEF";

}  // namespace

std::string to_hex(std::span<const std::uint8_t> bytes) { return std::string(hex_text(bytes)); }

String hex_text(std::span<const std::uint8_t> bytes) {
  String text;
  text.reserve(2 * bytes.size());
  for (const std::uint8_t byte : bytes) {
    text += hex_digits[byte >> 4];
    text += hex_digits[byte & 15];
  }
  return text;
}

std::string to_hex(std::uint64_t number, std::size_t digits) {
  std::string text;
  for (; number != 0 || text.size() < digits; number >>= 4) {
    text.insert(text.begin(), hex_digits[number & 15]);
  }
  return text;
}

std::optional<std::string> from_hex(std::string_view text) {
  if (text.size() % 2 != 0) return std::nullopt;
  std::string bytes;
  bytes.reserve(text.size() / 2);
  for (const char* at = text.data(); at != text.data() + text.size(); at += 2) {
    std::uint8_t byte = 0;
    if (std::from_chars(at, at + 2, byte, 16).ptr != at + 2) return std::nullopt;
    bytes += static_cast<char>(byte);
  }
  return bytes;
}

}  // namespace fontwire::detail
