// Glyphs that the decoder checks without building them, for callers that need to build only a few.
#pragma once

#include <cstdint>

#include "fontwire/detail/type_ids.hpp"
#include "fontwire/values.hpp"

namespace fontwire {
enum class Flow : std::uint8_t;
}

namespace fontwire::detail {

/// What the decoder counted while it checked one glyph.
struct GlyphTally {
  /// The bit for all prefixes from 63 on, and for a name whose prefix the decoder did not note.
  static constexpr std::uint64_t any_name = std::uint64_t{1} << 63;
  /// The longest encoding of a name that does not count as any_name.
  static constexpr std::size_t longest_name = 129;

  static constexpr std::uint64_t bit_of(unsigned prefix) {
    return std::uint64_t{1} << (prefix < 63 ? prefix : 63);
  }

  /// A bit for each prefix that the glyph's names use. Unless any_name is set, no string in the
  /// glyph is split into segments.
  std::uint64_t prefixes = 0;
  std::uint32_t pairs = 0;
  std::uint32_t ligatures = 0;
  std::uint32_t kernings = 0;
  std::uint32_t properties = 0;
  /// The encoded name of one of the glyph's kernings, or empty. Ignore it if any_name is set.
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

struct Skeleton;
/// Items that follow each other, each of which has a skeleton (skeletons.hpp).
struct Repeats {
  std::span<const Skeleton* const> skeletons;
  Bytes encodings;
};

class CheckedGlyphHandler {
 public:
  virtual ~CheckedGlyphHandler() = default;
  /// `encoding` is all of the glyph, however the input was cut, and is valid during the call.
  virtual Flow on_checked_glyph(Bytes encoding, const GlyphTally& tally) = 0;
  /// Returns whether it has taken all these glyphs. If not, each goes to on_checked_glyph().
  virtual bool on_repeated_glyphs(const Repeats& /*glyphs*/) { return false; }
};

}  // namespace fontwire::detail
