// Describes what follows a value in an input that must hold exactly one.
#pragma once

#include "fontwire/values.hpp"

namespace fontwire::detail {

class FONTWIRE_API TrailingBytes {
 public:
  /// Returns whether more could change the description. An input may have no end.
  bool add(Bytes more) noexcept;
  /// They start at `offset`.
  [[nodiscard]] Error error(std::uint64_t offset) const noexcept;

 private:
  std::uint64_t count_ = 0;
  std::uint8_t first_ = 0;
  bool all_zero_ = true;
};

}  // namespace fontwire::detail
