// The font that a receiver holds: a tree and its index, which grow together with each message.
#pragma once

#include <memory>

#include "model/metrics/index/font_index.hpp"

namespace fontwire::detail {

class HeldFont {
 public:
  /// Raises if the first message cannot be indexed.
  explicit HeldFont(FontResource first);

  /// Raises unless a later message fits this font, and the two together fit in `max_memory`.
  void require_fit(const FontReference& message, std::size_t max_memory) const;
  /// Adds a message that fits, in time that follows its size. Throws only std::bad_alloc, and then
  /// leaves the font marked as incomplete.
  void add(const FontReference& message);

  [[nodiscard]] const std::shared_ptr<FontIndex>& index() const { return index_; }
  [[nodiscard]] FontResource& tree() const { return *tree_; }
  [[nodiscard]] PartMark& mark() const { return *mark_; }

 private:
  [[nodiscard]] Slot slot_of(ReferenceMode mode) const;
  void require_usable(GlobalName name) const;
  void require_fit(Glyph glyph, const ModeIndex& mode) const;
  void add(Glyph glyph, ModeIndex& mode, ListEditor<GlyphEditor> glyphs) const;

  std::shared_ptr<FontIndex> index_;
  const NameTable* names_;
  FontResource* tree_;  // these three are in index_
  PartMark* mark_;
  std::size_t rule_bytes_ = 0;  // of the left-out rules of later messages; each may be a range
};

}  // namespace fontwire::detail
