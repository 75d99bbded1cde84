// Adobe's Glyph Bitmap Distribution Format, versions 2.1 and 2.2 (Technical Note 5005).
#include <algorithm>
#include <utility>

#include "base/ascii.hpp"
#include "base/hex.hpp"
#include "formats/bitmap/bitmap_font.hpp"
#include "formats/common/text/encodings.hpp"
#include "formats/common/text/lines.hpp"

namespace fontwire::detail::bitmap {
namespace {

// Only where it is clear which row that is.
bool drop_doubled_row(std::string& rows, std::size_t size) {
  std::vector<std::size_t> runs;
  const auto repeats = [&](std::size_t at) {
    return at >= size && rows.compare(at - size, size, rows, at, size) == 0;
  };
  for (std::size_t at = size; at < rows.size(); at += size) {
    if (repeats(at) && !repeats(at - size)) runs.push_back(at);
  }
  if (runs.size() == 1) rows.erase(runs[0], size);
  return runs.size() == 1;
}

class BdfParser {
 public:
  BdfParser(std::string_view text, ImportBudget& budget, Remarks& remarks)
      : lines_(text), budget_(&budget), remarks_(&remarks) {}

  Font parse() && {
    if (!next() || key_ != "STARTFONT") fail("a BDF file starts with STARTFONT");
    font_.version = utf8(rest_);
    if (font_.version != "2.1" && font_.version != "2.2") {
      warn("an unknown version is read as 2.2");
      font_.version = "2.2";
    }
    while (next() && key_ != "ENDFONT") read_font_line();
    const bool ended = key_ == "ENDFONT";
    if (!ended && std::cmp_less(glyphs_seen_, std::max(declared_.value_or(1), 1))) {
      fail("the file ends before ENDFONT, after " + std::to_string(glyphs_seen_) + " glyphs" +
               (declared_ ? " of " + std::to_string(*declared_) : ""),
           ErrorKind::truncated);
    }
    if (damage_ && font_.chars.empty()) raise(*damage_);
    if (!ended) warn("ENDFONT is missing, so the file may be cut short");
    if (ended && next())
      warn(key_ == "STARTFONT" ? "left out: a second font" : "left out: what follows ENDFONT");
    if (!declared_ || std::cmp_not_equal(*declared_, glyphs_seen_)) {
      const std::string count = std::to_string(glyphs_seen_);
      remarks_->add("CHARS", {"is missing or wrong: the file has " + count + " glyphs", "CHARS"});
    }
    return std::move(font_);
  }

 private:
  // Passes over blank and doubled lines, and keeps the comments. At the end the key is empty.
  bool next() {
    if (std::exchange(read_again_, false)) return true;
    for (std::string_view line; lines_.next(line);) {
      line = trim(line);
      if (line.starts_with(hidden_keyword)) line.remove_prefix(hidden_keyword.size());
      if (line.empty()) continue;
      word_ = line.substr(0, line.find_first_of(" \t"));
      rest_ = trim(line.substr(word_.size()));
      key_ = upper_case(word_);
      if (key_ != "COMMENT") {
        // Two rows of dots are often the same.
        const bool is_row =
            line.find_first_not_of("0123456789ABCDEFabcdef") == std::string_view::npos;
        if (std::exchange(last_line_, line) != line || is_row) return true;
        warn("a doubled line is read once");
        continue;
      }
      budget_->allocate(1, line.size() + sizeof(std::string));
      font_.comments.push_back(utf8(line.substr(std::min(line.size(), word_.size() + 1))));
    }
    key_.clear();
    return false;
  }

  [[nodiscard]] std::string utf8(std::string_view text) const {
    return guess_utf8(text, Fallback::windows_1252, *remarks_, "the line", lines_.number());
  }

  void next_in(const std::string& what) {
    if (!next()) fail("the file ends inside " + what, ErrorKind::truncated);
  }

  [[noreturn]] void fail(std::string message, ErrorKind kind = ErrorKind::malformed) const {
    refuse(std::max<std::uint64_t>(lines_.number(), 1), key_.substr(0, 32), std::move(message),
           kind);
  }

  void warn(const std::string& message) {
    remarks_->add(message,
                  {.message = message, .path = key_.substr(0, 32), .line = lines_.number()});
  }

  [[nodiscard]] std::vector<std::int32_t> numbers(std::size_t least, std::size_t most,
                                                  std::int32_t bound = INT32_MAX) const {
    const std::vector<std::string_view> words = split_words(rest_.substr(0, 1000));
    if (words.size() < least || words.size() > most) {
      fail("takes " + std::to_string(least) + (least == 1 ? " number, not " : " numbers, not ") +
           std::to_string(words.size()));
    }
    std::vector<std::int32_t> values;
    for (const std::string_view word : words) {
      const auto value = parse_whole(word).value;
      if (!value) fail("'" + std::string(word.substr(0, 40)) + "' is not a whole number");
      if (*value < -bound || *value > bound) {
        fail(std::string(word) + " is beyond " + std::to_string(bound), ErrorKind::out_of_range);
      }
      values.push_back(static_cast<std::int32_t>(*value));
    }
    return values;
  }

