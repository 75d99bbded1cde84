// Text files as people save them. Every line-based reader starts here.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "fontwire/values.hpp"

namespace fontwire::detail {

/// The bytes of a text without its byte-order mark; UTF-16 and UTF-32, marked or not, as UTF-8.
/// Raises if they are broken, unless `partial` says that `input` is only the start of the file.
std::string unwrap_text(Bytes input, bool partial = false);

/// `text` itself if it is UTF-8; otherwise read as Windows-1252, which holds Latin-1.
std::string guess_utf8(std::string_view text);

/// Without white space at either end.
std::string_view trim(std::string_view text);
/// The runs between white space.
std::vector<std::string_view> split_words(std::string_view text);

/// Lines that end in LF, CR or CR LF. A DOS end-of-file mark ends the text.
class Lines {
 public:
  explicit Lines(std::string_view text);

  /// False at the end.
  bool next(std::string_view& line);
  /// Of the line that next() last gave, from 1.
  [[nodiscard]] std::uint64_t number() const { return number_; }

 private:
  std::string_view rest_;
  std::uint64_t number_ = 0;
};

}  // namespace fontwire::detail
