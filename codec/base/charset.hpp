// Conversion to UTF-8 through iconv.
#pragma once

#include <iconv.h>

#include <string>
#include <string_view>

#include "fontwire/export.h"

namespace fontwire::detail {

class FONTWIRE_API Charset {
 public:
  /// `name` is one of iconv's.
  explicit Charset(const char* name);
  Charset(const Charset&) = delete;
  Charset& operator=(const Charset&) = delete;
  ~Charset();

  /// Whether this system's iconv has the set.
  [[nodiscard]] bool known() const;
  /// Appends as much of `bytes` as has a meaning to `utf8`, and returns how many bytes that was.
  std::size_t convert(std::string_view bytes, std::string& utf8);

 private:
  iconv_t handle_;
};

}  // namespace fontwire::detail
