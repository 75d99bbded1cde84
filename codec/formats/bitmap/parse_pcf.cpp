// X's Portable Compiled Format. FreeType reads it too, but gives neither glyph names, scalable
// widths nor the list of properties.
#include <algorithm>
#include <map>

#include "base/raise.hpp"
#include "formats/bitmap/bitmap_font.hpp"
#include "formats/common/font/binary_table.hpp"
#include "formats/common/text/encodings.hpp"

namespace fontwire::detail::bitmap {
namespace {

struct TableKind {
  std::uint32_t type;
  std::string_view name;
};
constexpr TableKind properties_table = {1, "the property table"};
constexpr TableKind accelerators_table = {2, "the accelerator table"};
constexpr TableKind metrics_table = {4, "the metrics table"};
constexpr TableKind bitmaps_table = {8, "the bitmap table"};
constexpr TableKind encodings_table = {32, "the encoding table"};
constexpr TableKind widths_table = {64, "the table of scalable widths"};
constexpr TableKind names_table = {128, "the name table"};
constexpr TableKind bdf_accelerators_table = {256, "the BDF accelerator table"};

// The bits of a table's format, beside the row padding in 0x3 and the scan unit in 0x30.
constexpr std::uint32_t high_byte_first = 0x4;
constexpr std::uint32_t high_bit_first = 0x8;
constexpr std::uint32_t compressed_metrics = 0x100;

constexpr std::uint16_t no_glyph = 0xFFFF;

struct Table : BinaryTable {
  std::uint32_t format;
};

char reversed_bits(char byte) {
  unsigned result = 0;
  for (unsigned bit = 0; bit < 8; ++bit)
    result = result << 1 | (static_cast<unsigned>(byte) >> bit & 1);
  return static_cast<char>(result);
}

class PcfParser {
 public:
  PcfParser(Bytes input, ImportBudget& budget, Remarks& remarks)
      : input_(input), budget_(&budget), remarks_(&remarks) {}

  Font parse() && {
    if (!looks_like_pcf(input_)) raise({ErrorKind::malformed, "not a PCF file", "", 0});
    BinaryTable contents(input_, "the table of contents");
    contents.set_file_offset(0);
    contents.set_big_endian(false);
    contents.u32();
    for (std::uint32_t count = contents.u32(); count != 0; --count) {
      const std::uint32_t type = contents.u32();
      contents.u32();
      const std::uint32_t size = contents.u32();
      const std::uint32_t offset = contents.u32();
      if (type <= bdf_accelerators_table.type) places_.emplace(type, std::pair(offset, size));
    }
    font_.version = "2.1";
    read_properties();
    read_metrics();
    read_bitmaps();
    read_widths_and_names();
    read_encodings();
    read_accelerators();
    return std::move(font_);
  }

 private:
  [[nodiscard]] bool has(const TableKind& kind) const { return places_.contains(kind.type); }

  [[nodiscard]] Table open(const TableKind& kind) const {
    if (!has(kind)) raise({ErrorKind::malformed, std::string(kind.name) + " is missing", "", 8});
    // bdftopcf overstates the size of the last table, so only what is read has to be there.
    const auto [offset, size] = places_.at(kind.type);
    const std::size_t start = std::min<std::size_t>(offset, input_.size());
    Table table{{Bytes(input_.chars().substr(start, size)), kind.name}, 0};
    table.set_file_offset(start);
    table.set_big_endian(false);
    table.format = table.u32();
    table.set_big_endian((table.format & high_byte_first) != 0);
    return table;
  }

  [[nodiscard]] Table open_per_glyph(const TableKind& kind) const {
    Table table = open(kind);
    if (table.u32() != font_.chars.size())
      table.fail("has a different number of glyphs from the metrics table");
    return table;
  }

  std::string string_at(const Table& table, Bytes pool, std::uint32_t offset) {
    const std::size_t end = pool.chars().find('\0', offset);
    if (end == std::string_view::npos) table.fail("points to a string that it does not have");
    budget_->allocate(end - offset);
    return guess_utf8(pool.chars().substr(offset, end - offset), Fallback::windows_1252, *remarks_,
                      "a name or property");
  }

  void read_properties() {
    Table table = open(properties_table);
    const std::uint64_t count = table.u32();
    Table strings = table;
    strings.take((count * 9 + 3) / 4 * 4);
    const Bytes pool = strings.take(strings.u32());
    budget_->allocate(count, ImportBudget::pair_bytes);
    for (std::uint64_t i = 0; i < count; ++i) {
      std::string key = string_at(table, pool, table.u32());
      if (table.u8() == 0) {
        font_.properties.emplace_back(std::move(key), table.i32());
      } else if (std::string text = string_at(table, pool, table.u32()); key == "FONT") {
        font_.name = std::move(text);
      } else {
        font_.properties.emplace_back(std::move(key), std::move(text));
      }
    }
    const auto across = font_.number("RESOLUTION_X");
    const std::int32_t up = font_.number("RESOLUTION_Y").value_or(across.value_or(75));
    font_.size = {font_.number("POINT_SIZE").value_or(0) / 10, across.value_or(up), up};
  }

