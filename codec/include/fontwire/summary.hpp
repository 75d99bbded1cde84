// A resource's description and the counts of its contents, read without building its glyphs.
#pragma once

#include <cstdint>
#include <vector>

#include "fontwire/decode.hpp"

namespace fontwire {

/// How much one writing mode holds.
struct GlyphCounts {
  std::uint64_t glyphs = 0;
  /// The pairs that are listed explicitly, in x and in y. Classes and sectors imply more.
  std::uint64_t kerning_pairs = 0;
  std::uint64_t ligatures = 0;

  friend bool operator==(const GlyphCounts&, const GlyphCounts&) = default;
};

/// The same counts for a mode that has been decoded.
FONTWIRE_API GlyphCounts count_glyphs(List<Glyph> glyphs);

struct FontSummary {
  /// All of the resource but its glyphs and shapes.
  FontResource font;
  /// The counts for each mode of `font`.
  std::vector<GlyphCounts> modes;
  std::uint64_t shapes = 0;
};

/// Checks all of a resource in BER, with decode()'s errors, at about the speed of check_syntax().
/// Limits::max_memory counts only what is kept.
FONTWIRE_API Result<FontSummary> summarize(const Feed& feed, const DecodeOptions& options = {});
inline Result<FontSummary> summarize(Bytes input, const DecodeOptions& options = {}) {
  return summarize(detail::feed_of(input), options);
}

namespace detail {
/// "subset", "later part" or "subset with a gap", and whether it has only widths. It is empty for a
/// font that does not say that it is a part.
FONTWIRE_API std::string kind_of_part(const Owner& font);
}  // namespace detail

}  // namespace fontwire
