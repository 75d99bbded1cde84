#include "model/metrics/index/encoded_glyphs.hpp"

#include "ber/framing.hpp"
#include "model/names/own_names.hpp"
#include "model/names/structured_name.hpp"

namespace fontwire::detail {

GlyphStore::GlyphStore(const FontNames& names, std::size_t max_memory, Memory memory)
    : encodings(memory), decoder(max_memory, memory), largest_safe_encoding(max_memory / 64) {
  // One encoded byte yields at most four characters of a name, as in an object identifier.
  constexpr std::size_t longest_name = 4 * GlyphTally::longest_name;
  for (const auto& [index, prefix] : resolved_prefixes(names.table).by_index) {
    if (names.has_room(index, longest_name) && !prefix.text.ends_with(characters_property))
      safe_prefixes |= GlyphTally::bit_of(index);
  }
  safe_prefixes &= ~GlyphTally::any_name;
}

bool EncodedGlyphs::mentions_characters_property(Bytes encoding) {
  return encoding.chars().find(characters_property) != std::string_view::npos;
}

void EncodedGlyphs::add_page() {
  Arena& arena = store_->encodings;
  // A font with over 256 KiB of glyphs so far is a large one, and is best kept on huge pages.
  if (arena.used() > std::size_t{256} << 10) arena.expect(std::size_t{2} << 20);
  if (!pages_.push(arena.require(arena.allocate(page_size * sizeof(void*)))))
    throw std::bad_alloc();
}

// If a run of glyphs all name the same single adjustment, `kerned` needs only the first of them.
void EncodedGlyphs::add_kerned(Slot slot, const GlyphTally& tally, bool is_safe) {
  if (tally.kernings == 1 && is_safe && !tally.kerning_name.empty()) {
    if (tally.kerning_name.chars() == last_kerning_name_) return;
    last_kerning_name_ = tally.kerning_name.chars();
  }
  kerned.push_back(slot);
}

Bytes EncodedGlyphs::encoding(Slot slot) const {
  return {row_of(slot) + sizeof(RowHeader), detail::peek<RowHeader>(row_of(slot)) >> 1};
}

bool EncodedGlyphs::may_have_char_property(Slot slot) const {
  return (detail::peek<RowHeader>(row_of(slot)) & 1) != 0;
}

// The field is an INTEGER with a low tag number, and BER has only one way to write that tag.
bool EncodedGlyphs::may_be_word_space(Slot slot) const {
  static const std::uint8_t tag =
      first_octet(type_of(TypeId::glyph_properties)
                      .members[member_index(TypeId::glyph_properties, field::eai)]
                      .tag,
                  false);
  return encoding(slot).chars().find(static_cast<char>(tag)) != std::string_view::npos;
}

std::optional<SimpleName> EncodedGlyphs::simple_name(Slot slot) const {
  return simple_name_in(encoding(slot));
}

Glyph EncodedGlyphs::peek(Slot slot) { return store_->decoder.decode(encoding(slot)); }

Place EncodedGlyphs::kept(Slot slot) {
  if (const auto found = kept_.find(slot); found != kept_.end()) return found->second;
  const Place glyph = make_blank(*place_of(mode_.value()).arena, Glyph::viewed_type);
  copy_into(glyph, node_of(peek(slot)));
  return kept_[slot] = glyph;
}

Glyph EncodedGlyphs::keep(Slot slot) { return Glyph(kept(slot)); }

void EncodedGlyphs::build_all_glyphs() {
  if (count_ == 0) return;
  const Place list = place_of(mode_.value().edit_glyphs());
  for (std::size_t slot = item_count(list); slot < size(); ++slot) {
    insert_item(list, slot, kept(static_cast<Slot>(slot)));
  }
}

}  // namespace fontwire::detail
