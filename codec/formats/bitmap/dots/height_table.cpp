// The table of a dot-matrix font's glyphs and their heights, as people type it.
#include <algorithm>
#include <map>

#include "base/ascii.hpp"
#include "formats/bitmap/bitmap_font.hpp"
#include "formats/bitmap/dots/gb_notation.hpp"
#include "formats/common/text/encodings.hpp"
#include "formats/common/text/lines.hpp"

namespace fontwire::detail::bitmap {
namespace {

constexpr std::string_view table_path = "height table";
constexpr std::string_view separators = ",;\t| ";
constexpr std::size_t longest_line = 4096;

using Cells = std::vector<std::string>;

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

/// The columns of one glyph. A printed table has several such groups side by side.
struct Group {
  std::optional<std::size_t> kind;
  std::size_t code = 0;
  std::size_t height = 0;
  bool serial = false;  // by the heading of the code
};

struct Columns {
  char separator = ',';
  std::vector<Group> groups;  // none if the headings do not pair up
  std::size_t count = 0;

  [[nodiscard]] bool are_bare_pairs() const {
    return count == 2 * groups.size() && groups[0].code == 0;
  }
  /// For pairs of a code and a height that have one heading for all, or none.
  void extend_to(std::size_t cells) {
    for (; count < cells; count += 2)
      groups.push_back({std::nullopt, count, count + 1, groups[0].serial});
  }
};

std::optional<Columns> columns_from_headings(std::string_view line) {
  for (const char separator : separators) {
    const Cells cells = split_cells(line, separator);
    std::vector<std::size_t> kinds;
    std::vector<std::size_t> codes;
    std::vector<std::size_t> serials;
    std::vector<std::size_t> heights;
    for (std::size_t i = 0; i < cells.size(); ++i) {
      const std::string_view word = trim(std::string_view(cells[i]).substr(0, cells[i].find('(')));
      if (is_one_of(word, {"kind", "type", "category", "类别", "种类", "类型"})) kinds.push_back(i);
      if (is_one_of(word, {"code", "代码", "编码"})) codes.push_back(i);
      if (is_one_of(word, {"serial", "序号"})) serials.push_back(i);
      if (is_one_of(word, {"height", "高度", "字高"})) heights.push_back(i);
    }
    // Beside a code for each height, a serial number only counts the rows.
    if (codes.size() == heights.size()) serials.clear();
    codes.insert(codes.end(), serials.begin(), serials.end());
    std::ranges::sort(codes);
    if (codes.empty() || heights.empty()) continue;
    Columns columns{separator, {}, cells.size()};
    if (codes.size() != heights.size() || (kinds.size() > 1 && kinds.size() != codes.size()))
      return columns;
    for (std::size_t i = 0; i < codes.size(); ++i) {
      const auto kind = kinds.empty() ? std::nullopt : std::optional(kinds[i % kinds.size()]);
      columns.groups.push_back(
          {kind, codes[i], heights[i], std::ranges::binary_search(serials, codes[i])});
    }
    return columns;
  }
  return std::nullopt;
}

// Without headings the order is kind, code, height, or pairs of code and height. A row that has
// either a kind or a code is data, so that a mistake in it is reported and not taken for a title.
std::optional<Columns> columns_from_data(std::string_view line) {
  for (const char separator : separators) {
    const Cells cells = split_cells(line, separator);
    if (cells.size() >= 2 && cells.size() % 2 == 0 && parse_code(cells[0]) &&
        parse_height(cells[1]))
      return Columns{separator, {{std::nullopt, 0, 1}}, 2};
    if (cells.size() == 3 &&
        (parse_kind(cells[0]) || (parse_code(cells[1]) && parse_height(cells[2])))) {
      return Columns{separator, {{0, 1, 2}}, 3};
    }
  }
  return std::nullopt;
}

bool holds_nothing(std::string_view line) {
  return line.find_first_not_of(",;\t| \"-=+:") == std::string_view::npos ||
         line.starts_with('#') || (line.size() <= 5 && lower_case(line).starts_with("sep="));
}

class TableReader {
 public:
  TableReader(std::int32_t cell_height, ImportBudget& budget, Remarks& remarks)
      : cell_height_(cell_height), budget_(&budget), remarks_(&remarks) {}

  std::vector<HeightRow> read(std::string_view text) && {
    Lines lines(text);
    for (std::string_view raw; lines.next(raw);) {
      line_ = lines.number();
      if (raw.size() > longest_line) fail("the line is too long to be a row");
      read_line(decode_printed_line(raw, line_, *remarks_));
    }
    end_block();
    if (rows_.empty()) fail("there is no row of kind, code and height");
    return std::move(rows_);
  }

 private:
  [[noreturn]] void fail(std::string message) const { refuse(line_, "", std::move(message)); }

  void read_line(const std::string& line) {
    if (holds_nothing(trim(line))) return;
    // Headings may come again, above another page or another kind.
    if (auto headed = columns_from_headings(line)) {
      if (headed->groups.empty()) fail("each column of codes needs a column of heights beside it");
      // A title's kind goes on to a further page of serial numbers, but not to a table of codes.
      if (!block_.empty() && !headed->groups[0].serial) title_kind_.reset();
      end_block();
      columns_ = std::move(headed);
      return;
    }
    if (!columns_) columns_ = columns_from_data(line);
    if (!columns_ || is_title(line, *columns_)) return read_title(line);
    read_row(split_cells(line, columns_->separator), *columns_);
  }

