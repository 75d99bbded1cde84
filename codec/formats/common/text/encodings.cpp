#include "formats/common/text/encodings.hpp"

#include <algorithm>
#include <array>

#include "base/ascii.hpp"
#include "base/charset.hpp"
#include "base/raise.hpp"
#include "base/utf8.hpp"
#include "formats/common/text/lines.hpp"
#include "formats/common/text/quoting.hpp"

namespace fontwire::detail {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view utf8_mark = "\xEF\xBB\xBF";

struct Wide {
  const char* name;
  std::string_view mark;
  std::string_view ascii;  // which bytes of the first four are zero when it starts in ASCII
};

constexpr std::array<Wide, 4> wide_encodings = {{
    {"UTF-32LE", "\xFF\xFE\0\0"sv, "x000"},
    {"UTF-32BE", "\0\0\xFE\xFF"sv, "000x"},
    {"UTF-16LE", "\xFF\xFE", "x0x0"},
    {"UTF-16BE", "\xFE\xFF", "0x0x"},
}};

const Wide* wide_encoding_of(std::string_view bytes) {
  std::string zeros(bytes.substr(0, 4));
  for (char& c : zeros) c = c == 0 ? '0' : 'x';
  const auto* wide = std::ranges::find_if(wide_encodings, [&](const Wide& encoding) {
    return bytes.starts_with(encoding.mark) || zeros == encoding.ascii;
  });
  return wide == wide_encodings.end() ? nullptr : wide;
}

/// Appends the characters up to the first that is broken, and returns whether there is none.
bool append_wide(const Wide& encoding, std::string_view bytes, std::string& utf8) {
  const std::size_t size = encoding.mark.size();
  const bool is_big_endian = encoding.ascii[0] == '0';
  const auto take_unit = [&]() -> std::optional<char32_t> {
    if (bytes.size() < size) return std::nullopt;
    char32_t unit = 0;
    for (std::size_t i = 0; i < size; ++i)
      unit = unit << 8 | static_cast<std::uint8_t>(bytes[is_big_endian ? i : size - 1 - i]);
    bytes.remove_prefix(size);
    return unit;
  };
  while (const std::optional<char32_t> unit = take_unit()) {
    char32_t character = *unit;
    if (size == 2 && character - 0xD800 < 0x400) {
      const char32_t low = take_unit().value_or(0) - 0xDC00;
      if (low < 0x400) character = 0x10000 + ((character - 0xD800) << 10 | low);
    }
    if (!is_character(character)) return false;
    append_utf8(utf8, character);
  }
  return bytes.empty();
}

bool has_utf8_beyond_ascii(std::string_view text) {
  while (!text.empty()) {
    const std::optional<char32_t> character = take_utf8(text);
    if (character >= 0x80U) return true;
    if (!character) text.remove_prefix(1);
  }
  return false;
}

// A bar can be the second byte of a character, and would then no longer separate two cells.
std::optional<std::string> from_gb_18030(std::string_view text) {
  std::string utf8;
  if (Charset("GB18030").convert(text, utf8) != text.size() ||
      std::ranges::count(text, '|') != std::ranges::count(utf8, '|')) {
    return std::nullopt;
  }
  return utf8;
}

std::string from_windows_1252(std::string_view text) {
  // The codes 80 to 9F. Five of them have a meaning only in Latin-1, as all the others do.
  static constexpr std::u16string_view differing =
      u"\u20AC\x81\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039"
      u"\u0152\x8D\u017D\x8F\x90\u2018\u2019\u201C\u201D\u2022\u2013\u2014"
      u"\u02DC\u2122\u0161\u203A\u0153\x9D\u017E\u0178";
  std::string utf8;
  for (const char byte : text) {
    const char32_t code = static_cast<std::uint8_t>(byte);
    append_utf8(utf8, code - 0x80 < differing.size() ? differing[code - 0x80] : code);
  }
  return utf8;
}

// A declaration of UTF-16 or UTF-32 that could be read a byte at a time has outlived a change of
// encoding.
bool may_mean_utf8(std::string encoding) {
  std::erase_if(encoding, [](char c) { return c == '-' || c == '_' || c == ' '; });
  return encoding == "utf" ||
         std::ranges::any_of(std::array{"utf8", "utf16", "utf32", "ucs"},
                             [&](auto start) { return encoding.starts_with(start); });
}

std::string with_line_feeds(std::string_view text) {
  std::string result;
  result.reserve(text.size());
  std::string_view line;
  for (Lines lines(text); lines.next(line);) result.append(line).push_back('\n');
  return result;
}

}  // namespace

