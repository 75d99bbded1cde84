// Keeps bytes from a file from acting on a terminal.
#include "base/hex.hpp"
#include "base/utf8.hpp"
#include "fontwire/error.hpp"

namespace fontwire {
namespace {

// C0 and C1 controls, line separators, and the marks that reorder the text around them.
bool is_unsafe(char32_t c) {
  return c < 0x20 || (c >= 0x7F && c < 0xA0) || (c >= 0x2028 && c <= 0x202E) ||
         (c >= 0x2066 && c <= 0x2069);
}

}  // namespace

std::string printable(std::string_view bytes) {
  std::string text;
  while (!bytes.empty()) {
    const std::string_view before = bytes;
    const std::optional<char32_t> character = detail::take_utf8(bytes);
    if (!character) bytes.remove_prefix(1);
    const std::string_view taken = before.substr(0, before.size() - bytes.size());
    if (character && !is_unsafe(*character)) {
      text += taken;
      continue;
    }
    for (const char byte : taken)
      text.append("\\x").append(detail::to_hex(std::string_view(&byte, 1)));
  }
  return text;
}

}  // namespace fontwire
