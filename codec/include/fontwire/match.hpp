// Comparing by meaning: equality, and choosing a font for a reference (ISO/IEC 9541-2, annex A).
#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "fontwire/metrics.hpp"

namespace fontwire {

namespace detail {
FONTWIRE_API bool same_meaning(Node a, Node b);

/// What ranks a font without being a difference. The lower value wins.
struct Preference {
  /// How far its family is from the wanted one, and then what to add to the distances in posture,
  /// weight and width.
  std::array<double, 4> ahead = {};
  /// For fonts that are equal in all else.
  std::array<double, 11> ties = {};
  std::array<char, 64> name = {};
};
FONTWIRE_API bool ranks_before(const std::array<double, 11>& a, const Preference& of_a,
                               const std::array<double, 11>& b, const Preference& of_b);
}  // namespace detail

/// Compares by meaning, whereas == compares the DER. Names are resolved, numbers compared by value
/// and texts by their characters. An absent field equals its default, and an absent list an empty
/// one. The prefix table and units_per_em() are used to resolve other fields, but are not compared
/// themselves.
template <TopLevel T>
bool same_meaning(const T& a, const T& b) {
  return detail::same_meaning(node_of(a), node_of(b));
}

/// Makes a reference that `font` matches exactly. It has the name and the description, without
/// metrics or lists of glyphs.
FONTWIRE_API Result<FontReference> reference_to(const FontResource& font);

/// reference_to() for a resource in BER. All of it is checked, and only its description is built.
FONTWIRE_API Result<FontReference> reference_from(const Feed& feed,
                                                  const DecodeOptions& options = {});
inline Result<FontReference> reference_from(Bytes input, const DecodeOptions& options = {}) {
  return reference_from(detail::feed_of(input), options);
}

/// reference_to() with the escapements of about 30 common characters, so that the substitute with
/// the nearest widths comes first.
FONTWIRE_API Result<FontReference> reference_with_widths(const Metrics& font);

/// Tells matching that these families, in UTF-8, may stand in for each other, as it knows of Arial
/// and Liberation Sans. "serif", "sans-serif" or "monospace" among them gives their kind. They are
/// kept in a property of `reference`, unless none of them is its family or stands in for that.
FONTWIRE_API Result<void> add_alike_families(FontReference& reference,
                                             const std::vector<std::string>& families);

/// Something that a reference states and a font does not have.
struct Difference {
  enum class Subject : std::uint8_t {
    font,           ///< The name, the description or a property of the whole font.
    mode,           ///< A writing mode, or anything in it but a missing glyph or a width.
    missing_glyph,  ///< A glyph that a mode of the reference lists.
    width,          ///< The escapement of a glyph.
  };

  std::string path;  ///< In the reference.
  std::string wanted;
  std::string found;
  Subject subject = Subject::font;
};

/// How near a font comes to a reference. Sorting puts the best substitute first. It goes by
/// `distance`, and also prefers a related family and the regular face (docs/choosing.md).
struct FONTWIRE_API Match {
  /// The most important first. After the first 100, only `distance` grows.
  std::vector<Difference> differences;
  /// In order: name, family, glyph coverage, writing mode, posture, weight, width, design group,
  /// size range, metrics, and all else. If the reference states widths, the fields that only hint
  /// at width count under all else; docs/choosing.md has the list.
  std::array<double, 11> distance = {};
  detail::Preference preference = {};

  [[nodiscard]] bool exact() const { return differences.empty(); }
  /// Call this if the widths of a reference_with_widths() should only rank the fonts. It drops the
  /// differences in modes, so that the description alone decides exact(). A font that is not exact
  /// still lists the glyphs that it lacks. `distance` does not change.
  void judge_by_description();
  friend bool operator<(const Match& a, const Match& b) {
    return detail::ranks_before(a.distance, a.preference, b.distance, b.preference);
  }
};

/// Compares a font with what a reference asks for.
FONTWIRE_API Match match(const FontReference& reference, const FontResource& font);

/// match() for a resource in BER. It reads only as much as the reference asks about.
FONTWIRE_API Result<Match> match(const FontReference& reference, const Feed& feed,
                                 const DecodeOptions& options = {});
inline Result<Match> match(const FontReference& reference, Bytes input,
                           const DecodeOptions& options = {}) {
  return match(reference, detail::feed_of(input), options);
}

/// A Match that also says how near the widths are.
struct Substitute : Match {
  /// The length of typical text in this font, over its length with the reference's widths. Empty
  /// unless the reference states widths and the font has the characters for most of that text.
  std::optional<double> line_ratio;
};

/// match(), and how near the widths are.
FONTWIRE_API Substitute as_substitute(const FontReference& reference, const FontResource& font);
FONTWIRE_API Result<Substitute> as_substitute(const FontReference& reference, const Feed& feed,
                                              const DecodeOptions& options = {});
inline Result<Substitute> as_substitute(const FontReference& reference, Bytes input,
                                        const DecodeOptions& options = {}) {
  return as_substitute(reference, detail::feed_of(input), options);
}

}  // namespace fontwire
