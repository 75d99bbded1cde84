#include "formats/bitmap/dots/gb_notation.hpp"

#include <algorithm>

#include "base/ascii.hpp"
#include "base/hex.hpp"
#include "base/utf8.hpp"
#include "formats/common/text/encodings.hpp"
#include "formats/common/text/lines.hpp"
#include "model/names/characters.hpp"

namespace fontwire::detail::bitmap {
namespace {

// clang-format off
constexpr std::pair<std::string_view, GlyphKind> kind_words[] = {
    {"nominal", GlyphKind::coded}, {"punctuation", GlyphKind::coded}, {"digit", GlyphKind::coded},
    {"名义字符", GlyphKind::coded}, {"标点符号", GlyphKind::coded}, {"数字", GlyphKind::coded},
    {"presentation", GlyphKind::presentation}, {"presentation form", GlyphKind::presentation},
    {"显现字符", GlyphKind::presentation}, {"变形显现字符", GlyphKind::presentation},
    {"ligature", GlyphKind::ligature}, {"合体字", GlyphKind::ligature},
    {"强制性合体字", GlyphKind::ligature}};
// clang-format on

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

bool starts_with_one_of(std::string_view line, std::string_view words) {
  line.remove_prefix(std::min(line.find_first_not_of(",;\t| \""), line.size()));
  const std::string start = lower_case(line.substr(0, 8));
  return std::ranges::any_of(split_words(words),
                             [&](std::string_view word) { return start.starts_with(word); });
}

}  // namespace

std::string GlyphKey::name() const {
  if (kind == GlyphKind::coded) return name_for_character(code);
  return (kind == GlyphKind::presentation ? "presentation-" : "ligature-") + to_hex(code, 4);
}

std::optional<GlyphKind> parse_kind(std::string_view word) {
  const std::string kind = lower_case(word);
  for (const auto& entry : kind_words) {
    if (entry.first == kind) return entry.second;
  }
  return std::nullopt;
}

std::optional<std::uint32_t> parse_code(std::string_view word) {
  // An apostrophe makes a spreadsheet keep a code as text.
  if (word.starts_with('\'')) word.remove_prefix(1);
  if (const std::string start = lower_case(word.substr(0, 2)); start == "u+" || start == "0x")
    word.remove_prefix(2);
  const auto code =
      word.starts_with('+') || word.starts_with('-') ? std::nullopt : parse_whole(word, 16).value;
  if (!code || !is_character(static_cast<std::uint64_t>(*code))) return std::nullopt;
  return static_cast<std::uint32_t>(*code);
}

std::optional<Label> parse_label(std::string_view text) {
  const std::size_t gap = text.find_last_of("-_:, \t");
  const auto code = parse_code(text.substr(gap + 1));
  if (!code) return std::nullopt;
  if (gap == std::string_view::npos) return Label{std::nullopt, *code};
  const auto kind = parse_kind(trim(text.substr(0, gap)));
  return kind ? std::optional(Label{kind, *code}) : std::nullopt;
}

std::optional<GlyphKind> kind_in_title(std::string_view title) {
  const std::string text = lower_case(title);
  std::optional<GlyphKind> found;
  for (const auto& [word, kind] : kind_words) {
    if (text.find(word) == std::string::npos) continue;
    if (found.value_or(kind) != kind) return std::nullopt;
    found = kind;
  }
  return found;
}

// Annex B numbers the presentation forms from 0004 to 009F, and the ligatures from 0100 to 019F.
GlyphKind kind_of_serial(std::uint32_t number) {
  return number < 0x100   ? GlyphKind::presentation
         : number < 0x200 ? GlyphKind::ligature
                          : GlyphKind::coded;
}

// Only headings, kinds and titles can be outside ASCII, and only Chinese ones mean anything.
std::string decode_printed_line(std::string_view line, std::uint64_t number, Remarks& remarks) {
  return plain_ascii(guess_utf8(line, Fallback::gb_18030, remarks, "the line", number));
}

bool is_caption(std::string_view line) {
  return starts_with_one_of(line, "表 续表 附 gb table annex");
}

bool starts_table(std::string_view line) {
  return starts_with_one_of(line, "表 table") && line.find("续") == std::string_view::npos &&
         lower_case(line).find("continued") == std::string::npos;
}

bool is_page_number(std::string_view line) {
  line = trim(line);
  return !line.empty() && line.size() <= 3 && line[0] != '0' &&
         line.find_first_not_of("0123456789") == std::string_view::npos;
}

}  // namespace fontwire::detail::bitmap
