// The index behind Metrics. Its constructor finds every error that the font can cause, and defers
// nearly all other work, so that a question about four glyphs does not pay for 131,070.
#pragma once

#include <deque>
#include <functional>
#include <memory>
#include <optional>

#include "model/metrics/index/mode_index.hpp"
#include "model/metrics/units.hpp"

namespace fontwire::detail {

struct FontIndex {
  using GlyphsOfMode = std::function<std::unique_ptr<GlyphSource>(std::size_t mode)>;

  /// `font` must be encodable. Raises if it cannot be indexed.
  FontIndex(const FontResource& font, std::unique_ptr<FontNames> font_names,
            const GlyphsOfMode& glyphs_of);
  FontIndex(const FontIndex&) = delete;
  FontIndex& operator=(const FontIndex&) = delete;

  /// The font, if it is not the caller's. Its views stay valid when it is moved here.
  std::optional<FontResource> owned;
  /// The font's tree, in which the glyphs and shapes may be missing. Hold names->mutex to read it.
  Node root;
  bool has_shapes;
  Units units;
  Description description;
  Fraction design_size;
  std::unique_ptr<FontNames> names;
  NamedItems mode_names;
  std::deque<ModeIndex> modes;
  std::size_t nominal = 0;
};

}  // namespace fontwire::detail
