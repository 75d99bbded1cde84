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
#pragma once

#include <memory>
#include <optional>
#include <unordered_map>

#include "ber/partial/glyph_decoder.hpp"
#include "model/metrics/index/glyph_source.hpp"
#include "values/name_parts.hpp"

namespace fontwire::detail {

/// The storage and the decoder that the EncodedGlyphs of all a font's modes share.
struct GlyphStore {
  GlyphStore(const FontNames& names, std::size_t max_memory, Memory memory);

  Arena encodings;
  GlyphDecoder decoder;
  std::size_t largest_safe_encoding;
  std::uint64_t safe_prefixes = 0;  // as in GlyphTally::prefixes
};

class EncodedGlyphs final : public GlyphSource {
 public:
  explicit EncodedGlyphs(std::shared_ptr<GlyphStore> store)
      : store_(std::move(store)), pages_(store_->encodings.memory()) {}

  /// Throws std::bad_alloc.
  void add(Bytes encoding, const GlyphTally& tally) {
    const bool is_safe = (tally.prefixes & ~store_->safe_prefixes) == 0 &&
                         encoding.size() <= store_->largest_safe_encoding;
    const auto slot = static_cast<Slot>(count_);
    if (count_ % page_size == 0) add_page();
    std::byte* row =
        store_->encodings.require(store_->encodings.allocate(sizeof(RowHeader) + encoding.size()));
    const bool may_state =
        tally.properties != 0 && (!is_safe || mentions_characters_property(encoding));
    poke(row, static_cast<RowHeader>(encoding.size() << 1 | (may_state ? 1U : 0U)));
    copy_bytes(row + sizeof(RowHeader), encoding.data(), encoding.size());
    poke(pages_.back() + count_++ % page_size * sizeof row, row);
    if (!is_safe) to_validate.push_back(slot);
    if (tally.kernings != 0) add_kerned(slot, tally, is_safe);
  }
  /// `mode` is the one that these glyphs were read from. keep() builds them in its arena.
  void attach_to_mode(ModeEditor mode) { mode_ = mode; }

  [[nodiscard]] std::size_t size() const override { return count_; }
  [[nodiscard]] std::optional<SimpleName> simple_name(Slot slot) const override;
  Glyph peek(Slot slot) override;
  Glyph keep(Slot slot) override;
  [[nodiscard]] bool may_have_char_property(Slot slot) const override;
  [[nodiscard]] bool may_be_word_space(Slot slot) const override;
  void build_all_glyphs() override;

 private:
  /// Precedes each encoding. Bit 0 is may_have_char_property(); the other bits are the size.
  using RowHeader = std::uint32_t;

  /// A row is a header and an encoding. The addresses of the rows are kept in pages of this many,
  /// because a single array would be copied each time that it grew.
  static constexpr std::size_t page_size = 32;

  static bool mentions_characters_property(Bytes encoding);
  void add_page();
  [[nodiscard]] const std::byte* row_of(Slot slot) const {
    return detail::peek<const std::byte*>(pages_[slot / page_size] +
                                          slot % page_size * sizeof(void*));
  }
  void add_kerned(Slot slot, const GlyphTally& tally, bool is_safe);
  [[nodiscard]] Bytes encoding(Slot slot) const;
  Place kept(Slot slot);

  std::shared_ptr<GlyphStore> store_;
  Stack<std::byte*, 8> pages_;
  std::size_t count_ = 0;
  std::string last_kerning_name_;  // the encoded adjustment name of a glyph already in `kerned`
  std::optional<ModeEditor> mode_;
  std::unordered_map<Slot, Place> kept_;
};

}  // namespace fontwire::detail
