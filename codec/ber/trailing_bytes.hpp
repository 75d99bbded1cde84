// Describes what follows a value in an input that must hold exactly one.
#pragma once

#include "fontwire/values.hpp"

namespace fontwire::detail {

class FONTWIRE_API TrailingBytes {
 public:
  /// Returns whether more could change the description. An input may have no end.
  bool add(Bytes more) noexcept;
  /// Says that more may follow than have been added.
  void leave_open() noexcept { open_ = true; }
  /// They start at `offset`.
  [[nodiscard]] Error error(std::uint64_t offset) const noexcept;

 private:
  std::uint64_t count_ = 0;
  std::uint8_t first_ = 0;
  bool all_zero_ = true;
  bool open_ = false;
};

}  // namespace fontwire::detail
