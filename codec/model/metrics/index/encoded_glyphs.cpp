#include "model/metrics/index/encoded_glyphs.hpp"

#include "ber/partial/encoded_fields.hpp"
#include "model/names/own_names.hpp"
#include "model/names/structured_name.hpp"

namespace fontwire::detail {

GlyphStore::GlyphStore(const FontNames& names, std::size_t max_memory, Memory memory,
                       Borrowed input)
    : borrowed(std::move(input)),
      arena(memory),
      decoder(max_memory, memory),
      largest_safe_encoding(max_memory / 64) {
  // One encoded byte yields at most four characters of a name, as in an object identifier.
  constexpr std::size_t longest_name = 4 * GlyphTally::longest_name;
  for (const auto& [index, prefix] : resolved_prefixes(names.table).by_index) {
    if (names.has_room(index, longest_name) && !prefix.text.ends_with(characters_property))
      safe_prefixes |= GlyphTally::bit_of(index);
    if (!prefix.parts.object.empty() && prefix.text + "::Char" == full_characters_property)
      prefix_of_our_properties = index;
  }
  safe_prefixes &= ~GlyphTally::any_name;
}

const std::uint8_t* GlyphStore::keep(Bytes bytes) {
  const std::uint8_t* start = borrowed.bytes.data();
  if (!std::less()(bytes.data(), start) && std::less()(bytes.data(), start + borrowed.bytes.size()))
    return bytes.data();
  std::byte* copy = arena.require(arena.allocate(bytes.size()));
  copy_bytes(copy, bytes.data(), bytes.size());
  return reinterpret_cast<const std::uint8_t*>(copy);
}

std::span<EncodedGlyphs::Row> EncodedGlyphs::free_rows() {
  if (count_ == pages_.size() * page_size) {
    Arena& arena = store_->arena;
    // A font that has taken 256 KiB so far is a large one, and is best kept on huge pages.
    if (arena.used() > std::size_t{256} << 10) arena.expect(std::size_t{2} << 20);
    std::byte* page = arena.require(arena.allocate(page_size * sizeof(Row)));
    if (!pages_.push(reinterpret_cast<Row*>(page))) throw std::bad_alloc();
  }
  return std::span(pages_.back(), page_size).subspan(count_ % page_size);
}

EncodedGlyphs::Traits EncodedGlyphs::examine(Slot slot, Bytes encoding, const GlyphTally& tally) {
  Traits traits = {};
  if (const UsualName name = usual_name_in(encoding); name.encoded_size != 0) {
    traits.name_at = static_cast<std::uint8_t>(name.component.data() - encoding.data());
    traits.name_size = static_cast<std::uint8_t>(name.component.size());
    traits.prefix = name.prefix;
  }
  traits.is_safe = (tally.prefixes & ~store_->safe_prefixes) == 0 &&
                   encoding.size() <= store_->largest_safe_encoding;
  traits.may_have_char_property =
      tally.properties != 0 &&
      (!traits.is_safe || encoding.chars().find(characters_property) != std::string_view::npos);
  if (traits.is_safe && tally.kernings == 0) return traits;
  const MemoryScope scope(store_->arena.memory().resource());
  if (!traits.is_safe) to_validate.push_back(slot);
  // If a run of glyphs all name the same single adjustment, `kerned` needs only the first of them.
  if (tally.kernings == 1 && traits.is_safe && !tally.kerning_name.empty()) {
    if (tally.kerning_name.chars() == last_kerning_name_) return traits;
    last_kerning_name_ = tally.kerning_name.chars();
  }
  if (tally.kernings != 0) kerned.push_back(slot);
  return traits;
}

void EncodedGlyphs::add(Bytes encoding, const GlyphTally& tally) {
  Row& row = free_rows()[0];
  row = {store_->keep(encoding), static_cast<std::uint32_t>(encoding.size()),
         examine(static_cast<Slot>(count_), encoding, tally)};
  ++count_;
  store_->counted += encoding.size() + row_size;
}

void EncodedGlyphs::add(const Repeats& glyphs) {
  const std::uint8_t* at = store_->keep(glyphs.encodings);
  store_->counted += glyphs.encodings.size() + glyphs.skeletons.size() * row_size;
  for (auto skeletons = glyphs.skeletons; !skeletons.empty();) {
    const std::span<Row> rows = free_rows();
    const std::size_t count = std::min(rows.size(), skeletons.size());
    for (std::size_t i = 0; i < count; ++i) {
      const Skeleton& skeleton = *skeletons[i];
      auto traits = detail::peek<Traits>(&skeleton.memo);
      if (FONTWIRE_RARELY(!traits.is_safe)) {
        traits = examine(static_cast<Slot>(count_ + i), {at, skeleton.size}, skeleton.tally);
        poke(&skeleton.memo, traits);
      }
      rows[i] = {at, skeleton.size, traits};
      at += skeleton.size;
    }
    count_ += count;
    skeletons = skeletons.subspan(count);
  }
}

void EncodedGlyphs::quick_names(Slot first, std::span<QuickName> names) const {
  for (QuickName& name : names) {
    const auto& [encoding, size, traits] = row_of(first++);
    name.text =
        traits.name_at == 0 ? nullptr : reinterpret_cast<const char*>(encoding + traits.name_at);
    name.size = traits.name_size;
    name.prefix = traits.prefix;
    name.may_have_char_property = traits.may_have_char_property;
    __builtin_prefetch(name.text);
  }
}

std::span<const std::uint32_t> EncodedGlyphs::quick_characters(
    Slot slot, std::span<std::uint32_t> room) const {
  const std::optional<std::uint8_t> prefix = store_->prefix_of_our_properties;
  return prefix ? cardinals_in(encoding(slot), {*prefix, characters_property}, room)
                : room.first(0);
}

bool EncodedGlyphs::may_be_word_space(Slot slot) const {
  return may_have_space_adjustment(encoding(slot));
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
