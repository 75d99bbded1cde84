// Builds single glyphs, or only their names, from encodings that the machine has checked.
#pragma once

#include <optional>
#include <string_view>

#include "ber/decode/machine.hpp"
#include "fontwire/fields.hpp"
#include "values/name_parts.hpp"

namespace fontwire::detail {

/// The glyph's name, if it is simple and in its usual encoding. It points into `glyph`.
std::optional<SimpleName> simple_name_in(Bytes glyph) noexcept;

class GlyphDecoder {
 public:
  /// `max_memory` applies to each glyph.
  GlyphDecoder(std::size_t max_memory, Memory memory);

  /// Valid until the next call. Raises past max_memory, and throws std::bad_alloc.
  Glyph decode(Bytes glyph);
  /// The same for the name alone.
  GlobalName decode_name(Bytes glyph);

 private:
  Arena arena_;
  Place glyph_;
  Arena name_arena_;
  Machine machine_;
};

}  // namespace fontwire::detail
