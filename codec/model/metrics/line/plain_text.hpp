// The fast path from text to steps, for characters that are one glyph each.
#pragma once

#include "base/utf8.hpp"
#include "model/metrics/line/placement.hpp"
#include "model/metrics/line/unicode.hpp"

namespace fontwire::detail {

/// The first character of `utf8` if it is from U+4000 to U+9FFF, where all are plain, and else 0.
inline char32_t ideograph_at(std::string_view utf8) {
  const auto byte = [&](std::size_t i) -> char32_t { return static_cast<std::uint8_t>(utf8[i]); };
  if (byte(0) - 0xE4 > 5 || utf8.size() < 3 || byte(1) >> 6 != 2 || byte(2) >> 6 != 2) return 0;
  return (byte(0) & 0xF) << 12 | (byte(1) & 0x3F) << 6 | (byte(2) & 0x3F);
}

class PlainText {
 public:
  explicit PlainText(const ModeIndex& index)
      : mode(index), characters(index.characters()), spacings(index.spacings()) {}

  /// Adds a step for each character from the byte `start` on. It stops before the first cluster
  /// that is not one glyph of the font, and returns that byte.
  template <class StepList>
  std::size_t read(std::string_view text, std::size_t start, StepList& steps) const {
    const CharacterMap& map = characters;
    for (std::string_view rest = text.substr(start); !rest.empty();) {
      const std::size_t at = text.size() - rest.size();
      char32_t character = static_cast<std::uint8_t>(rest[0]);
      if (character < 0x80) {
        rest.remove_prefix(1);
      } else if (const char32_t ideograph = ideograph_at(rest); ideograph != 0) {
        character = ideograph;
        rest.remove_prefix(3);
      } else {
        const auto decoded = take_utf8(rest);
        if (!decoded) return at;
        character = *decoded;
        if (const CharacterKind kind = kind_of(character); kind.flags != 0) [[unlikely]] {
          if (!kind.combines() || at == start) return at;
          const std::size_t letter = steps.back().cluster;
          steps.pop_back();
          return letter;
        }
      }
      const Slot glyph = map.find(character);
      if (glyph == no_slot) return at;
      steps.emplace_back(&mode.spacing(spacings, glyph), at);
    }
    return text.size();
  }

  const ModeIndex& mode;
  const CharacterMap& characters;
  const ModeIndex::Spacings& spacings;
};

}  // namespace fontwire::detail
