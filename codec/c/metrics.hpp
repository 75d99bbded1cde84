// The handle of a mode's metrics, and its numbers as C has them.
#pragma once

#include "c/boundary.hpp"
#include "fontwire/metrics.hpp"

struct fontwire_metrics : fontwire::c::Handle {
  fontwire_metrics(std::shared_ptr<const fontwire::detail::Owner> root, fontwire::Metrics whole,
                   fontwire::ModeMetrics chosen)
      : tree(std::move(root)), font(std::move(whole)), mode(std::move(chosen)) {}

  /// What the index refers to. Null if it was read from BER.
  const std::shared_ptr<const fontwire::detail::Owner> tree;
  const fontwire::Metrics font;
  const fontwire::ModeMetrics mode;
};

namespace fontwire::c {

fontwire_fraction fraction_for_c(const Fraction& value);
fontwire_point point_for_c(const Point& point);
fontwire_glyph glyph_for_c(const GlyphMetrics& glyph);

}  // namespace fontwire::c
