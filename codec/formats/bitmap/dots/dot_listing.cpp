// Dots as annex D of GB 25906.2 prints them: a line with the codes of one or more glyphs, and
// under it their rows side by side, in hexadecimal bytes.
#include <algorithm>

#include "base/hex.hpp"
#include "formats/bitmap/bitmap_font.hpp"
#include "formats/bitmap/dots/gb_notation.hpp"
#include "formats/common/text/lines.hpp"

namespace fontwire::detail::bitmap {
namespace {

using Words = std::vector<std::string_view>;

std::string without_separators(std::string line) {
  std::ranges::replace_if(
      line, [](char c) { return c == ',' || c == ';' || c == '|' || c == '"'; }, ' ');
  return line;
}

// A code has four digits or more, which tells it from a byte and from a page number.
std::vector<Label> labels_of(const Words& words) {
  std::vector<Label> labels;
  for (const std::string_view word : words) {
    const auto label = word.size() >= 4 ? parse_label(word) : std::nullopt;
    if (!label) return {};
    labels.push_back(*label);
  }
  return labels;
}

std::optional<std::string> bytes_of(const Words& words) {
  std::string digits;
  for (const std::string_view word : words) digits += word;
  return from_hex(digits);
}

bool is_row_of_bytes(const Words& words) {
  return bytes_of(words) && std::ranges::all_of(words, [](auto word) { return word.size() == 2; });
}

class ListingReader {
 public:
  ListingReader(const DotBox& cell, Remarks& remarks) : cell_(cell), remarks_(&remarks) {}

  /// The glyphs that this line completes.
  std::vector<ListedGlyph> read(const std::string& line, std::uint64_t number) {
    const Words words = split_words(line);
    if (words.empty() || words[0].starts_with('#')) return {};
    const std::optional<std::string> bytes = bytes_of(words);
    const std::size_t size = cell_.row_bytes();
    if (!open_.empty() && bytes && bytes->size() == size * open_.size()) {
      for (std::size_t i = 0; i < open_.size(); ++i) open_[i].rows.append(*bytes, i * size, size);
      return open_[0].rows.size() == cell_.bytes() ? std::exchange(open_, {})
                                                   : std::vector<ListedGlyph>();
    }
    if (const std::vector<Label> labels = labels_of(words); !labels.empty()) {
      finish(number, ErrorKind::malformed);
      for (const Label& label : labels) open_.push_back({label, number, {}});
    } else if (is_caption(line) || is_page_number(line) ||
               (open_.empty() && !bytes && is_prose(line))) {
      remarks_->add("title", {.message = "skipped as a title", .line = number});
    } else if (open_.empty()) {
      refuse(
          number, "",
          "expected the codes of the next glyphs, after " + std::to_string(cell_.height) + " rows");
    } else if (!bytes) {
      refuse(number, "", "the row is not all hexadecimal bytes");
    } else {
      refuse_size(number, ErrorKind::malformed,
                  "the row has " + std::to_string(bytes->size()) + " bytes, but a cell of " +
                      cell_text() + " takes " + std::to_string(size) + " for each code above it");
    }
    return {};
  }

  void finish(std::uint64_t number, ErrorKind kind) const {
    if (open_.empty()) return;
    refuse_size(number, kind,
                "the glyphs of line " + std::to_string(open_[0].line) + " have " +
                    std::to_string(open_[0].rows.size() / cell_.row_bytes()) +
                    " rows, but a cell of " + cell_text() + " takes " +
                    std::to_string(cell_.height));
  }

 private:
  [[noreturn]] static void refuse_size(std::uint64_t line, ErrorKind kind, std::string message) {
    raise(
        {.kind = kind, .message = std::move(message), .line = line, .code = ErrorCode::cell_size});
  }

  // A mistyped code or row has few other letters.
  static bool is_prose(std::string_view line) {
    return std::ranges::count_if(
               line, [](char c) { return (c & 0x80) != 0 || (c >= 'g' && c <= 'z'); }) > 2;
  }

  [[nodiscard]] std::string cell_text() const {
    return std::to_string(cell_.width) + "x" + std::to_string(cell_.height);
  }

  DotBox cell_;
  Remarks* remarks_;
  std::vector<ListedGlyph> open_;
};

}  // namespace

bool looks_like_listing(std::string_view start) {
  const ReadOptions only_looking;
  Remarks unheard(only_looking);
  Lines lines(start.substr(0, 4096));
  bool after_codes = false;
  for (std::string_view raw; lines.next(raw) && lines.number() <= 30;) {
    const std::string line = without_separators(decode_printed_line(raw, lines.number(), unheard));
    const Words words = split_words(line);
    if (words.empty()) continue;
    if (after_codes && is_row_of_bytes(words)) return true;
    after_codes = !labels_of(words).empty();
  }
  return false;
}

void read_listing(std::string_view text, const DotBox& cell, Remarks& remarks,
                  const std::function<void(ListedGlyph)>& add) {
  ListingReader reader(cell, remarks);
  Lines lines(text);
  for (std::string_view raw; lines.next(raw);) {
    const std::string line = without_separators(decode_printed_line(raw, lines.number(), remarks));
    for (ListedGlyph& glyph : reader.read(line, lines.number())) add(std::move(glyph));
  }
  reader.finish(lines.number(), ErrorKind::truncated);
}

}  // namespace fontwire::detail::bitmap
