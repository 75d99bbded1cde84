// Edits that keep a resource consistent. An editor, by contrast, changes only one field.
//
// Give a glyph's short or full name. Each function fails as Metrics::of() does, and reads the
// whole font. An error leaves the font as it was, except that ErrorKind::out_of_memory may leave
// the edit half done. Views of the glyphs that remain stay valid.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "fontwire/builder.hpp"

namespace fontwire {

/// Removes glyphs from every mode, with the pairs, ligatures and classes that only they needed. A
/// mode must keep at least one glyph. Shapes stay as they are.
FONTWIRE_API Result<void> remove_glyphs(FontResource& font, const std::vector<std::string>& names);

/// Renames a glyph wherever it is named. It keeps its characters. `new_name` is a full name if it
/// contains "//", and otherwise a short one, as for FontBuilder. A font with shapes is refused.
FONTWIRE_API Result<void> rename_glyph(FontResource& font, std::string_view name,
                                       std::string_view new_name);

/// What add_glyph() takes. The members are as for ModeBuilder::add_glyph().
struct NewGlyph {
  /// As for rename_glyph().
  std::string name;
  RelRational advance = 0;
  Box box = {};
  /// The characters that the glyph stands for. If absent, they are derived from the name.
  std::optional<std::vector<char32_t>> characters = {};
  /// As for Metrics::choose_mode().
  std::string mode = {};
};

/// Adds a glyph to one mode. The editor is for its other fields, such as kerning.
FONTWIRE_API Result<GlyphEditor> add_glyph(FontResource& font, const NewGlyph& glyph);

/// Call this after using editors on glyphs. It recomputes the glyph complement and count, and each
/// mode's maximum extents and spacing class. The averages stay, since they describe the design,
/// unless the glyphs can no longer have them. remove_glyphs() treats them in the same way.
FONTWIRE_API Result<void> derive_totals(FontResource& font);

}  // namespace fontwire
