// Pair kerning as the font has it: lookups whose amounts add up, each made of subtables of which
// the first that knows a pair decides.
#include <bit>
#include <cmath>

#include "formats/opentype/layout/kerning.hpp"

namespace fontwire::detail::opentype {
namespace {

constexpr std::size_t hashed_pair_bytes = 32;

// How much of a region of the design space applies to the chosen instance.
float region_scalar(BinaryTable regions, std::size_t region, std::span<const int> place) {
  const std::size_t axes = regions.u16();
  if (region >= regions.u16()) regions.fail("names a variation region that it does not have");
  regions.take(region * axes * 6);
  float scalar = 1;
  for (std::size_t axis = 0; axis < std::min(axes, place.size()); ++axis) {
    const int start = regions.i16();
    const int peak = regions.i16();
    const int end = regions.i16();
    const int at = place[axis];
    if (start > peak || peak > end || (start < 0 && end > 0) || peak == 0 || at == peak) continue;
    if (at <= start || at >= end) return 0;
    scalar *= at < peak ? static_cast<float>(at - start) / static_cast<float>(peak - start)
                        : static_cast<float>(end - at) / static_cast<float>(end - peak);
  }
  return scalar;
}

// What GDEF's item variation store adds to an amount in the chosen instance.
std::int32_t variation_delta(Face& face, BinaryTable device) {
  unsigned axes = 0;
  const int* place = hb_font_get_var_coords_normalized(face.font(), &axes);
  if (axes == 0) return 0;
  const std::size_t outer = device.u16();
  const std::uint64_t inner = device.u16();
  const auto gdef = face.table(HB_OT_TAG_GDEF);
  // Any other device table corrects one size in pixels, which has no bearing on unscaled metrics.
  if (device.u16() != 0x8000 || !gdef || gdef->at(0).u32() < 0x10003) return 0;
  const std::uint32_t store_offset = gdef->at(14).u32();
  const BinaryTable store = gdef->at(store_offset);
  if (store_offset == 0 || outer >= store.at(6).u16()) return 0;
  BinaryTable data = store.at(store.at(8 + 4 * outer).u32());
  if (inner >= data.u16()) return 0;
  const std::size_t words = data.u16();
  const std::size_t wide = words & 0x7FFF;
  const std::size_t narrow_size = words == wide ? 1 : 2;
  const std::size_t count = data.u16();
  face.budget().work(count * axes);
  BinaryTable row = data.at(6 + 2 * count + inner * (count + wide) * narrow_size);
  float delta = 0;
  for (std::size_t i = 0; i < count; ++i) {
    const std::size_t size = i < wide ? 2 * narrow_size : narrow_size;
    const int step = size == 4   ? row.i32()
                     : size == 2 ? row.i16()
                                 : static_cast<std::int8_t>(row.u8());
    delta += static_cast<float>(step) *
             region_scalar(store.at(store.at(2).u32()), data.u16(), {place, axes});
  }
  if (std::abs(delta) > 1e6F) data.fail("has a variation that is far too large");
  return static_cast<std::int32_t>(std::floor(delta + 0.5F));
}

class PairReader {
 public:
  PairReader(Face& face, LayoutTable& gpos, const Lookup& lookup, const BinaryTable& table)
      : face_(&face), gpos_(&gpos), lookup_(&lookup), table_(table) {}

  PairSubtable read() {
    const std::uint16_t format = table_.u16();
    if (format != 1 && format != 2) table_.fail("has pair kerning of unknown format");
    const std::vector<GlyphId> covered = gpos_->coverage(table_.at(table_.u16()));
    first_format_ = table_.u16();
    second_format_ = table_.u16();
    PairSubtable subtable = format == 1 ? read_pairs(covered) : read_classes(covered);
    if (displaces_) face_->leave_out("kerning that shifts a glyph without changing its advance");
    if (second_format_ != 0) {
      face_->leave_out(
          "a rule that stops the second glyph of some pairs from being kerned with the next");
    }
    return subtable;
  }

 private:
  // The x advance of one value record, whose device offsets count from `base`.
  std::int32_t read_advance(BinaryTable& record, unsigned format, const BinaryTable& base) {
    std::int32_t advance = 0;
    for (; format != 0; format &= format - 1) {
      const int field = std::countr_zero(format);
      const std::int16_t value = record.i16();
      if (value == 0) continue;
      if (field < 2) displaces_ = true;
      if (field == 2) advance += value;
      if (field == 6)
        advance += variation_delta(*face_, base.at(static_cast<std::uint16_t>(value)));
    }
    return advance;
  }

  std::int32_t read_amount(BinaryTable& record, const BinaryTable& base) {
    const std::int32_t first = read_advance(record, first_format_, base);
    return first + read_advance(record, second_format_, base);
  }

