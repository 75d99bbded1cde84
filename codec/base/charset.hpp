// Conversion between character sets through iconv.
#pragma once

#include <iconv.h>

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "fontwire/export.h"

namespace fontwire::detail {

class FONTWIRE_API Charset {
 public:
  /// By iconv's names.
  explicit Charset(const char* from, const char* to = "UTF-8");
  Charset(const Charset&) = delete;
  Charset& operator=(const Charset&) = delete;
  ~Charset();

  /// Whether this system's iconv has the set.
  [[nodiscard]] bool known() const;
  /// Appends as much of `bytes` as has a meaning to `text`, and returns how many bytes that was.
  std::size_t convert(std::string_view bytes, std::string& text);
  /// For a conversion to UTF-8: the character whose bytes, high one first, make up `code`.
  std::optional<char32_t> character_of(std::uint32_t code);

 private:
  iconv_t handle_;
};

}  // namespace fontwire::detail
