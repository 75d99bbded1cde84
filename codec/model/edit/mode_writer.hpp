// Rewrites the kerning and ligatures of a mode, and leaves no list or table empty.
#pragma once

#include <functional>

#include "base/containers.hpp"
#include "model/edit/class_table.hpp"
#include "model/names/name_ids.hpp"

namespace fontwire::detail {

/// Erases the pairs for which `unwanted` is true, and each Kerning that this leaves empty.
void erase_pairs(GlyphEditor glyph, const std::function<bool(KerningPair)>& unwanted);
/// Erases the ligatures for which `unwanted` holds.
void erase_ligatures(GlyphEditor glyph, const std::function<bool(Ligature)>& unwanted);
/// Erases the pairs and ligatures that name a glyph which `is_gone`.
void forget_glyphs(GlyphEditor glyph, const std::function<bool(GlobalName)>& is_gone);

/// Whether `holds` is true of the ligature's own glyph or of any of its successors.
bool any_glyph_of(Ligature ligature, const std::function<bool(GlobalName)>& holds);

/// The glyph's kerning for the adjustment `name`, which is added if the glyph has none.
KerningEditor kerning_named(GlyphEditor glyph, GlobalName name, const NameTable& names);

class ModeWriter {
 public:
  /// Layer::adjustment is an index into `adjustments`. The names use the prefixes of `font`, which
  /// contains `mode`. They must outlive the writer.
  ModeWriter(const FontResource& font, ModeEditor mode, Vector<GlobalName> adjustments);

  /// Fastest if all the pairs of one left glyph are added in a row.
  void add_pair(GlyphEditor left, Layer layer, GlobalName right, const RelRational& amount);
  /// Replaces the mode's classes. Glyph i of `classes` is glyph i of the mode. An adjustment that
  /// nothing names any more gets an empty entry, so that a line can still be set with it.
  void finish(const ClassTable& classes);

 private:
  NameId id_of(GlobalName name) { return ids_.of(scope_, name); }
  AdjustmentEditor entry_for(Slot adjustment);
  void clear_matrices(const ClassTable& classes);
  void keep_adjustments();

  ModeEditor mode_;
  std::uint32_t per_em_;
  Vector<GlobalName> adjustments_;
  NameIds ids_;
  NameIds::Scope scope_;
  HashMap<NameId, AdjustmentEditor> entries_;  // of equal names, the last one wins
  std::optional<GlyphEditor> left_;
  HashMap<NameId, KerningEditor> kerning_of_left_;
};

/// The names of the mode's adjustments, in slot order.
Vector<GlobalName> adjustment_names(const ModeIndex& mode);

}  // namespace fontwire::detail
