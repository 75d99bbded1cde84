// Writes the records of GB 25906.2, annex D, and their height table. To find what is lost, it reads
// them back and compares the two fonts.
#include <algorithm>
#include <map>

#include "base/hex.hpp"
#include "fontwire/diff.hpp"
#include "formats/bitmap/bitmap_font.hpp"
#include "formats/bitmap/dots/gb_notation.hpp"
#include "formats/common/font/losses.hpp"

namespace fontwire::detail::bitmap {
namespace {

// The tables of annex C, in their order.
enum class HeightTable : std::uint8_t { nominal, punctuation, presentation, ligature };
constexpr std::array table_words = {"nominal", "punctuation", "presentation", "ligature"};

using RecordKey = std::pair<HeightTable, std::uint32_t>;

std::optional<RecordKey> record_key(const GlyphMetrics& glyph, bool has_mongolian) {
  const std::optional<Label> label = parse_label(glyph.name());
  if (label && label->kind == GlyphKind::presentation)
    return {{HeightTable::presentation, label->code}};
  if (label && label->kind == GlyphKind::ligature) return {{HeightTable::ligature, label->code}};
  if (glyph.characters().empty()) return std::nullopt;
  const char32_t code = glyph.characters()[0];
  const bool is_nominal = !has_mongolian || (code >= 0x1800 && code <= 0x18AF);
  return {{is_nominal ? HeightTable::nominal : HeightTable::punctuation, code}};
}

// In the order of their names, with "gid2" before "gid10".
std::vector<GlyphMetrics> glyphs_by_name(const ModeMetrics& mode) {
  std::vector<GlyphMetrics> glyphs;
  for (std::size_t i = 0; i < mode.glyph_count(); ++i) glyphs.push_back(mode.glyph_at(i));
  std::ranges::stable_sort(glyphs, {}, [](const GlyphMetrics& glyph) {
    return std::pair(glyph.name().size(), glyph.name());
  });
  return glyphs;
}

std::map<RecordKey, GlyphMetrics> glyphs_by_key(const std::vector<GlyphMetrics>& glyphs) {
  const bool has_mongolian = std::ranges::any_of(glyphs, [](const GlyphMetrics& glyph) {
    return record_key(glyph, true).value_or(RecordKey(HeightTable::ligature, 0)).first ==
           HeightTable::nominal;
  });
  std::map<RecordKey, GlyphMetrics> keyed;
  for (const GlyphMetrics& glyph : glyphs) {
    if (const auto key = record_key(glyph, has_mongolian)) keyed.emplace(*key, glyph);
  }
  return keyed;
}

class RecordWriter {
 public:
  explicit RecordWriter(const FontResource& font)
      : metrics_(Metrics::of(font).value()),
        mode_(metrics_.mode(standard_name("TOP-TO-BOTTOM")).value_or(metrics_)),
        dots_(collect_dots(font, metrics_)),
        dots_per_em_(dots_per_em(font).y) {
    Font boxes;
    std::uint64_t allowed = (1U << 20) + std::uint64_t{1024} * mode_.glyph_count();
    for (const auto& entry : dots_) {
      boxes.chars.emplace_back().box = entry.second.box;
      allowed += std::uint64_t{16} * entry.second.rows.size();
    }
    cell = boxes.union_of_boxes();
    if (cell.empty() || mode_.glyph_count() == 0)
      raise(ErrorKind::unsupported, "dot-matrix records need bitmaps, and this font has none");
    if (std::max(cell.width, cell.height) > most_dots ||
        cell.bytes() > allowed / mode_.glyph_count())
      raise(ErrorKind::limit, "the bitmaps lie too far apart to share a cell");
    const std::vector<GlyphMetrics> glyphs = glyphs_by_name(mode_);
    for (const auto& [key, glyph] : glyphs_by_key(glyphs)) {
      add_row(key, glyph);
      add_record(glyph);
    }
    if (table) return;
    for (const GlyphMetrics& glyph : glyphs) add_record(glyph);
  }

  DotBox cell;
  std::string records;
  /// Empty if no glyph has a code or a serial number.
  std::optional<std::string> table;

 private:
  // In a font without a vertical mode, every glyph is as high as the cell.
  void add_row(RecordKey key, const GlyphMetrics& glyph) {
    const bool is_vertical = mode_.name() == "TOP-TO-BOTTOM";
    const Fraction height = is_vertical ? -glyph.advance().y * dots_per_em_ : cell.height;
    if (!table) table = "kind,code,height\n";
    table->append(table_words.at(static_cast<std::size_t>(key.first)))
        .append("," + to_hex(key.second, 4) + ",")
        .append(std::clamp<Fraction>(height, 0, cell.height).to_decimal(0) + "\n");
  }

  void add_record(const GlyphMetrics& glyph) {
    const std::size_t start = records.size();
    records.resize(start + cell.bytes());
    const auto found = dots_.find(std::string(glyph.name()));
    if (found == dots_.end() || found->second.box.empty()) return;
    const DotBox& box = found->second.box;
    const auto top = static_cast<std::size_t>(cell.y + cell.height - box.y - box.height);
    const auto left = static_cast<std::size_t>(std::int64_t{box.x} - cell.x);
    for (std::int32_t row = 0; row < box.height; ++row) {
      const std::size_t line = start + (top + static_cast<std::size_t>(row)) * cell.row_bytes();
      for (std::int32_t column = 0; column < box.width; ++column) {
        if (!found->second.at(column, row)) continue;
        const std::size_t across = left + static_cast<std::size_t>(column);
        char& byte = records[line + across / 8];
        byte = static_cast<char>(byte | 0x80 >> across % 8);
      }
    }
  }

  Metrics metrics_;
  ModeMetrics mode_;
  std::unordered_map<std::string, Dots> dots_;
  Fraction dots_per_em_;
};

FontResource read_back(const RecordWriter& written) {
  const ReadOptions options = {.cell = {static_cast<std::uint32_t>(written.cell.width),
                                        static_cast<std::uint32_t>(written.cell.height)},
                               .heights = written.table};
  Remarks unheard(options);
  ImportBudget budget(options.limits);
  return to_resource(parse_records(written.records, options, budget, unheard), unheard);
}

}  // namespace

void write_dots(const Owner& value, Output& output, Remarks& remarks) {
  const FontResource& font = require_resource(value, "dot-matrix data");
  const RecordWriter written(font);
  Losses losses("dot-matrix data", font, remarks);
  if (output.heights && !written.table)
    raise(ErrorKind::unsupported, "no glyph has a code or a serial number for a height table");
  if (!output.heights && written.table)
    losses.lose("", "the glyphs' codes and heights without a height table");
  losses.lose_properties(font.properties(), "", {});
  const auto lose = [&](const Change& change) {
    const char* whole = change.glyph.empty() ? "the font's modes" : "the font's glyph names";
    losses.lose(change.field, change.field.empty() ? whole : "this field");
    return true;
  };
  fontwire::diff(font, read_back(written), lose).value();
  const CellSize usual;
  const std::string cell =
      std::to_string(written.cell.width) + "x" + std::to_string(written.cell.height);
  if (cell != std::to_string(usual.width) + "x" + std::to_string(usual.height))
    remarks.add("cell", {"the records do not say their cell, which is " + cell});
  output << written.records;
  if (written.table && output.heights && !output.heights(*written.table))
    raise(ErrorKind::io, "cannot write the height table");
}

}  // namespace fontwire::detail::bitmap
