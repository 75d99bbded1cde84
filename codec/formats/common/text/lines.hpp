// Lines and words, as people save them.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace fontwire::detail {

/// Without white space at either end.
std::string_view trim(std::string_view text);
/// The runs between white space.
std::vector<std::string_view> split_words(std::string_view text);

/// The line, from 1, on which the character at `offset` stands.
std::uint64_t line_at(std::string_view text, std::size_t offset);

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
