// What the parts of an index share: the names of the font, and the lock under which they grow.
#pragma once

#include <array>
#include <bitset>
#include <string>

#include "base/lazy.hpp"
#include "fontwire/names.hpp"
#include "model/names/name_keys.hpp"
#include "model/names/structured_name.hpp"

namespace fontwire::detail {

struct FontNames {
  explicit FontNames(const FontResource& font);

  /// Raises if the name has an unknown prefix or is far beyond any legal length. The second keeps
  /// the work for each name bounded.
  void require_usable(GlobalName name);
  /// Whether require_usable() is sure to pass. It needs no lock.
  [[nodiscard]] bool is_plainly_usable(GlobalName name) const {
    const auto simple = as_simple(name);
    return simple && simple->component.size() < room_[simple->prefix];
  }
  /// Whether it passes for any name with this prefix and at most `size` characters of its own.
  [[nodiscard]] bool has_room(std::uint8_t prefix, std::size_t size) const {
    return size < room_[prefix];
  }
  /// Whether the short name of a simple name is other than its component.
  [[nodiscard]] bool escapes(std::uint8_t prefix) const { return escapes_[prefix]; }

  const NameTable table;
  /// Held by whatever is built late, and so by whatever uses `keys` or decodes a glyph.
  LazyMutex mutex;
  NameKeys keys;

 private:
  std::array<std::uint16_t, 256> room_ = {};  // one more than the longest usable component
  std::bitset<256> escapes_;
};

}  // namespace fontwire::detail
