// From a font's kerning lookups to the one class matrix, with exceptions, that a mode can hold.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <unordered_map>
#include <vector>

#include "fontwire/builder.hpp"
#include "formats/opentype/layout/layout.hpp"

namespace fontwire::detail::opentype {

/// `mode` has all the font's glyphs, in their order, under `names`.
void add_kerning(Face& face, LayoutTable& gpos, const Scripts& scripts,
                 std::span<const std::string> names, FontBuilder& font, ModeBuilder mode);

inline std::uint32_t pair_key(GlyphId first, GlyphId second) {
  return std::uint32_t{first} << 16 | second;
}

/// Either single pairs or a matrix of classes.
struct PairSubtable {
  static constexpr std::uint16_t no_class = 0xFFFF;

  std::unordered_map<std::uint32_t, std::int32_t> pairs;
  /// By glyph; empty for single pairs.
  std::vector<std::uint16_t> first_class;
  std::vector<std::uint16_t> second_class;
  std::size_t columns = 0;
  std::vector<std::int32_t> matrix;
};

using PairLookup = std::vector<PairSubtable>;

/// A GPOS lookup. One that is not of pairs is left out, and comes back empty.
PairLookup read_pair_lookup(Face& face, LayoutTable& gpos, unsigned index);

/// The subtables of the kern table add up, so each is a lookup.
std::vector<PairLookup> read_kern_table(Face& face);

}  // namespace fontwire::detail::opentype