  [[nodiscard]] Offset pair(std::int32_t bound) const {
    const std::vector<std::int32_t> values = numbers(2, 2, bound);
    return {values[0], values[1]};
  }

  [[nodiscard]] DotBox box(std::int32_t bound) const {
    const std::vector<std::int32_t> values = numbers(4, 4, bound);
    if (values[0] < 0 || values[1] < 0) fail("the size is negative");
    return {values[0], values[1], values[2], values[3]};
  }

  // The keys that a glyph has, and that the font may give for all its glyphs.
  bool read_metric(Char& glyph) const {
    Advance& advance = glyph.advance.at(key_.ends_with('1') ? 1 : 0);
    if (key_ == "DWIDTH" || key_ == "DWIDTH1") {
      advance.dots = pair(most_dots);
    } else if (key_ == "SWIDTH" || key_ == "SWIDTH1") {
      advance.scalable = pair(INT32_MAX);
    } else if (key_ == "VVECTOR") {
      glyph.vertical_origin = pair(most_dots);
    } else {
      return false;
    }
    return true;
  }

  void read_font_line() {
    if (key_ == "STARTCHAR" || key_ == "ENCODING" || key_ == "BBX" || key_ == "BITMAP") {
      read_char_unless_damaged();
    } else if (key_ == "METRICSSET") {
      read_directions();
    } else if (key_ == "STARTPROPERTIES") {
      read_properties();
    } else {
      unless_damaged([this] { read_header_line(); });
    }
  }

  // For a line that the font can do without.
  template <class Read>
  void unless_damaged(Read read) try {
    read();
  } catch (const Exception& failure) {
    if (failure.error().kind == ErrorKind::unsupported) throw;
    remarks_->leave_out("the line", failure.error());
  }

  void read_directions() {
    const std::int32_t set = numbers(1, 1)[0];
    if (set < 0 || set > 2) fail("is not 0, 1 or 2");
    if (glyphs_seen_ != 0) fail("must come before the glyphs");
    font_.directions = {set != 1, set != 0};
  }

  void read_header_line() {
    if (key_ == "FONT") {
      font_.name = utf8(rest_);
    } else if (key_ == "SIZE") {
      const std::vector<std::int32_t> values = numbers(3, 4);
      if (values.size() == 4 && values[3] != 1)
        fail("grey levels are not supported", ErrorKind::unsupported);
      font_.size = {values[0], values[1], values[2]};
      if (*std::ranges::min_element(font_.size) <= 0) warn("is not positive, so it is not used");
    } else if (key_ == "FONTBOUNDINGBOX") {
      font_.bounds = box(3 * most_dots);
    } else if (key_ == "CONTENTVERSION") {
      font_.content_version = numbers(1, 1)[0];
    } else if (key_ == "CHARS") {
      if (!rest_.empty()) declared_ = numbers(1, 1)[0];
    } else if (key_ == "ENDCHAR") {
      warn("ignored, since no STARTCHAR comes before it");
    } else if (!read_metric(defaults_)) {
      warn("left out: an unknown keyword");
    }
  }

  // A quotation mark inside a string is doubled. Real files also leave strings unquoted.
  [[nodiscard]] HeaderValue property_value() const {
    if (const auto number = parse_whole(rest_).value;
        number && std::in_range<std::int32_t>(*number)) {
      return static_cast<std::int32_t>(*number);
    }
    if (rest_.size() < 2 || rest_.front() != '"' || rest_.back() != '"') return utf8(rest_);
    std::string text;
    for (std::size_t i = 1; i + 1 < rest_.size(); ++i) {
      text += rest_[i];
      if (rest_[i] == '"' && rest_[i + 1] == '"') ++i;
    }
    return utf8(text);
  }

  // What seemed to be the last property may then be the count of the glyphs.
  void end_properties_late() {
    warn("ENDPROPERTIES is missing before it");
    declared_ = font_.number("CHARS");
    font_.erase("CHARS");
    read_again_ = true;
  }

  void read_properties() {
    for (next_in("the properties"); key_ != "ENDPROPERTIES"; next_in("the properties")) {
      if (key_ == "STARTCHAR") return end_properties_late();
      budget_->allocate(1, ImportBudget::pair_bytes + rest_.size());
      // The names that X defines are in capitals; a private one starts with _ and keeps its case.
      font_.properties.emplace_back(utf8(key_.starts_with('_') ? word_ : key_), property_value());
    }
  }

  void read_encoding(Char& glyph) const {
    const std::vector<std::int32_t> codes = numbers(1, 2);
    if (codes[0] < -1 || codes.back() < -1) fail("a code is below -1");
    if (codes[0] >= 0) glyph.code = codes[0];
    if (codes.size() == 2 && codes[1] >= 0) glyph.other_code = codes[1];
  }