  // Between rows, only what cannot be a mistyped row.
  static bool is_title(const std::string& line, const Columns& columns) {
    if (columns.groups.size() > 1 && is_page_number(line)) return true;
    const auto is_data = [](const std::string& cell) {
      return parse_code(cell) || parse_kind(cell);
    };
    const Cells cells = split_cells(line, columns.separator);
    if (columns.are_bare_pairs() && is_caption(line)) return true;
    return (is_caption(line) || (trim(line)[0] & 0x80) != 0) &&
           std::ranges::none_of(cells, is_data);
  }

  void read_title(const std::string& line) {
    const std::optional<GlyphKind> kind = kind_in_title(line);
    if (!kind) remarks_->add("title", {.message = "skipped as a title", .line = line_});
    if (!kind && !starts_table(line)) return;
    end_block();
    title_kind_ = kind;
  }

  void read_row(Cells cells, Columns& columns) {
    // In print a code has all its digits, which tells it from a stray number.
    if (columns.are_bare_pairs() && cells.size() % 2 == 0 && cells.size() > columns.count &&
        cells[columns.count].size() >= 4)
      columns.extend_to(cells.size());
    if (cells.size() > columns.count) {
      fail("the row has " + std::to_string(cells.size()) + " cells, but the table has " +
           std::to_string(columns.count) + " columns");
    }
    cells.resize(columns.count);
    block_.resize(columns.groups.size());
    for (std::size_t i = 0; i < columns.groups.size(); ++i) {
      const Group& group = columns.groups[i];
      if (block_.size() > 1 && cells[group.code].empty() && cells[group.height].empty()) continue;
      budget_->allocate(1, ImportBudget::glyph_bytes);
      const HeightRow& row = block_[i].emplace_back(read_group(cells, group));
      if (const auto [earlier, fresh] = seen_.emplace(row.key, line_); !fresh) {
        fail(row.key.name() + " is already on line " + std::to_string(earlier->second) +
             (group.kind
                  ? ""
                  : "; add a column headed kind, to tell serial numbers from character codes"));
      }
    }
  }

  [[nodiscard]] HeightRow read_group(const Cells& cells, const Group& group) const {
    const auto refuse_cell = [&](std::size_t column, const std::string& wanted) {
      fail("'" + cells[column].substr(0, 40) + "' is not " + wanted);
    };
    auto kind = group.kind ? parse_kind(cells[*group.kind]) : title_kind_;
    if (group.kind && !kind)
      refuse_cell(*group.kind, "a kind: nominal, punctuation, presentation or ligature");
    const auto code = parse_code(cells[group.code]);
    if (!code) refuse_cell(group.code, "a hexadecimal code such as 1820");
    if (!group.kind && group.serial && kind.value_or(GlyphKind::coded) == GlyphKind::coded)
      kind = kind_of_serial(code.value_or(0));
    // Under a heading that we do not know, a kind must still keep a serial number from being a
    // code.
    for (std::size_t i = 0; !group.kind && block_.size() == 1 && i < cells.size(); ++i) {
      if (const auto stated = parse_kind(cells[i])) kind = stated;
    }
    const auto height = parse_height(cells[group.height]);
    if (!height || *height < 0 || *height > cell_height_)
      refuse_cell(group.height,
                  "a height from 0 to the cell's " + std::to_string(cell_height_) + " dots");
    return {{kind.value_or(GlyphKind::coded), code.value_or(0)},
            static_cast<std::int32_t>(height.value_or(0).to_double())};
  }

  // A printed table runs down each group of columns in turn.
  void end_block() {
    for (const std::vector<HeightRow>& group : block_)
      rows_.insert(rows_.end(), group.begin(), group.end());
    block_.clear();
  }

  std::int32_t cell_height_;
  ImportBudget* budget_;
  Remarks* remarks_;
  std::uint64_t line_ = 1;
  std::optional<Columns> columns_;
  std::optional<GlyphKind> title_kind_;
  std::vector<std::vector<HeightRow>> block_;  // since the last headings, by group
  std::vector<HeightRow> rows_;
  std::map<GlyphKey, std::uint64_t> seen_;  // with their lines
};

}  // namespace

bool has_height_headings(std::string_view start) {
  const ReadOptions only_looking;
  Remarks unheard(only_looking);
  Lines lines(start);
  for (std::string_view line;
       lines.next(line) && lines.number() <= 10 && line.size() <= longest_line;) {
    if (columns_from_headings(decode_printed_line(line, lines.number(), unheard))) return true;
  }
  return false;
}

std::vector<HeightRow> parse_height_table(Bytes input, std::int32_t cell_height,
                                          ImportBudget& budget, Remarks& remarks) {
  // The table may be a file of its own, so all that is said about it has its path.
  const auto pass_on = [&](Note note) {
    note.path = table_path;
    note.code = ErrorCode::height_table;
    remarks.add(note.message, note);
  };
  const ReadOptions listening = {.on_note = pass_on};
  Remarks own(listening);
  Result<std::vector<HeightRow>> rows =
      guarded([&] { return TableReader(cell_height, budget, own).read(unwrap_text(input)); });
  if (!rows) {
    Error error = rows.error();
    error.path = table_path;
    if (error.code == ErrorCode::other) error.code = ErrorCode::height_table;
    raise(std::move(error));
  }
  own.deliver();
  return *std::move(rows);
}

}  // namespace fontwire::detail::bitmap
