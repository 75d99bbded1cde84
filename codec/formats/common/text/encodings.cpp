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
  std::string utf8;
  Charset windows("WINDOWS-1252");
  while (true) {
    text.remove_prefix(windows.convert(text, utf8));
    if (text.empty()) return utf8;
    // Five bytes have a meaning only in Latin-1.
    append_utf8(utf8, static_cast<std::uint8_t>(text[0]));
    text.remove_prefix(1);
  }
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
  } else if (Charset(wide->name).convert(bytes, text) != bytes.size() && !partial) {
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
  remarks.add(message, {.message = message, .line = line});
  return chinese ? *chinese : from_windows_1252(text);
}

UnicodeText::UnicodeText(Bytes input, std::string_view declared, Remarks& remarks)
    : view_(input.chars()) {
  const std::string encoding = lower_case(declared);
  if (is_wrapped(input)) {
    replace(unwrap_text(input));
  } else if (!encoding.empty() && !encoding.starts_with("utf") && !encoding.starts_with("ucs")) {
    // A declaration of UTF-16 that could be read a byte at a time outlived a change of encoding.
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
           .message = "unknown encoding " + excerpt(encoding),
           .line = 1});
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
