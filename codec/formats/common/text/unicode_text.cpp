#include "formats/common/text/unicode_text.hpp"

#include <algorithm>

#include "base/charset.hpp"
#include "base/raise.hpp"
#include "base/utf8.hpp"
#include "formats/common/text/lines.hpp"
#include "formats/common/text/tree_builder.hpp"

namespace fontwire::detail {
namespace {

std::size_t utf8_length(std::string_view text) {
  const char* const start = text.data();
  while (true) {
    const auto* high = std::ranges::find_if(text, [](char c) { return (c & 0x80) != 0; });
    text.remove_prefix(static_cast<std::size_t>(high - text.begin()));
    if (text.empty() || !take_utf8(text)) return static_cast<std::size_t>(text.data() - start);
  }
}

bool is_marked_or_wide(std::string_view bytes) {
  return bytes.starts_with("\xEF\xBB\xBF") || bytes.starts_with("\xFF\xFE") ||
         bytes.starts_with("\xFE\xFF") || bytes.substr(0, 4).find('\0') != std::string_view::npos;
}

std::string with_line_feeds(std::string_view text) {
  std::string result;
  result.reserve(text.size());
  std::string_view line;
  for (Lines lines(text); lines.next(line);) result.append(line).push_back('\n');
  return result;
}

}  // namespace

UnicodeText::UnicodeText(Bytes input, std::string_view declared, Remarks& remarks)
    : view_(input.chars()) {
  const std::string encoding = lower_case(declared);
  if (is_marked_or_wide(view_)) {
    replace(unwrap_text(input));
  } else if (!encoding.empty() && !encoding.starts_with("utf") && !encoding.starts_with("ucs")) {
    // A declaration of UTF-16 that could be read a byte at a time outlived a change of encoding.
    convert(std::string(declared));
  }
  guess(remarks);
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

void UnicodeText::guess(Remarks& remarks) {
  const std::size_t sound = utf8_length(view_);
  if (sound == view_.size()) return;
  const std::uint64_t line = line_at(view_, sound);
  // Good UTF-8 beside the bad byte would be garbled by any other reading.
  for (std::string_view rest = view_; !rest.empty();) {
    const std::optional<char32_t> character = take_utf8(rest);
    if (!character) rest.remove_prefix(1);
    if (character.value_or(0) >= 0x80) {
      raise({.kind = ErrorKind::malformed,
             .message = "a byte that is not UTF-8; save the file as UTF-8",
             .line = line});
    }
  }
  remarks.add("encoding", {.message = "not UTF-8, so read as Windows-1252", .line = line});
  replace(guess_utf8(view_));
}

std::uint64_t line_at(std::string_view text, std::size_t offset) {
  return static_cast<std::uint64_t>(std::ranges::count(text.substr(0, offset), '\n')) + 1;
}

}  // namespace fontwire::detail
