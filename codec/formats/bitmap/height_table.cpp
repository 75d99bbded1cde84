#include "formats/bitmap/height_table.hpp"

#include <algorithm>
#include <map>

#include "base/ascii.hpp"
#include "base/hex.hpp"
#include "base/utf8.hpp"
#include "base/whole_number.hpp"
#include "formats/bitmap/bitmap_font.hpp"
#include "formats/common/text/encodings.hpp"
#include "formats/common/text/lines.hpp"
#include "model/names/characters.hpp"

namespace fontwire::detail::bitmap {
namespace {

constexpr std::string_view table_path = "height table";
constexpr std::string_view separators = ",;\t| ";
constexpr std::size_t longest_line = 4096;

using Cells = std::vector<std::string>;

// What a Chinese input method or a word processor makes of ASCII: full-width forms, wide and
// non-breaking spaces, curly quotation marks.
std::string plain_ascii(std::string_view utf8) {
  std::string text;
  while (const auto character = take_utf8(utf8)) {
    char32_t c = *character;
    if (c >= 0xFF01 && c <= 0xFF5E) c -= 0xFF01 - '!';
    if (c == 0x3000 || c == 0xA0 || c == 0x202F) c = ' ';
    if (c == 0x201C || c == 0x201D) c = '"';
    if (c != 0x200B && c != byte_order_mark) append_utf8(text, c);
  }
  return text;
}

// Only headings, kinds and titles can be outside ASCII, and only Chinese ones mean anything.
std::string decode_line(std::string_view line, std::uint64_t number, Remarks& remarks) {
  return plain_ascii(
      guess_utf8(line, Fallback::gb_18030, remarks, "a line of the height table", number));
}

Cells split_cells(std::string_view line, char separator) {
  Cells cells(1);
  bool quoted = false;
  for (const char c : line) {
    if (c == '"') {
      quoted = !quoted;
    } else if (quoted || (c != separator && !(separator == ' ' && c == '\t'))) {
      cells.back() += c;
    } else if (separator != ' ' || !cells.back().empty()) {
      cells.emplace_back();
    }
  }
  for (std::string& cell : cells) cell = lower_case(trim(cell));
  while (!cells.empty() && cells.back().empty()) cells.pop_back();
  return cells;
}

bool is_one_of(std::string_view word, std::initializer_list<std::string_view> words) {
  return std::ranges::find(words, word) != words.end();
}

// A spreadsheet may write 24 as 24.0, 24,00 or 2.4E+01. Three digits after a comma are thousands.
std::optional<Fraction> parse_height(std::string text) {
  const std::size_t comma = text.find(',');
  if (comma != std::string::npos && text.size() - comma != 4) text[comma] = '.';
  const auto height = text.find('/') == std::string::npos ? Fraction::parse(text) : std::nullopt;
  return height && *height == height->rounded() ? height : std::nullopt;
}

struct Columns {
  char separator = ',';
  std::optional<std::size_t> kind;
  std::size_t code = 0;
  std::size_t height = 0;
  Cells headings = {};
};

std::optional<Columns> columns_from_headings(std::string_view line) {
  for (const char separator : separators) {
    const Cells cells = split_cells(line, separator);
    std::array<std::vector<std::size_t>, 3> found;
    for (std::size_t i = 0; i < cells.size(); ++i) {
      const std::string_view word = trim(std::string_view(cells[i]).substr(0, cells[i].find('(')));
      if (is_one_of(word, {"kind", "type", "category", "类别", "种类", "类型"}))
        found[0].push_back(i);
      if (is_one_of(word, {"code", "serial", "代码", "序号", "编码"})) found[1].push_back(i);
      if (is_one_of(word, {"height", "高度", "字高"})) found[2].push_back(i);
    }
    if (found[1].empty() || found[2].empty()) continue;
    Columns columns{separator, std::nullopt, found[1][0], found[2][0], cells};
    if (!found[0].empty()) columns.kind = found[0][0];
    // A repeated heading is refused by its line, through columns that no table can have.
    if (std::ranges::any_of(found, [](const auto& places) { return places.size() > 1; }))
      columns.height = columns.code;
    return columns;
  }
  return std::nullopt;
}

// Without headings the order is kind, code, height, or code and height alone. A row that has
// either a kind or a code is data, so that a mistake in it is reported and not taken for a title.
std::optional<Columns> columns_from_data(std::string_view line) {
  for (const char separator : separators) {
    const Cells cells = split_cells(line, separator);
    if (cells.size() == 2 && parse_code(cells[0]) && parse_height(cells[1])) {
      return Columns{separator, std::nullopt, 0, 1};
    }
    if (cells.size() == 3 &&
        (parse_kind(cells[0]) || (parse_code(cells[1]) && parse_height(cells[2])))) {
      return Columns{separator, 0, 1, 2};
    }
  }
  return std::nullopt;
}

HeightRow parse_row(Cells cells, const Columns& columns, std::int32_t cell_height,
                    std::uint64_t line) {
  const std::size_t width = std::max(columns.headings.size(), columns.height + 1);
  if (cells.size() > width) {
    refuse(line, table_path,
           "the row has " + std::to_string(cells.size()) + " cells, but the table has " +
               std::to_string(width) + " columns");
  }
  cells.resize(width);
  const auto fail = [&](std::size_t column, const std::string& wanted) {
    refuse(line, table_path, "'" + cells[column].substr(0, 40) + "' is not " + wanted);
  };
  auto kind = columns.kind ? parse_kind(cells[*columns.kind]) : GlyphKind::coded;
  // Under a heading that we do not know, a kind must still keep a serial number from being a code.
  for (std::size_t i = 0; !columns.kind && i < width; ++i) {
    if (const auto stated = parse_kind(cells[i])) kind = stated;
  }
  if (!kind)
    fail(columns.kind.value_or(0), "a kind: nominal, punctuation, presentation or ligature");
  const auto code = parse_code(cells[columns.code]);
  if (!code) fail(columns.code, "a hexadecimal code such as 1820");
  const auto height = parse_height(cells[columns.height]);
  if (!height || *height < 0 || *height > cell_height) {
    fail(columns.height, "a height from 0 to the cell's " + std::to_string(cell_height) + " dots");
  }
  return {{kind.value_or(GlyphKind::coded), code.value_or(0)},
          static_cast<std::int32_t>(height.value_or(0).to_double())};
}

bool holds_nothing(std::string_view line) {
  return line.find_first_not_of(",;\t| \"-=+:") == std::string_view::npos ||
         line.starts_with('#') || (line.size() <= 5 && lower_case(line).starts_with("sep="));
}

}  // namespace

std::string GlyphKey::name() const {
  if (kind == GlyphKind::coded) return name_for_character(code);
  return (kind == GlyphKind::presentation ? "presentation-" : "ligature-") + to_hex(code, 4);
}

std::optional<GlyphKind> parse_kind(std::string_view word) {
  const std::string kind = lower_case(word);
  if (is_one_of(kind, {"nominal", "punctuation", "digit", "名义字符", "标点符号", "数字"}))
    return GlyphKind::coded;
  if (is_one_of(kind, {"presentation", "presentation form", "显现字符", "变形显现字符"}))
    return GlyphKind::presentation;
  if (is_one_of(kind, {"ligature", "合体字", "强制性合体字"})) return GlyphKind::ligature;
  return std::nullopt;
}

std::optional<std::uint32_t> parse_code(std::string_view word) {
  // An apostrophe makes a spreadsheet keep a code as text.
  if (word.starts_with('\'')) word.remove_prefix(1);
  if (is_one_of(word.substr(0, 2), {"U+", "u+", "0x", "0X"})) word.remove_prefix(2);
  const auto code =
      word.starts_with('+') || word.starts_with('-') ? std::nullopt : parse_whole(word, 16).value;
  if (!code || !is_character(static_cast<std::uint64_t>(*code))) return std::nullopt;
  return static_cast<std::uint32_t>(*code);
}

bool has_height_headings(std::string_view start) {
  const ReadOptions only_looking;
  Remarks unheard(only_looking);
  Lines lines(start);
  for (std::string_view line;
       lines.next(line) && lines.number() <= 10 && line.size() <= longest_line;) {
    if (const auto columns = columns_from_headings(decode_line(line, lines.number(), unheard)))
      return columns->kind.has_value();
  }
  return false;
}

std::vector<HeightRow> parse_height_table(Bytes input, std::int32_t cell_height,
                                          ImportBudget& budget, Remarks& remarks) {
  const std::string text = unwrap_text(input);
  std::vector<HeightRow> rows;
  std::map<GlyphKey, std::uint64_t> seen;
  std::optional<Columns> columns;
  Lines lines(text);
  for (std::string_view raw; lines.next(raw);) {
    const std::uint64_t number = lines.number();
    if (raw.size() > longest_line) refuse(number, table_path, "the line is too long to be a row");
    const std::string line = decode_line(raw, number, remarks);
    if (holds_nothing(trim(line))) continue;
    // Headings may come again, above another page or another kind.
    if (auto headed = columns_from_headings(line)) {
      if (headed->code == headed->height)
        refuse(number, table_path, "a heading is repeated; write one glyph a row");
      columns = std::move(headed);
      continue;
    }
    if (!columns) columns = columns_from_data(line);
    if (!columns) {
      remarks.add("title", {"skipped as a title", std::string(table_path), {}, number});
      continue;
    }
    budget.allocate(1, ImportBudget::glyph_bytes);
    rows.push_back(parse_row(split_cells(line, columns->separator), *columns, cell_height, number));
    if (const auto [earlier, fresh] = seen.emplace(rows.back().key, number); !fresh) {
      refuse(number, table_path,
             rows.back().key.name() + " is already on line " + std::to_string(earlier->second) +
                 (columns->kind ? "" : "; a column headed kind tells serial numbers from codes"));
    }
  }
  if (rows.empty())
    refuse(std::max<std::uint64_t>(lines.number(), 1), table_path,
           "there is no row of kind, code and height");
  return rows;
}

}  // namespace fontwire::detail::bitmap
