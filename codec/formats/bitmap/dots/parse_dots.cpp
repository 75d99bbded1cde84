// Dot-matrix data as in GB 25906.2: whole cells, as raw records, hexadecimal lines or printed
// listings, for a script that runs top to bottom.
#include <algorithm>
#include <map>

#include "base/hex.hpp"
#include "base/raise.hpp"
#include "formats/bitmap/bitmap_font.hpp"
#include "formats/bitmap/dots/gb_notation.hpp"
#include "formats/common/text/encodings.hpp"
#include "formats/common/text/lines.hpp"

namespace fontwire::detail::bitmap {
namespace {

bool is_hex_line(std::string_view line) {
  const std::size_t colon = line.rfind(':');
  if (colon == std::string_view::npos || !parse_label(trim(line.substr(0, colon)))) return false;
  const std::string_view digits = trim(line.substr(colon + 1));
  return digits.size() >= 2 && from_hex(digits.substr(0, 2));
}

bool has_hex_line(std::string_view text, std::uint64_t most_lines) {
  Lines lines(text);
  for (std::string_view line; most_lines != 0 && lines.next(line);) {
    if (is_hex_line(line)) return true;
    if (!trim(line).empty() && !trim(line).starts_with('#')) --most_lines;
  }
  return false;
}

// The dots of any real glyph hold control bytes; with the margins, plenty of zeros.
bool is_text(std::string_view text) {
  return std::ranges::none_of(text, [](char c) { return (c >= 0 && c < '\t') || c == '\xFF'; });
}

class Reader {
 public:
  Reader(CellSize cell, ImportBudget& budget, Remarks& remarks)
      : budget_(&budget), remarks_(&remarks) {
    const std::string size = std::to_string(cell.width) + "x" + std::to_string(cell.height);
    if (std::min(cell.width, cell.height) == 0 || std::max(cell.width, cell.height) > most_dots) {
      raise(ErrorKind::usage, "a cell of " + size + " is impossible: each side is 1 to 32767 dots");
    }
    cell_ = {static_cast<std::int32_t>(cell.width), static_cast<std::int32_t>(cell.height), 0, 0};
    cell_text_ = "a cell of " + size;
    font_.name = "DotMatrix" + size;
    font_.size = {cell_.height, 72, 72};
    font_.directions = {false, true};
    font_.set("CHARSET_REGISTRY", "ISO10646");
  }

  void read_table(Bytes table) {
    for (const HeightRow& row : parse_height_table(table, cell_.height, *budget_, *remarks_)) {
      set_height(add(row.key), row.height);
    }
    listed_ = font_.chars.size();
  }

  void read_lines(std::string_view text) {
    Lines lines(text);
    for (std::string_view line; lines.next(line);) {
      line = trim(line.substr(0, line.find('#')));
      if (line.empty()) continue;
      const std::size_t colon = line.rfind(':');
      const auto label =
          colon == std::string_view::npos ? std::nullopt : parse_label(trim(line.substr(0, colon)));
      if (!label)
        refuse(lines.number(), "", "expected a code, a colon and the dots, as in 1820:0000…");
      std::string digits(line.substr(colon + 1));
      std::erase_if(digits, [](char c) { return c == ' ' || c == '\t'; });
      if (digits.size() != 2 * cell_.bytes()) {
        raise({.message = "there are " + std::to_string(digits.size()) + " digits, but " +
                          cell_text_ + " takes " + std::to_string(2 * cell_.bytes()),
               .line = lines.number(),
               .code = ErrorCode::cell_size});
      }
      auto rows = from_hex(digits);
      if (!rows) refuse(lines.number(), "", "the dots are not all hexadecimal digits");
      add_listed({*label, lines.number(), *std::move(rows)});
    }
  }

  void read_printed(std::string_view text) {
    read_listing(text, cell_, *remarks_, [&](ListedGlyph glyph) { add_listed(std::move(glyph)); });
  }

  void read_records(std::string_view bytes) {
    const std::size_t size = cell_.bytes();
    const std::size_t count = bytes.size() / size;
    if (bytes.size() % size != 0) {
      raise({ErrorKind::truncated,
             "the last record has " + std::to_string(bytes.size() % size) + " bytes, but " +
                 cell_text_ + " takes " + std::to_string(size),
             "",
             count * size,
             {},
             ErrorCode::cell_size});
    }
    if (listed_ != 0 && count != listed_) {
      raise({ErrorKind::malformed,
             "there are " + std::to_string(count) + " records for the " + std::to_string(listed_) +
                 " rows of the height table",
             "", std::min(count, listed_) * size});
    }
    if (listed_ == 0) {
      remarks_->add("unnamed",
                    {.message = "without a height table the records have no codes, and are named "
                                "by their position in the file",
                     .code = ErrorCode::unnamed_records});
      budget_->allocate(count, ImportBudget::glyph_bytes);
      font_.chars.resize(count);
    }
    for (std::size_t i = 0; i < count; ++i) set_dots(i, std::string(bytes.substr(i * size, size)));
  }

  Font finish() && {
    const auto bare =
        std::ranges::count_if(font_.chars, [](const Char& glyph) { return !glyph.rows; });
    if (bare != 0) {
      remarks_->add("bare",
                    {std::to_string(bare) + " of the " + std::to_string(font_.chars.size()) +
                     " glyphs have no dots, only their height"});
    }
    return std::move(font_);
  }

