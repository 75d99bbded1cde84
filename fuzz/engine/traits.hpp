// What the engine knows of the harness that it is linked with. CMakeLists.txt has the table.
#pragma once

#include <cstddef>
#include <cstdint>

namespace fuzz {

struct Traits {
  /// The bytes of an input that come before its BER.
  std::size_t ber_offset;
  /// The most that a run may use for each byte of its input: comparisons made, and bytes held.
  std::uint64_t work;
  std::uint64_t memory;
};

extern const Traits traits;

}  // namespace fuzz
