#include "formats/opentype/layout/pair_lookups.hpp"

#include <bit>
#include <cmath>

namespace fontwire::detail::opentype {
namespace {

constexpr std::size_t hashed_pair_bytes = 32;
constexpr hb_tag_t kern_table = HB_TAG('k', 'e', 'r', 'n');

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
  PairReader(Face& face, LayoutTable& gpos, const Lookup& lookup, const BinaryTable& table,
             Direction direction)
      : face_(&face), gpos_(&gpos), lookup_(&lookup), table_(table), direction_(direction) {}

  PairSubtable read() {
    const std::uint16_t format = table_.u16();
    if (format != 1 && format != 2) table_.fail("has pair kerning of unknown format");
    const std::vector<GlyphId> covered = gpos_->coverage(table_.at(table_.u16()));
    first_format_ = table_.u16();
    second_format_ = table_.u16();
    PairSubtable subtable = format == 1 ? read_pairs(covered) : read_classes(covered);
    if (displaces_) face_->leave_out("kerning that shifts a glyph without changing its advance");
    subtable.uses_up_second = second_format_ != 0;
    if (second_format_ != 0) {
      face_->leave_out(
          "a rule that stops the second glyph of some pairs from being kerned with the next");
    }
    return subtable;
  }

 private:
  std::int32_t read_amount(BinaryTable& record, const BinaryTable& base) {
    const std::int32_t first =
        read_advance(*face_, record, first_format_, base, direction_, displaces_);
    return first + read_advance(*face_, record, second_format_, base, direction_, displaces_);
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
  Direction direction_;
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

// A class is stated as a byte offset, and the sum of two is where their amount lies in the
// subtable.
PairSubtable read_kern_classes(Face& face, BinaryTable table) {
  PairSubtable subtable;
  table.u16();
  std::array<std::vector<std::uint16_t>, 2> offsets;
  for (std::size_t side = 0; side < 2; ++side) {
    BinaryTable list = table.at(table.u16());
    std::vector<std::uint16_t>& classes = side == 0 ? subtable.first_class : subtable.second_class;
    std::map<std::uint16_t, std::uint16_t> numbers = {{0, 0}};
    face.budget().allocate(face.glyph_count(), sizeof(std::uint16_t));
    classes.resize(face.glyph_count());
    offsets.at(side) = {0};
    std::size_t glyph = list.u16();
    for (std::size_t count = list.u16(); count != 0 && glyph < classes.size(); --count) {
      const auto [entry, fresh] =
          numbers.try_emplace(list.u16(), static_cast<std::uint16_t>(numbers.size()));
      if (fresh) offsets.at(side).push_back(entry->first);
      classes[glyph++] = entry->second;
    }
  }
  const std::size_t array = table.u16();
  subtable.columns = offsets[1].size();
  face.budget().allocate(std::uint64_t{offsets[0].size()} * subtable.columns, sizeof(std::int32_t));
  for (const std::size_t row : offsets[0]) {
    for (const std::size_t column : offsets[1])
      subtable.matrix.push_back(row + column < array ? 0 : table.at(row + column).i16());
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
    const unsigned format = apple ? coverage & 0xFF : coverage >> 8;
    if ((apple ? (coverage & 0xE000) == 0 : (coverage & 7) == 1) && (format == 0 || format == 2)) {
      face.unless_layout_is_damaged(kern_table, "a kern subtable", [&] {
        lookups.push_back(
            {format == 0 ? read_kern_pairs(face, subtable) : read_kern_classes(face, subtable)});
      });
    } else {
      face.leave_out("a kern subtable that is not of horizontal pairs or classes");
      face.unread_layout.insert(kern_table);
    }
    // Large fonts overflow the 16-bit length of their last subtable, where nothing depends on it.
    if (i + 1 == count) break;
    if (length < 6) subtable.fail("has a subtable shorter than its header");
    subtable = subtable.at(length);
  }
}

}  // namespace

std::int32_t amount_in(const PairLookup& lookup, GlyphId first, GlyphId second, Listed listed) {
  for (const PairSubtable& subtable : lookup) {
    if (subtable.first_class.empty()) {
      if (listed == Listed::ignored) continue;
      if (const auto found = subtable.pairs.find(pair_key(first, second));
          found != subtable.pairs.end())
        return found->second;
      continue;
    }
    const std::size_t row = subtable.first_class[first];
    const std::size_t column = subtable.second_class[second];
    if (row == PairSubtable::no_class || column == PairSubtable::no_class) continue;
    return subtable.matrix.empty() ? 0 : subtable.matrix[row * subtable.columns + column];
  }
  return 0;
}

// The fields are the shift in x and y, the advance in x and y, and a device offset for each.
std::int32_t read_advance(Face& face, BinaryTable& record, unsigned format, const BinaryTable& base,
                          Direction direction, bool& displaces) {
  const int wanted = direction == Direction::top_to_bottom ? 3 : 2;
  std::int32_t advance = 0;
  for (; format != 0; format &= format - 1) {
    const int field = std::countr_zero(format);
    const std::int16_t value = record.i16();
    if (value == 0) continue;
    if (field < 2) displaces = true;
    if (field == wanted) advance += value;
    if (field == wanted + 4)
      advance += variation_delta(face, base.at(static_cast<std::uint16_t>(value)));
  }
  return advance;
}

PairLookup read_pair_lookup(Face& face, LayoutTable& gpos, const Lookup& lookup,
                            Direction direction) {
  PairLookup pairs;
  for (const BinaryTable& table : lookup.subtables) {
    face.budget().allocate(1, sizeof(PairSubtable));
    face.unless_layout_is_damaged(HB_OT_TAG_GPOS, "a GPOS subtable", [&] {
      pairs.push_back(PairReader(face, gpos, lookup, table, direction).read());
    });
  }
  return pairs;
}

std::vector<PairLookup> read_kern_table(Face& face) {
  std::vector<PairLookup> lookups;
  if (const auto table = face.table(kern_table))
    face.unless_layout_is_damaged(kern_table, "the rest of the kern table",
                                  [&] { read_kern_subtables(face, *table, lookups); });
  return lookups;
}

}  // namespace fontwire::detail::opentype