  PairSubtable read_pairs(std::span<const GlyphId> covered) {
    PairSubtable subtable;
    const std::size_t sets = table_.u16();
    for (const GlyphId first : covered.first(std::min(sets, covered.size()))) {
      BinaryTable set = table_.at(table_.u16());
      if (gpos_->skips(*lookup_, first)) continue;
      const std::size_t count = set.u16();
      set.require(count * 2);
      face_->budget().allocate(count, hashed_pair_bytes);
      for (std::size_t i = 0; i < count; ++i) {
        const GlyphId second = set.u16();
        const std::int32_t amount = read_amount(set, set);
        if (!gpos_->skips(*lookup_, second))
          subtable.pairs.emplace(pair_key(first, second), amount);
      }
    }
    return subtable;
  }

  std::vector<std::uint16_t> read_class_definition() {
    const std::uint16_t offset = table_.u16();
    return gpos_->classes(offset == 0 ? std::nullopt : std::optional(table_.at(offset)));
  }

  PairSubtable read_classes(std::span<const GlyphId> covered) {
    PairSubtable subtable;
    const std::vector<std::uint16_t> first = read_class_definition();
    subtable.second_class = read_class_definition();
    const std::size_t rows = table_.u16();
    subtable.columns = table_.u16();
    subtable.first_class.assign(first.size(), PairSubtable::no_class);
    for (const GlyphId glyph : covered) {
      if (!gpos_->skips(*lookup_, glyph) && first[glyph] < rows)
        subtable.first_class[glyph] = first[glyph];
    }
    face_->budget().work(first.size() * 4);
    for (std::uint32_t glyph = 0; glyph < first.size(); ++glyph) {
      std::uint16_t& second = subtable.second_class[glyph];
      if (second >= subtable.columns || gpos_->skips(*lookup_, glyph))
        second = PairSubtable::no_class;
    }
    // Without values the matrix takes no bytes, yet its pairs hide those of later subtables.
    if (first_format_ == 0 && second_format_ == 0) return subtable;
    const std::size_t cells = rows * subtable.columns;
    table_.require(std::uint64_t{cells} * 2);
    face_->budget().allocate(cells, sizeof(std::int32_t));
    subtable.matrix.resize(cells);
    for (std::int32_t& amount : subtable.matrix) amount = read_amount(table_, table_);
    return subtable;
  }

  Face* face_;
  LayoutTable* gpos_;
  const Lookup* lookup_;
  BinaryTable table_;
  unsigned first_format_ = 0;
  unsigned second_format_ = 0;
  bool displaces_ = false;
};

PairSubtable read_kern_pairs(Face& face, BinaryTable table) {
  PairSubtable subtable;
  const std::size_t count = table.u16();
  table.take(6);
  table.require(count * 6);
  face.budget().allocate(count, hashed_pair_bytes);
  for (std::size_t i = 0; i < count; ++i) {
    const GlyphId first = table.u16();
    const GlyphId second = table.u16();
    const std::int16_t amount = table.i16();
    if (face.knows(first) && face.knows(second))
      subtable.pairs.emplace(pair_key(first, second), amount);
  }
  return subtable;
}

void read_kern_subtables(Face& face, BinaryTable table, std::vector<PairLookup>& lookups) {
  // Apple's form of the table has wider counts and other flags.
  const bool apple = table.u16() == 1;
  if (apple) table.u16();
  const std::uint32_t count = apple ? table.u32() : table.u16();
  BinaryTable subtable = table.at(apple ? 8 : 4);
  for (std::uint32_t i = 0; i < count; ++i) {
    const std::uint32_t length = apple ? subtable.u32() : subtable.u32() & 0xFFFF;
    const std::uint16_t coverage = subtable.u16();
    if (apple) subtable.u16();
    if (apple ? (coverage & 0xE0FF) == 0 : (coverage & 0xFF07) == 1) {
      face.unless_damaged("a kern subtable",
                          [&] { lookups.push_back({read_kern_pairs(face, subtable)}); });
    } else {
      face.leave_out("a kern subtable that is not a list of horizontal pairs");
    }
    // Large fonts overflow the 16-bit length of their last subtable, where nothing depends on it.
    if (i + 1 == count) break;
    if (length < 6) subtable.fail("has a subtable shorter than its header");
    subtable = subtable.at(length);
  }
}

}  // namespace

PairLookup read_pair_lookup(Face& face, LayoutTable& gpos, unsigned index) {
  const Lookup lookup = gpos.lookup(index);
  PairLookup pairs;
  if (!lookup.subtables.empty() && lookup.type != 2) {
    face.leave_out("kerning that depends on context, or is not between pairs");
    return pairs;
  }
  for (const BinaryTable& table : lookup.subtables) {
    face.budget().allocate(1, sizeof(PairSubtable));
    face.unless_damaged("a GPOS subtable",
                        [&] { pairs.push_back(PairReader(face, gpos, lookup, table).read()); });
  }
  return pairs;
}

std::vector<PairLookup> read_kern_table(Face& face) {
  std::vector<PairLookup> lookups;
  if (const auto table = face.table(HB_TAG('k', 'e', 'r', 'n')))
    face.unless_damaged("the rest of the kern table",
                        [&] { read_kern_subtables(face, *table, lookups); });
  return lookups;
}

}  // namespace fontwire::detail::opentype
