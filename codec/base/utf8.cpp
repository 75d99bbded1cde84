#include "base/utf8.hpp"

#include <array>
#include <bit>
#include <cstring>

namespace fontwire::detail {

std::optional<char32_t> take_utf8(std::string_view& text) noexcept {
  if (text.empty()) return std::nullopt;
  const auto lead = static_cast<std::uint8_t>(text[0]);
  const auto ones = static_cast<std::size_t>(std::countl_one(lead));
  const std::size_t size = ones == 0 ? 1 : ones;
  if (ones == 1 || size > 4 || size > text.size()) return std::nullopt;
  char32_t character = lead & (0x7FU >> ones);
  for (std::size_t i = 1; i < size; ++i) {
    const auto next = static_cast<std::uint8_t>(text[i]);
    if ((next & 0xC0) != 0x80) return std::nullopt;
    character = character << 6 | (next & 0x3FU);
  }
  static constexpr std::array<char32_t, 5> smallest = {0, 0, 0x80, 0x800, 0x10000};
  if (character < smallest[size] || !is_character(character)) return std::nullopt;
  text.remove_prefix(size);
  return character;
}

std::size_t utf8_length(std::string_view text) noexcept {
  std::string_view rest = text;
  do {
    // Most of a document is ASCII, which goes by eight bytes at a time.
    for (std::uint64_t word = 0; rest.size() >= sizeof word; rest.remove_prefix(sizeof word)) {
      std::memcpy(&word, rest.data(), sizeof word);
      if ((word & 0x8080808080808080) != 0) break;
    }
  } while (take_utf8(rest));
  return text.size() - rest.size();
}

}  // namespace fontwire::detail
