// GNU Unifont's .hex: a code, a colon and 16 rows of dots, which are 8, 16, 24 or 32 wide.
#include <unordered_map>

#include "base/hex.hpp"
#include "formats/bitmap/bitmap_font.hpp"
#include "formats/bitmap/dots/gb_notation.hpp"
#include "formats/common/text/lines.hpp"
#include "model/names/characters.hpp"

namespace fontwire::detail::bitmap {
namespace {

// The file does not say where the baseline is. Unifont's own tools put it here.
constexpr std::int32_t ascent = 14;
constexpr std::int32_t descent = 2;
constexpr std::int32_t height = ascent + descent;

std::string_view without_comment(std::string_view line) {
  return trim(line.substr(0, line.find('#')));
}

Result<Char> parse_line(std::string_view line, std::uint64_t number) {
  const std::size_t colon = std::min(line.find(':'), line.size());
  const auto code = parse_code(trim(line.substr(0, colon)));
  std::string digits(line.substr(std::min(colon + 1, line.size())));
  std::erase_if(digits, [](char c) { return c == ' ' || c == '\t'; });
  std::optional<std::string> rows = from_hex(digits);
  if (!code || !rows || rows->empty() || rows->size() % height != 0 || rows->size() / height > 4) {
    return Error{
        .message = "expected a character's code, a colon and 32, 64, 96 or 128 hexadecimal digits",
        .line = number};
  }
  const auto width = static_cast<std::int32_t>(rows->size() / height * 8);
  Char glyph;
  glyph.line = number;
  glyph.name = name_for_character(*code);
  glyph.code = code;
  glyph.advance[0].dots = {width, 0};
  glyph.box = {width, height, 0, -descent};
  glyph.rows = std::move(rows);
  return glyph;
}

}  // namespace

bool looks_like_unifont(std::string_view start) {
  Lines lines(start);
  std::size_t tries = 3;
  for (std::string_view line; tries != 0 && lines.next(line);) {
    if (line = without_comment(line); line.empty()) continue;
    if (parse_line(line, 1)) return true;
    if (line.size() > 200) break;  // as in a cell of 48 by 48
    --tries;
  }
  return false;
}

Font parse_unifont(std::string_view text, ImportBudget& budget, Remarks& remarks) {
  Font font;
  font.name = "DotMatrix16";
  font.size = {height, 72, 72};
  font.set("CHARSET_REGISTRY", "ISO10646");
  font.set("FONT_ASCENT", ascent);
  font.set("FONT_DESCENT", descent);
  std::unordered_map<std::string, std::size_t> places;
  Lines lines(text);
  for (std::string_view line; lines.next(line);) {
    if (line = without_comment(line); line.empty()) continue;
    Result<Char> glyph = parse_line(line, lines.number());
    if (!glyph) {
      remarks.leave_out("the line", glyph.error());
      continue;
    }
    const auto [place, fresh] = places.try_emplace(glyph->name, font.chars.size());
    if (fresh) {
      budget.allocate(1, ImportBudget::glyph_bytes + glyph->box.bytes());
      font.chars.push_back(*std::move(glyph));
      continue;
    }
    const Char& first = font.chars[place->second];
    const std::string again =
        glyph->name + " is already on line " + std::to_string(first.line.value_or(0));
    if (glyph->rows != first.rows) refuse(lines.number(), "", again + ", with other dots");
    remarks.add("again", {.message = again, .line = lines.number()});
  }
  return font;
}

}  // namespace fontwire::detail::bitmap