  void read_metrics() {
    Table table = open(metrics_table);
    const bool compressed = (table.format & compressed_metrics) != 0;
    const std::uint64_t count = compressed ? table.u16() : table.u32();
    table.require(count * (compressed ? 5 : 12));
    budget_->allocate(count, ImportBudget::glyph_bytes);
    font_.chars.resize(static_cast<std::size_t>(count));
    for (Char& glyph : font_.chars) {
      std::array<std::int32_t, 5> values{};
      for (std::int32_t& value : values) value = compressed ? table.u8() - 0x80 : table.i16();
      const auto [left, right, advance, ascent, descent] = values;
      if (!compressed) glyph.attributes = table.u16();
      const auto box = DotBox::of(std::array{right - left, ascent + descent, left, -descent});
      if (!box || advance < -most_dots) table.fail("gives a glyph an impossible size");
      glyph.box = *box;
      glyph.advance[0].dots = {advance, 0};
    }
  }

  void read_bitmaps() {
    Table offsets = open_per_glyph(bitmaps_table);
    const std::uint32_t format = offsets.format;
    Table rest = offsets;
    rest.take(std::uint64_t{font_.chars.size()} * 4);
    std::array<std::uint32_t, 4> sizes{};
    for (std::uint32_t& size : sizes) size = rest.u32();
    const Bytes data = rest.take(sizes.at(format & 3));
    const std::size_t padding = std::size_t{1} << (format & 3);
    // Where bytes and bits are in opposite orders, the bytes of each scan unit are reversed.
    const bool swapped = ((format & high_byte_first) != 0) != ((format & high_bit_first) != 0);
    const std::size_t swap = swapped ? (std::size_t{1} << (format >> 4 & 3)) - 1 : 0;
    for (Char& glyph : font_.chars) {
      const std::size_t start = offsets.u32();
      const std::size_t width = glyph.box.row_bytes();
      const std::size_t stride = (width + padding - 1) / padding * padding;
      if (start > data.size() ||
          stride * static_cast<std::size_t>(glyph.box.height) > data.size() - start) {
        offsets.fail("is too small for a glyph's rows");
      }
      budget_->allocate(glyph.box.bytes());
      std::string& rows = glyph.rows.emplace(glyph.box.bytes(), '\0');
      for (std::size_t i = 0; i < rows.size(); ++i) {
        const std::size_t at = (start + i / width * stride + i % width) ^ swap;
        if (at >= data.size()) offsets.fail("ends in the middle of a row of dots");
        rows[i] =
            (format & high_bit_first) != 0 ? data.chars()[at] : reversed_bits(data.chars()[at]);
      }
      if (clear_padding(rows, glyph.box))
        remarks_->add("padding", {"left out: dots to the right of a glyph's box"});
    }
  }

  void read_widths_and_names() {
    if (has(widths_table)) {
      Table widths = open_per_glyph(widths_table);
      for (Char& glyph : font_.chars)
        glyph.advance[0].scalable = {std::max(widths.i32(), -INT32_MAX), 0};
    }
    if (!has(names_table)) return;
    Table offsets = open_per_glyph(names_table);
    Table strings = offsets;
    strings.take(std::uint64_t{font_.chars.size()} * 4);
    const Bytes pool = strings.take(strings.u32());
    for (Char& glyph : font_.chars) glyph.name = string_at(offsets, pool, offsets.u32());
  }

  void read_encodings() {
    Table table = open(encodings_table);
    std::array<std::uint32_t, 4> range{};
    for (std::uint32_t& bound : range) bound = table.u16();
    const auto [first_column, last_column, first_row, last_row] = range;
    if (last_column > 0xFF || last_row > 0xFF) table.fail("has codes of more than two bytes");
    const std::uint16_t fallback = table.u16();
    if (fallback != no_glyph && !font_.number("DEFAULT_CHAR")) font_.set("DEFAULT_CHAR", fallback);
    const std::size_t count = font_.chars.size();
    for (std::uint32_t row = first_row; row <= last_row; ++row) {
      for (std::uint32_t column = first_column; column <= last_column; ++column) {
        std::size_t index = table.u16();
        if (index == no_glyph) continue;
        if (index >= count) table.fail("gives a code to a glyph that the font does not have");
        if (font_.chars[index].code) {
          // BDF has one code a glyph, so a glyph with several appears once for each.
          budget_->allocate(1, ImportBudget::glyph_bytes + font_.chars[index].box.bytes() +
                                   font_.chars[index].name.size());
          font_.chars.push_back(font_.chars[index]);
          index = font_.chars.size() - 1;
        }
        font_.chars[index].code = row << 8 | column;
      }
    }
  }

  void read_accelerators() {
    Table table = open(has(bdf_accelerators_table) ? bdf_accelerators_table : accelerators_table);
    table.take(8);
    for (const char* key : {"FONT_ASCENT", "FONT_DESCENT"}) {
      const std::int32_t value = table.i32();
      if (!font_.number(key)) font_.set(key, value);
    }
  }

  Bytes input_;
  ImportBudget* budget_;
  Remarks* remarks_;
  std::map<std::uint32_t, std::pair<std::uint32_t, std::uint32_t>> places_;  // offset and size
  Font font_;
};

}  // namespace

bool looks_like_pcf(Bytes start) { return start.chars().starts_with("\1fcp"); }

Font parse_pcf(Bytes input, ImportBudget& budget, Remarks& remarks) {
  return PcfParser(input, budget, remarks).parse();
}

}  // namespace fontwire::detail::bitmap
