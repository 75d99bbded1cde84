// The glyphs of one mode, whether they are in a tree or still encoded.
#pragma once

#include <memory>

#include "base/containers.hpp"
#include "model/metrics/index/name_index.hpp"

namespace fontwire::detail {

/// The caller must hold the font's lock, except to call size().
class GlyphSource : public NameSource {
 public:
  /// A temporary view of the glyph, valid until the next call on this source.
  virtual Glyph peek(Slot slot) = 0;
  /// A lasting view of the glyph, valid as long as this source.
  virtual Glyph keep(Slot slot) = 0;
  /// The numbers in the glyph's property Char, at the start of `room`. The result may be empty even
  /// if there are some.
  [[nodiscard]] virtual std::span<const std::uint32_t> quick_characters(
      Slot /*slot*/, std::span<std::uint32_t> /*room*/) const {
    return {};
  }
  /// False if the glyph is sure not to say that it is a word space.
  [[nodiscard]] virtual bool may_be_word_space(Slot /*slot*/) const { return true; }
  /// Makes all the glyphs reachable from the view of their mode.
  virtual void build_all_glyphs() = 0;

  GlobalName name(Slot slot) final { return peek(slot).name(); }

  /// The glyphs whose name, ligatures or kerning may have a name that is not usable.
  Vector<Slot> to_validate;
  /// Glyphs with kerning, in order. For each adjustment, at least the first glyph that names it.
  Vector<Slot> kerned;
};

std::unique_ptr<GlyphSource> glyphs_in_tree(List<Glyph> glyphs, const FontNames& names);

}  // namespace fontwire::detail
