// What all parts of an index share: the font's names, and "the font's lock" that guards them.
#pragma once

#include <array>
#include <bitset>
#include <string>

#include "base/lazy.hpp"
#include "fontwire/names.hpp"
#include "model/names/name_keys.hpp"
#include "model/names/structured_name.hpp"

namespace fontwire::detail {

struct FontNames : InScopedMemory {
  static constexpr std::size_t longest_name = 1000;
  static Error overlong_name();

  explicit FontNames(const FontResource& font);

  /// Raises if the name has an unknown prefix or is far beyond any legal length. The length limit
  /// keeps the work for each name bounded.
  void require_usable(GlobalName name);
  /// Whether require_usable() is sure to pass. It needs no lock.
  [[nodiscard]] bool is_plainly_usable(GlobalName name) const {
    const auto simple = as_simple(name);
    return simple && simple->component.size() < component_limits_[simple->prefix];
  }
  /// Whether every name with this prefix and at most `size` further characters is usable.
  [[nodiscard]] bool has_room(std::uint8_t prefix, std::size_t size) const {
    return size < component_limits_[prefix];
  }
  /// Whether components under this prefix are escaped, so that a short name needs unescaping.
  [[nodiscard]] bool escapes(std::uint8_t prefix) const { return escapes_[prefix]; }

  const NameTable table;
  /// The font's lock. Hold it to build anything lazily, to use `keys` or to decode a glyph.
  LazyMutex mutex;
  NameKeys keys;

 private:
  // For each prefix, one more than the length of the longest usable component.
  std::array<std::uint16_t, 256> component_limits_ = {};
  std::bitset<256> escapes_;
};

}  // namespace fontwire::detail
