// Sending only what a document uses: subsets, more of the same font later, and the smallest form.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "fontwire/metrics.hpp"

namespace fontwire {

/// What subset() keeps: all that `text`, `characters` and `glyphs` ask for.
struct SubsetOptions {
  /// UTF-8. Its line ends, other control characters and invisible characters count only if the font
  /// has them.
  std::string text = {};
  std::vector<char32_t> characters = {};
  /// By short or full name.
  std::vector<std::string> glyphs = {};
  /// The modes to keep, named as for Metrics::choose_mode(). If empty, those of `after`, or all.
  std::vector<std::string> modes = {};
  /// What the receiver has of this font. The result then has only what that lacks, and is for
  /// merge(). If `after` has a gap, the result closes it. If the font no longer agrees with
  /// `after`, the error has ErrorCode::contradiction.
  std::optional<Metrics> after = {};
  /// If true, a character or glyph that the font lacks is a note, and not ErrorKind::not_found.
  bool skip_missing = false;
  /// If true, the font's shapes are left out with a note. Otherwise they give
  /// ErrorKind::unsupported.
  bool lossy = false;
  std::function<void(const Note&)> on_note = {};
  /// Leave out all that neither measuring nor line spacing uses, and spell the rest to suit gzip.
  /// This is implied if the font or `after` has only widths.
  bool widths_only = false;
};

/// Cuts out the chosen glyphs, and those that their ligatures and marks lead to. Any text that the
/// subset can measure comes out as it does in the whole font. The result does not refer to `font`.
///
/// Once the index has its tables, the time is proportional to the subset. Any number of threads
/// may cut subsets from one index.
FONTWIRE_API Result<FontResource> subset(const Metrics& font, const SubsetOptions& options);

struct MergeOptions {
  /// What errors call the parts, such as their file names, in the order of the parts.
  std::vector<std::string> names = {};
  /// Told if the parts leave a gap, and if only some of them have more than widths.
  std::function<void(const Note&)> on_note = {};
};

/// Joins a subset and the parts that were cut after it, in any order. If a part is missing, or two
/// subsets were cut apart, the result has a gap, and no line that it measures is exact. Parts that
/// are of different fonts, or contradict each other, give ErrorKind::malformed with the field.
FONTWIRE_API Result<FontResource> merge(
    const std::vector<std::reference_wrapper<const FontResource>>& parts,
    const MergeOptions& options = {});

namespace detail {
/// Gives the errors of merge() about two parts, without joining them.
FONTWIRE_API Result<void> check_mergeable(
    const std::vector<std::reference_wrapper<const FontResource>>& parts,
    const MergeOptions& options);
}  // namespace detail

/// Gives the same font in fewer bytes, or at worst as many. It gathers pairs into classes, puts
/// names under prefixes, shortens numbers and drops fields that equal their defaults. The result is
/// still plain ISO/IEC 9541. Fails as Metrics::of() does.
FONTWIRE_API Result<FontResource> compact(const FontResource& font);

}  // namespace fontwire