  [[nodiscard]] bool is_past_glyph() const { return key_ == "STARTCHAR" || key_ == "ENDFONT"; }

  void read_char_unless_damaged() {
    ++glyphs_seen_;
    try {
      read_char();
    } catch (const Exception& failure) {
      if (failure.error().kind == ErrorKind::truncated) throw;
      remarks_->leave_out("the glyph", failure.error());
      damage_ = failure.error();
      while (key_ != "ENDCHAR" && !is_past_glyph()) next_in("a glyph");
    }
    read_again_ = key_ != "ENDCHAR";
  }

  void read_char() {
    if (key_ != "STARTCHAR") fail("is outside a glyph: STARTCHAR is missing");
    budget_->allocate(1, ImportBudget::glyph_bytes + rest_.size());
    Char glyph = defaults_;
    glyph.line = lines_.number();
    glyph.name = utf8(rest_);
    const std::string what = "the glyph '" + glyph.name.substr(0, 100) + "'";
    std::optional<DotBox> stated;
    bool encoded = false;
    for (next_in(what); key_ != "BITMAP" && key_ != "ENDCHAR"; next_in(what)) {
      if (key_ == "ENCODING") {
        read_encoding(glyph);
        encoded = true;
      } else if (key_ == "BBX") {
        stated = box(most_dots);
      } else if (key_ == "ATTRIBUTES") {
        const auto bits = parse_whole(rest_, 16).value;
        if (!bits || !std::in_range<std::uint16_t>(*bits)) fail("takes four hexadecimal digits");
        glyph.attributes = static_cast<std::uint32_t>(*bits);
      } else if (key_.starts_with("SWIDTH")) {
        unless_damaged([&] { read_metric(glyph); });
      } else if (is_past_glyph()) {
        fail(what + " has no ENDCHAR");
      } else if (!read_metric(glyph)) {
        warn("left out: an unknown keyword");
      }
    }
    if (!stated) fail(what + " has no BBX");
    if (!encoded) warn("a glyph has no ENCODING, and so no code");
    glyph.box = *stated;
    glyph.rows = read_rows(glyph.box, what);
    for (std::size_t direction = 0; direction < 2; ++direction) {
      if (font_.directions.at(direction) && !glyph.advance.at(direction).dots)
        refuse(glyph.line, direction == 0 ? "DWIDTH" : "DWIDTH1", "is missing from " + what);
    }
    font_.chars.push_back(std::move(glyph));
  }

  std::string read_rows(const DotBox& box, const std::string& what) {
    std::string rows;
    bool beyond = false;
    if (key_ == "BITMAP" && !rest_.empty()) fail("nothing may follow it on the same line");
    while (key_ != "ENDCHAR") {
      next_in(what);
      if (key_ == "ENDCHAR" || is_past_glyph()) break;
      const auto row = from_hex(word_.size() % 2 == 0 ? key_ : key_ + "0");
      key_ = "BITMAP";
      if (!row || !rest_.empty()) fail("a row of " + what + " is not hexadecimal");
      if (word_.size() * 4 < static_cast<std::size_t>(box.width)) {
        fail("a row of " + what + " is narrower than its BBX, " + std::to_string(box.width) +
             " dots");
      }
      beyond = beyond || row->find_first_not_of('\0', box.row_bytes()) != std::string::npos;
      // Some editors write one empty row for a glyph without any.
      if (box.empty() && row->find_first_not_of('\0') == std::string::npos) continue;
      if (rows.size() > box.bytes() || box.empty())
        fail(what + " has more rows than its BBX, " + std::to_string(box.height));
      budget_->allocate(box.row_bytes());
      rows.append(*row, 0, box.row_bytes());
    }
    if (rows.size() > box.bytes() && drop_doubled_row(rows, box.row_bytes()))
      warn("a doubled row of dots is read once");
    if (rows.size() != box.bytes()) {
      fail(what + (rows.size() < box.bytes() ? " has fewer" : " has more") +
           " rows than its BBX, " + std::to_string(box.height));
    }
    if (is_past_glyph()) warn("the glyph before this has no ENDCHAR");
    if (clear_padding(rows, box) || beyond) warn("left out: dots to the right of a glyph's BBX");
    return rows;
  }

  Lines lines_;
  ImportBudget* budget_;
  Remarks* remarks_;
  std::string_view word_;  // the first of the line
  std::string key_;        // the same in capitals
  std::string_view rest_;
  std::string_view last_line_;
  bool read_again_ = false;  // makes next() give the same line
  Font font_;
  Char defaults_;
  std::optional<std::int32_t> declared_;
  std::size_t glyphs_seen_ = 0;  // the damaged ones too
  std::optional<Error> damage_;
};

}  // namespace

Font parse_bdf(std::string_view text, ImportBudget& budget, Remarks& remarks) {
  return BdfParser(text, budget, remarks).parse();
}

}  // namespace fontwire::detail::bitmap
