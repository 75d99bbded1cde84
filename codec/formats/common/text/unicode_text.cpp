#include "formats/common/text/unicode_text.hpp"

#include "base/ascii.hpp"
#include "base/charset.hpp"
#include "base/raise.hpp"
#include "base/utf8.hpp"
#include "formats/common/text/encodings.hpp"
#include "formats/common/text/lines.hpp"
#include "formats/common/text/quoting.hpp"

namespace fontwire::detail {
namespace {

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
