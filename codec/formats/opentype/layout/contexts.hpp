// The contextual rules of GSUB and GPOS, in all their formats, as one form.
#pragma once

#include <memory>

#include "formats/opentype/layout/layout.hpp"

namespace fontwire::detail::opentype {

/// Sorted. Many rules share the set of one class.
using SharedGlyphs = std::shared_ptr<const GlyphRun>;

struct ContextRule {
  struct Action {
    std::size_t place;
    unsigned lookup;
  };
  /// The lookup of a reverse chaining rule, whose substitutes are not read.
  static constexpr unsigned unknown_lookup = 0x10000;

  /// The glyphs before the input, the input, and the glyphs after it, in the order of the text.
  std::vector<SharedGlyphs> places;
  std::size_t first_input = 0;
  std::size_t input_count = 1;
  std::vector<Action> actions;

  [[nodiscard]] bool has_context() const { return input_count != places.size(); }
};

bool is_contextual(const LayoutTable& table, const Lookup& lookup);
/// In the order in which they are tried. A damaged subtable is remarked on, and left out.
std::vector<ContextRule> read_contexts(Face& face, LayoutTable& table, const Lookup& lookup);

}  // namespace fontwire::detail::opentype
