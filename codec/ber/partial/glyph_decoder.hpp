// Builds single glyphs, or only their names, from encodings that the machine has checked.
#pragma once

#include "ber/decode/machine.hpp"
#include "fontwire/fields.hpp"

namespace fontwire::detail {

class GlyphDecoder {
 public:
  /// `max_memory` applies to each glyph.
  GlyphDecoder(std::size_t max_memory, Memory memory);

  /// The glyph is valid until the next call. Raises if it passes max_memory; throws std::bad_alloc.
  Glyph decode(Bytes glyph);
  /// Builds only the glyph's name, with the same lifetime and failures as decode().
  GlobalName decode_name(Bytes glyph);

 private:
  Arena arena_;
  Place glyph_;
  Arena name_arena_;
  Machine machine_;
};

}  // namespace fontwire::detail
