// A few bytes of a font can declare millions of glyphs or pairs. Importers pay for them here first.
#pragma once

#include <cstdint>
#include <string>

#include "base/messages.hpp"
#include "base/raise.hpp"
#include "fontwire/options.hpp"

namespace fontwire::detail {

class ImportBudget {
 public:
  /// The least that each takes in a resource, so that nothing within the limit is refused.
  static constexpr std::size_t glyph_bytes = 300;
  static constexpr std::size_t pair_bytes = 100;
  static constexpr std::size_t amount_bytes = 16;

  explicit ImportBudget(const Limits& limits) : limit_(limits.max_memory), left_(limit_) {}

  /// Before allocating `count` items of `size` bytes.
  void allocate(std::uint64_t count, std::size_t size = 1) {
    if (count > left_ / size) refuse();
    left_ -= static_cast<std::size_t>(count) * size;
  }

  /// Before work that the size of the input does not bound.
  void work(std::uint64_t steps) {
    if (steps > steps_left_)
      raise(ErrorKind::limit, "the font's tables would take too long to read; they may be damaged");
    steps_left_ -= steps;
  }

  [[noreturn]] void refuse() const { raise(past_max_memory(limit_)); }

 private:
  std::size_t limit_;
  std::size_t left_;
  std::uint64_t steps_left_ = std::uint64_t{1} << 28;
};

}  // namespace fontwire::detail