 private:
  Char& add(const GlyphKey& key) {
    places_.emplace(key, font_.chars.size());
    Char& glyph = font_.chars.emplace_back();
    glyph.name = key.name();
    if (key.kind == GlyphKind::coded) glyph.code = key.code;
    return glyph;
  }

  void add_listed(ListedGlyph listed) {
    const std::size_t index = find_or_add(listed.label, listed.line);
    Char& glyph = font_.chars[index];
    if (glyph.line) {
      refuse(listed.line, "",
             glyph.name + " is already on line " + std::to_string(*glyph.line) +
                 "; write a serial number with its kind, as in presentation-0030");
    }
    glyph.line = listed.line;
    set_dots(index, std::move(listed.rows));
  }

  // A code without a kind is a UCS code, unless the table has it only as one serial number.
  std::size_t find_or_add(const Label& label, std::uint64_t line) {
    GlyphKey key = {label.kind.value_or(GlyphKind::coded), label.code};
    std::vector<GlyphKey> serials;
    for (const GlyphKind kind : {GlyphKind::presentation, GlyphKind::ligature}) {
      const auto found = places_.find({kind, label.code});
      if (!label.kind && found != places_.end() && found->second < listed_)
        serials.push_back(found->first);
    }
    if (!serials.empty() && places_.contains(key)) {
      remarks_->add("overlap", {.message = "taken as " + key.name() + "; for the other, write " +
                                           serials[0].name(),
                                .line = line});
    } else if (serials.size() > 1) {
      refuse(line, "",
             "the code may mean " + serials[0].name() + " or " + serials[1].name() +
                 "; write the name that you mean");
    } else if (serials.size() == 1) {
      key = serials[0];
    }
    if (!places_.contains(key)) {
      budget_->allocate(1, ImportBudget::glyph_bytes);
      add(key);
    }
    return places_.at(key);
  }

  // The pen runs down the middle of the cell, from its top.
  void set_height(Char& glyph, std::int32_t height) const {
    glyph.vertical_origin = {cell_.width / 2, cell_.height};
    glyph.advance[1].dots = {0, -height};
    glyph.box = {cell_.width, height, 0, cell_.height - height};
  }

  void set_dots(std::size_t index, std::string rows) {
    budget_->allocate(rows.size());
    Char& glyph = font_.chars[index];
    const auto warn = [&](const std::string& kind) {
      const std::string name = glyph.name.empty() ? "record " + std::to_string(index) : glyph.name;
      remarks_->add(kind, {.message = kind + ": " + name, .line = glyph.line});
    };
    if (clear_padding(rows, cell_)) warn("left out: dots to the right of the cell");
    const DotBox ink = Dots{cell_, rows}.ink();
    if (index >= listed_) {
      warn("a glyph is in no height table, so its height is taken from its lowest dot");
      set_height(glyph, cell_.height - ink.y);
    } else if (!ink.empty() && ink.y < glyph.box.y) {
      warn("a glyph has dots below the height that the table gives it");
    }
    glyph.box = cell_;
    glyph.rows = std::move(rows);
  }

  ImportBudget* budget_;
  Remarks* remarks_;
  DotBox cell_;
  std::string cell_text_;
  Font font_;
  std::map<GlyphKey, std::size_t> places_;
  std::size_t listed_ = 0;  // the glyphs of the table come first
};

}  // namespace

bool looks_like_dots(std::string_view start) {
  return has_hex_line(start, 1) || looks_like_unifont(start) || has_height_headings(start) ||
         looks_like_listing(start);
}

Font parse_records(Bytes input, const ReadOptions& options, ImportBudget& budget,
                   Remarks& remarks) {
  Reader reader(options.cell, budget, remarks);
  if (options.heights) reader.read_table(*options.heights);
  reader.read_records(input.chars());
  return std::move(reader).finish();
}

Font parse_dots(Bytes input, const ReadOptions& options, ImportBudget& budget, Remarks& remarks) {
  Reader reader(options.cell, budget, remarks);
  if (options.heights) reader.read_table(*options.heights);
  const std::string start =
      unwrap_text(input.first(std::min<std::size_t>(input.size(), 1U << 16)), true);
  // Its lines are too short for the default cell, so no other reading is lost.
  const bool usual_cell =
      options.cell.width == CellSize().width && options.cell.height == CellSize().height;
  if (usual_cell && !options.heights && looks_like_unifont(start))
    return parse_unifont(unwrap_text(input), budget, remarks);
  const bool lines = has_hex_line(start, 10);
  const bool listing = !lines && looks_like_listing(start);
  // Dots can happen to start like UTF-16, but then they do not turn into lines.
  const bool text = lines || listing || has_height_headings(start) || is_text(input.chars()) ||
                    (is_text(start) && start.find_first_of("\r\n") != std::string::npos);
  if (!text) {
    reader.read_records(input.chars());
  } else if (options.heights && input == Bytes(*options.heights)) {
    // The table was given twice, and there are no dots.
  } else if (listing) {
    reader.read_printed(unwrap_text(input));
  } else if (lines || options.heights) {
    reader.read_lines(unwrap_text(input));
  } else {
    reader.read_table(input);
  }
  return std::move(reader).finish();
}

}  // namespace fontwire::detail::bitmap
