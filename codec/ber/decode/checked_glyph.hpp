// A glyph that the decoder has checked without building it, for those who want few of them whole.
#pragma once

#include <cstdint>

#include "fontwire/detail/type_ids.hpp"
#include "fontwire/values.hpp"

namespace fontwire {
enum class Flow : std::uint8_t;
}

namespace fontwire::detail {

/// What the check saw on its way through one glyph.
struct GlyphTally {
  /// Stands for the prefixes from 63 on, and for any name of which nothing is known.
  static constexpr std::uint64_t any_name = std::uint64_t{1} << 63;
  /// The longest encoding of a name that does not count as any_name.
  static constexpr std::size_t longest_name = 129;

  static constexpr std::uint64_t bit_of(unsigned prefix) {
    return std::uint64_t{1} << (prefix < 63 ? prefix : 63);
  }

  /// A bit for each prefix that a name in it has. Without any_name, each string is in one piece.
  std::uint64_t prefixes = 0;
  std::uint32_t pairs = 0;
  std::uint32_t ligatures = 0;
  std::uint32_t kernings = 0;
  std::uint32_t properties = 0;
  /// Without any_name: the encoded name of one of the kernings, or empty.
  Bytes kerning_name;

  GlyphTally& operator+=(const GlyphTally& more) {
    prefixes |= more.prefixes;
    pairs += more.pairs;
    ligatures += more.ligatures;
    kernings += more.kernings;
    properties += more.properties;
    return *this;
  }
};

/// The counter for the items of that type, or null.
constexpr std::uint32_t GlyphTally::*counter_of(TypeId item) {
  switch (item) {
    case TypeId::pair_adjustment: return &GlyphTally::pairs;
    case TypeId::ligature: return &GlyphTally::ligatures;
    case TypeId::p_adjust: return &GlyphTally::kernings;
    case TypeId::property: return &GlyphTally::properties;
    default: return nullptr;
  }
}

class CheckedGlyphHandler {
 public:
  virtual ~CheckedGlyphHandler() = default;
  /// `encoding` is all of the glyph, however the input was cut, and is valid during the call.
  virtual Flow on_checked_glyph(Bytes encoding, const GlyphTally& tally) = 0;
};

}  // namespace fontwire::detail
