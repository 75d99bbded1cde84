#include "base/hex.hpp"
#include "formats/bitmap/bitmap_font.hpp"

namespace fontwire::detail::bitmap {
namespace {

void write_numbers(Output& output, std::string_view key, std::span<const std::int32_t> numbers) {
  output << key;
  for (const std::int32_t number : numbers) output << ' ' << std::to_string(number);
  output << '\n';
}

void write_properties(const Font& font, Output& output) {
  if (font.properties.empty()) return;
  output << "STARTPROPERTIES " << std::to_string(font.properties.size()) << '\n';
  for (const auto& [key, value] : font.properties) {
    if (const auto* number = std::get_if<std::int32_t>(&value)) {
      write_numbers(output, key, {number, 1});
      continue;
    }
    output << key << " \"";
    for (const char c : std::get<std::string>(value)) {
      if (c == '"') output << '"';
      output << c;
    }
    output << "\"\n";
  }
  output << "ENDPROPERTIES\n";
}

void write_char(const Font& font, const Char& glyph, std::string_view newer, Output& output) {
  output << "STARTCHAR " << glyph.name << "\nENCODING "
         << (glyph.code ? std::to_string(*glyph.code) : "-1");
  if (glyph.other_code) output << ' ' << std::to_string(*glyph.other_code);
  output << '\n';
  const auto write_advance = [&](const Advance& advance, std::string_view prefix,
                                 const std::string& suffix) {
    const Offset dots = advance.dots.value_or(Offset{glyph.box.width, 0});
    write_numbers(output << prefix, "SWIDTH" + suffix,
                  advance.scalable.value_or(font.scalable(dots)));
    write_numbers(output << prefix, "DWIDTH" + suffix, dots);
  };
  // Version 2.1 requires a horizontal advance, even of a vertical font.
  if (font.directions[0] || !newer.empty()) write_advance(glyph.advance[0], "", "");
  if (font.directions[1]) {
    write_advance(glyph.advance[1], newer, "1");
    write_numbers(output << newer, "VVECTOR", glyph.vertical_origin);
  }
  write_numbers(output, "BBX", glyph.box.numbers());
  if (glyph.attributes != 0) output << "ATTRIBUTES " << to_hex(glyph.attributes, 4) << '\n';
  output << "BITMAP\n";
  for (std::size_t at = 0; glyph.rows && at < glyph.rows->size(); at += glyph.box.row_bytes()) {
    output << to_hex(Bytes(glyph.rows->data() + at, glyph.box.row_bytes())) << '\n';
  }
  output << "ENDCHAR\n";
}

}  // namespace

void write_bdf(const Font& font, Output& output) {
  // X's tools read only version 2.1, so unless the source was newer, what 2.2 added is commented.
  const std::string_view newer = font.version == "2.2" ? "" : hidden_keyword;
  output << "STARTFONT " << (newer.empty() ? "2.2" : "2.1") << '\n';
  for (const std::string& comment : font.comments) {
    // After a space, such a comment would be read as a line of BDF 2.2.
    const char* gap = ("COMMENT " + comment).starts_with(hidden_keyword) ? "\t" : " ";
    output << "COMMENT" << (comment.empty() ? "" : gap) << comment << '\n';
  }
  if (font.content_version)
    write_numbers(output << newer, "CONTENTVERSION", {&*font.content_version, 1});
  output << "FONT " << font.name << '\n';
  write_numbers(output, "SIZE", font.size);
  write_numbers(output, "FONTBOUNDINGBOX", font.bounds.value_or(font.union_of_boxes()).numbers());
  if (font.directions[1]) output << newer << "METRICSSET " << (font.directions[0] ? "2\n" : "1\n");
  write_properties(font, output);
  output << "CHARS " << std::to_string(font.chars.size()) << '\n';
  for (const Char& glyph : font.chars) write_char(font, glyph, newer, output);
  output << "ENDFONT\n";
}

}  // namespace fontwire::detail::bitmap
