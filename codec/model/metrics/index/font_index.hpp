// The index behind Metrics. Its constructor finds every error that a look-up could meet, and
// defers nearly all other work, so that a question about four glyphs does not pay for 131,070.
#pragma once

#include <functional>
#include <memory>
#include <optional>

#include "base/containers.hpp"
#include "model/metrics/index/mode_index.hpp"
#include "model/metrics/units.hpp"
#include "model/names/part_mark.hpp"

namespace fontwire::detail {

struct FontIndex {
  using GlyphsOfMode = std::function<std::unique_ptr<GlyphSource>(std::size_t mode)>;

  /// `font` must be encodable. Raises if it cannot be indexed.
  FontIndex(const FontResource& font, std::unique_ptr<FontNames> font_names,
            const GlyphsOfMode& glyphs_of);
  FontIndex(const FontIndex&) = delete;
  FontIndex& operator=(const FontIndex&) = delete;

  [[nodiscard]] const LeftOutRules& left_out_rules() const {
    return left_out.get(names->mutex, [this] { return LeftOutRules::of(root, names->table); });
  }
  [[nodiscard]] Vector<const ModeIndex*> all_modes() const {
    Vector<const ModeIndex*> all;
    all.reserve(modes.size());
    for (const ModeIndex& mode : modes) all.push_back(&mode);
    return all;
  }

  /// The font, if it is not the caller's. Its views stay valid when it is moved here.
  std::optional<FontResource> owned;
  /// The font's tree, in which the glyphs and shapes may be missing. Hold names->mutex to read it.
  Node root;
  bool has_shapes;
  Units units;
  Description description;
  Fraction design_size;
  std::unique_ptr<FontNames> names;
  /// Empty unless the font says that it is a subset.
  std::optional<PartMark> part;
  Lazy<LeftOutRules> left_out;
  NamedItems mode_names;
  Deque<ModeIndex> modes;
  std::size_t nominal = 0;
};

/// Indexes a tree, which must outlive the result or be moved into its `owned`. It raises its
/// errors.
std::shared_ptr<FontIndex> index_tree(const FontResource& font);

}  // namespace fontwire::detail
