// Turns the characters that a receiver asks for into the glyphs that each mode sends.
#pragma once

#include <string>

#include "base/containers.hpp"
#include "model/transport/glyph_set.hpp"

namespace fontwire::detail {

class GlyphChoice {
 public:
  /// `modes` are named as for Metrics::choose_mode(). If there are none, `is_default` chooses.
  GlyphChoice(const Metrics& font, const std::vector<std::string>& modes,
              const std::function<bool(const ModeIndex&)>& is_default);

  /// Adds the glyphs that set `utf8`. Returns the characters that no mode can set, other than those
  /// that only lay out text. If the text is not UTF-8, it raises and adds nothing.
  U32String add_text(std::string_view utf8);
  /// Adds the glyphs that set one cluster, and returns what add_text() does.
  U32String add_cluster(const U32String& cluster);
  /// Adds the glyph of `character` to each mode that has one.
  void add_character(char32_t character);

  /// In the font's order.
  Vector<GlyphSet> sets;
  /// As PartMark::absent, for the clusters that were added.
  Set<char32_t> absent;
};

/// Calls `visit` once for each distinct cluster. It raises first if the text is not UTF-8.
void for_each_cluster(std::string_view utf8, const std::function<void(const U32String&)>& visit);

}  // namespace fontwire::detail
