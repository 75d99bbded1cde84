// subset() and merge() for a caller whose lists are not in the standard containers. Both raise
// their errors.
#pragma once

#include "fontwire/subset.hpp"

namespace fontwire::detail {

/// `text` and `glyphs` take the place of those members of `options`.
FontResource cut_subset(const Metrics& font, std::string_view text,
                        std::span<const std::string_view> glyphs, const SubsetOptions& options);

using Parts = std::span<const std::reference_wrapper<const FontResource>>;
FontResource merge_parts(Parts parts, const MergeOptions& options);

}  // namespace fontwire::detail
