// Pair kerning as the font has it: lookups whose amounts add up, each made of subtables of which
// the first that knows a pair decides.
#pragma once

#include <optional>
#include <unordered_map>
#include <vector>

#include "formats/opentype/layout/layout.hpp"

namespace fontwire::detail::opentype {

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
  /// Whether the second glyph of a pair is kept from being the first of the next.
  bool uses_up_second = false;
};

using PairLookup = std::vector<PairSubtable>;

enum class Listed : std::uint8_t { ignored, counted };

/// The amount of the first subtable that knows the pair, or 0.
std::int32_t amount_in(const PairLookup& lookup, GlyphId first, GlyphId second, Listed listed);

/// Reads a value record whose device offsets count from `base`. Returns what it adds to an advance.
/// Sets `displaces` if it also shifts the glyph.
std::int32_t read_advance(Face& face, BinaryTable& record, unsigned format, const BinaryTable& base,
                          Direction direction, bool& displaces);

/// For a GPOS lookup of pairs.
PairLookup read_pair_lookup(Face& face, LayoutTable& gpos, const Lookup& lookup,
                            Direction direction);

/// The subtables of the kern table add up, so each is a lookup.
std::vector<PairLookup> read_kern_table(Face& face);

}  // namespace fontwire::detail::opentype
