// Conversion to UTF-8 through iconv. A build without iconv knows no set.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "fontwire/export.h"

namespace fontwire::detail {

class FONTWIRE_API Charset {
 public:
  /// By iconv's name.
  explicit Charset(const char* name);
  Charset(const Charset&) = delete;
  Charset& operator=(const Charset&) = delete;
  ~Charset();

  /// Whether this system's iconv has the set.
  [[nodiscard]] bool known() const { return handle_ != nullptr; }
  /// Appends as much of `bytes` as has a meaning to `text`, and returns how many bytes that was.
  std::size_t convert(std::string_view bytes, std::string& text);
  /// The character whose bytes, high one first, make up `code`.
  std::optional<char32_t> character_of(std::uint32_t code);

 private:
  void* handle_;                                // null unless known()
  [[maybe_unused]] bool is_mac_roman_ = false;  // It is not read without iconv.
};

}  // namespace fontwire::detail