bool is_wrapped(Bytes input) {
  return input.chars().starts_with(utf8_mark) || wide_encoding_of(input.chars()) != nullptr;
}

std::string unwrap_text(Bytes input, bool partial) {
  const std::string_view bytes = input.chars();
  const Wide* wide = wide_encoding_of(bytes);
  std::string text;
  if (wide == nullptr) {
    text = bytes;
  } else if (!append_wide(*wide, bytes, text) && !partial) {
    raise({.kind = ErrorKind::malformed,
           .message = std::string("broken ") + wide->name,
           .line = line_at(text, text.size())});
  }
  std::size_t marks = 0;
  while (text.compare(marks, utf8_mark.size(), utf8_mark) == 0) marks += utf8_mark.size();
  text.erase(0, marks);
  return text;
}

std::string guess_utf8(std::string_view text, Fallback fallback, Remarks& remarks,
                       std::string_view subject, std::optional<std::uint64_t> line) {
  const std::size_t sound = utf8_length(text);
  if (sound == text.size()) return std::string(text);
  if (line) *line += line_at(text, sound) - 1;
  if (fallback == Fallback::windows_1252_unless_mixed && has_utf8_beyond_ascii(text)) {
    raise({.kind = ErrorKind::malformed,
           .message = "a byte that is not UTF-8; save the file as UTF-8",
           .line = line});
  }
  const auto chinese = fallback == Fallback::gb_18030 ? from_gb_18030(text) : std::nullopt;
  std::string message(subject);
  message.append(subject.empty() ? "" : " is ").append("not UTF-8, so read as ");
  message.append(chinese ? "GB 18030" : "Windows-1252");
  if (fallback == Fallback::gb_18030 && !chinese && !Charset("GB18030").known())
    message += ", since " + no_converter_for("GB18030");
  remarks.add(message, {.message = message, .line = line});
  return chinese ? *chinese : from_windows_1252(text);
}

UnicodeText::UnicodeText(Bytes input, std::string_view declared, Remarks& remarks)
    : view_(input.chars()) {
  const std::string encoding = lower_case(declared);
  if (is_wrapped(input)) {
    replace(unwrap_text(input));
  } else if (!encoding.empty() && !may_mean_utf8(encoding)) {
    convert(std::string(declared));
  }
  if (!is_utf8(view_))
    replace(guess_utf8(view_, Fallback::windows_1252_unless_mixed, remarks, "", 1));
  if (view_.find('\r') != std::string_view::npos || view_.ends_with('\x1A')) {
    replace(with_line_feeds(view_));
  }
}

void UnicodeText::replace(std::string text) {
  owned_ = std::move(text);
  view_ = owned_;
}

void UnicodeText::convert(const std::string& encoding) {
  Charset charset(encoding.c_str());
  if (!charset.known()) {
    raise({.kind = ErrorKind::unsupported,
           .message = "unknown encoding: " + no_converter_for(excerpt(encoding)),
           .line = 1,
           .code = ErrorCode::missing_converter});
  }
  std::string text;
  if (const std::size_t used = charset.convert(view_, text); used != view_.size()) {
    raise({.kind = ErrorKind::malformed,
           .message = "a byte that is not in the declared encoding, " + encoding,
           .line = line_at(view_, used)});
  }
  replace(std::move(text));
}

}  // namespace fontwire::detail
