// A mode's adjustments: those that its tables describe, and those that only its glyphs name.
#pragma once

#include <memory>

#include "base/containers.hpp"
#include "model/metrics/index/glyph_source.hpp"
#include "model/metrics/index/spacing.hpp"
#include "model/metrics/units.hpp"
#include "tree/arena.hpp"

namespace fontwire::detail {

class Adjustments {
 public:
  /// The caller must hold the font's lock.
  Adjustments(Mode mode, GlyphSource& glyphs, FontNames& names, Units units);

  [[nodiscard]] const AdjustmentSpacing& operator[](Slot slot) const { return all_[slot]; }
  [[nodiscard]] Slot size() const { return static_cast<Slot>(all_.size()); }
  [[nodiscard]] GlobalName name(Slot slot) const { return named_->list.name(slot); }
  [[nodiscard]] const NameIndex& names() const { return named_->index; }
  /// The slot of the adjustment KERN, or no_slot if the mode has none.
  [[nodiscard]] Slot kern() const { return kern_; }
  /// The slot of the adjustment named `id`. The name must come from the kerning of a glyph.
  [[nodiscard]] Slot slot_of(NameId id) const { return slots_.at(id); }

 private:
  Arena name_copies_{Memory(nullptr)};  // so that a name outlives the glyph it was read from
  Vector<AdjustmentSpacing> all_;
  HashMap<NameId, Slot> slots_;
  std::unique_ptr<NamedItems> named_;
  Slot kern_ = no_slot;
};

}  // namespace fontwire::detail
