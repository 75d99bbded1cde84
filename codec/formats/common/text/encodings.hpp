// From the bytes of a text, however it was saved, to UTF-8. Every text reader starts here.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "formats/common/remarks.hpp"

namespace fontwire::detail {

inline constexpr char32_t byte_order_mark = 0xFEFF;

/// Whether unwrap_text() would change `input`.
bool is_wrapped(Bytes input);
/// The bytes of a text without its byte-order mark; UTF-16 and UTF-32, marked or not, as UTF-8.
/// Raises if they are broken, unless `partial` says that `input` is only the start of the file.
std::string unwrap_text(Bytes input, bool partial = false);

/// How to read text that is not UTF-8. Windows-1252 holds Latin-1.
enum class Fallback : std::uint8_t {
  windows_1252,
  /// For a whole document: one that also has good UTF-8 is refused, since that would be garbled.
  windows_1252_unless_mixed,
  /// For a row of a table: GB 18030 if that reads it and keeps its bars, else Windows-1252.
  gb_18030,
};

/// `text` itself if it is UTF-8. Otherwise the fallback reads it, and the guess is always remarked
/// on. `subject`, such as "the line", may start that remark. `line` is where the text starts.
std::string guess_utf8(std::string_view text, Fallback fallback, Remarks& remarks,
                       std::string_view subject, std::optional<std::uint64_t> line = {});

// The characters of a JSON, XML or SGML document, however it was saved.

/// UTF-8 with no byte-order mark, whose lines end in LF. It borrows an input that is so already.
class UnicodeText {
 public:
  /// `declared` is the encoding that the document names, if any. A byte-order mark overrules it.
  /// Without either, bytes that are not UTF-8 are read as Windows-1252, with a note.
  UnicodeText(Bytes input, std::string_view declared, Remarks& remarks);
  UnicodeText(const UnicodeText&) = delete;
  UnicodeText& operator=(const UnicodeText&) = delete;

  [[nodiscard]] std::string_view view() const { return view_; }

 private:
  void replace(std::string text);
  void convert(const std::string& encoding);

  std::string owned_;
  std::string_view view_;
};

}  // namespace fontwire::detail
