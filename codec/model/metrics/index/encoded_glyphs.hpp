// Glyphs that are stored as BER, which takes a sixth of the memory of a tree and no time beyond
// checking them. A glyph's tree is built when a look-up needs it.
//
// A look-up has no way to report an error, so a glyph may be left unbuilt only if building and
// using it later cannot fail. The decoder has checked its syntax, which leaves two ways to fail:
//
// 1. Its tree exceeds max_memory. No tree is more than 64 times as large as its encoding, so an
//    encoding of up to a 64th of the limit is safe.
// 2. One of its names is unusable, because its prefix is undefined or its full form is too long.
//    The decoder's tally has a bit for each prefix that the glyph's names use, and sets `any_name`
//    for a name that is long or unusually encoded. So a glyph is safe if each prefix in its tally
//    is defined and leaves room for a name of GlyphTally::longest_name bytes.
//
// Every other glyph goes into `to_validate`, and ModeIndex builds it before the caller gets the
// metrics.
//
// The character map must also find the glyphs that list their characters in our property Char.
// No string in a safe glyph is split into segments, so it is enough to search the encoding for
// "Char". That search would miss a prefix that ends in "Char", so such a prefix is not safe.
//
// All the glyphs of one skeleton (ber/decode/skeletons.hpp) have the same tally and properties, and
// their names in the same place. So all this is found out only for the first of them.
#pragma once

#include <memory>
#include <optional>

#include "base/containers.hpp"
#include "ber/partial/glyph_decoder.hpp"
#include "model/metrics/index/glyph_source.hpp"
#include "values/name_parts.hpp"

namespace fontwire::detail {

/// An input that the metrics may point into.
struct Borrowed {
  Bytes bytes;
  /// It keeps the bytes alive. If it is null, the caller does.
  std::shared_ptr<const void> owner = {};
};

/// The storage and the decoder that the EncodedGlyphs of all a font's modes share.
struct GlyphStore {
  GlyphStore(const FontNames& names, std::size_t max_memory, Memory memory, Borrowed input);

  /// Returns `bytes` if they lie in the borrowed input, and otherwise a copy.
  const std::uint8_t* keep(Bytes bytes);

  Borrowed borrowed;
  Arena arena;
  GlyphDecoder decoder;
  /// The bytes of all glyphs and their rows. They count alike whether they are borrowed or copied.
  std::size_t counted = 0;
  std::size_t largest_safe_encoding;
  std::uint64_t safe_prefixes = 0;  // as in GlyphTally::prefixes
  std::optional<std::uint8_t> prefix_of_our_properties;
};

class EncodedGlyphs final : public GlyphSource {
 public:
  /// What each glyph takes beside its encoding.
  static constexpr std::size_t row_size = 16;

  explicit EncodedGlyphs(std::shared_ptr<GlyphStore> store)
      : store_(std::move(store)), pages_(store_->arena.memory()) {}

  // These two throw std::bad_alloc.
  void add(Bytes encoding, const GlyphTally& tally);
  void add(const Repeats& glyphs);
  /// `mode` is the one that these glyphs were read from. keep() builds them in its arena.
  void attach_to_mode(ModeEditor mode) { mode_ = mode; }

  [[nodiscard]] std::size_t size() const override { return count_; }
  void quick_names(Slot first, std::span<QuickName> names) const override;
  Glyph peek(Slot slot) override;
  Glyph keep(Slot slot) override;
  [[nodiscard]] std::span<const std::uint32_t> quick_characters(
      Slot slot, std::span<std::uint32_t> room) const override;
  [[nodiscard]] bool may_be_word_space(Slot slot) const override;
  void build_all_glyphs() override;

 private:
  /// It fits in Skeleton::memo.
  struct Traits {
    std::uint8_t name_at;  // 0 unless the name is simple
    std::uint8_t name_size;
    std::uint8_t prefix;
    bool may_have_char_property : 1;
    bool is_safe : 1;
  };
  struct Row {
    const std::uint8_t* encoding;
    std::uint32_t size;
    Traits traits;
  };
  static_assert(sizeof(Row) <= row_size);

  /// The rows are kept in pages of this many, because a single array would be copied each time that
  /// it grew.
  static constexpr std::size_t page_size = 32;

  /// Adds the glyph to `to_validate` and `kerned`, if it belongs there.
  Traits examine(Slot slot, Bytes encoding, const GlyphTally& tally);
  /// The rows that are free in the last page. If it is full, this adds a page.
  std::span<Row> free_rows();
  [[nodiscard]] const Row& row_of(Slot slot) const {
    return pages_[slot / page_size][slot % page_size];
  }
  [[nodiscard]] Bytes encoding(Slot slot) const {
    return {row_of(slot).encoding, row_of(slot).size};
  }
  Place kept(Slot slot);

  std::shared_ptr<GlyphStore> store_;
  Stack<Row*, 8> pages_;
  std::size_t count_ = 0;
  String last_kerning_name_;  // the encoded adjustment name of a glyph already in `kerned`
  std::optional<ModeEditor> mode_;
  HashMap<Slot, Place> kept_;
};

}  // namespace fontwire::detail
