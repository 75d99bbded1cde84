// Glyphs that are kept as they came, which takes a sixth of the memory of a tree and no time beyond
// checking them. One is decoded when something is asked of it.
#pragma once

#include <memory>
#include <optional>
#include <unordered_map>

#include "ber/partial/glyph_decoder.hpp"
#include "model/metrics/index/glyph_source.hpp"
#include "values/name_parts.hpp"

namespace fontwire::detail {

/// What the modes of a font share.
struct GlyphStore {
  GlyphStore(std::size_t max_memory, Memory memory)
      : encodings(memory), decoder(max_memory, memory) {}

  Arena encodings;
  GlyphDecoder decoder;
};

class EncodedGlyphs final : public GlyphSource {
 public:
  explicit EncodedGlyphs(std::shared_ptr<GlyphStore> store)
      : store_(std::move(store)), pages_(store_->encodings.memory()) {}

  /// Throws std::bad_alloc.
  void add(Bytes encoding, const GlyphTally& tally, bool is_doubtful) {
    const auto slot = static_cast<Slot>(count_);
    if (count_ % page_size == 0) add_page();
    std::byte* row =
        store_->encodings.require(store_->encodings.allocate(sizeof(Head) + encoding.size()));
    // Where a doubt is left, the word may be in pieces or in a prefix.
    const bool may_state = tally.properties != 0 && (is_doubtful || names_characters(encoding));
    poke(row, static_cast<Head>(encoding.size() << 1 | (may_state ? 1U : 0U)));
    copy_bytes(row + sizeof(Head), encoding.data(), encoding.size());
    poke(pages_.back() + count_++ % page_size * sizeof row, row);
    if (is_doubtful) doubtful.push_back(slot);
    if (tally.kernings != 0) add_kerned(slot, tally, is_doubtful);
  }
  /// The mode that lacks these glyphs. Those that are kept are built in its arena.
  void belong_to(ModeEditor mode) { mode_ = mode; }

  [[nodiscard]] std::size_t size() const override { return count_; }
  [[nodiscard]] std::optional<SimpleName> simple_name(Slot slot) const override;
  Glyph peek(Slot slot) override;
  Glyph keep(Slot slot) override;
  [[nodiscard]] bool may_state_characters(Slot slot) const override;
  void put_in_mode() override;

 private:
  /// Before each encoding: its size, and in the lowest bit may_state_characters().
  using Head = std::uint32_t;

  /// The rows' addresses lie among them, this many together: one growing array would be copied.
  static constexpr std::size_t page_size = 32;

  static bool names_characters(Bytes encoding);
  void add_page();
  [[nodiscard]] const std::byte* row_of(Slot slot) const {
    return detail::peek<const std::byte*>(pages_[slot / page_size] +
                                          slot % page_size * sizeof(void*));
  }
  void add_kerned(Slot slot, const GlyphTally& tally, bool is_doubtful);
  [[nodiscard]] Bytes encoding(Slot slot) const;
  Place kept(Slot slot);

  std::shared_ptr<GlyphStore> store_;
  Stack<std::byte*, 8> pages_;
  std::size_t count_ = 0;
  std::string kerning_name_;  // encoded; that of a glyph in `kerned`
  std::optional<ModeEditor> mode_;
  std::unordered_map<Slot, Place> kept_;
};

}  // namespace fontwire::detail
