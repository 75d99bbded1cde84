// Counts what a run uses, in units that do not depend on the machine or on its load.
#pragma once

#include <cstdint>

namespace fuzz {

struct Usage {
  /// Comparisons of integers in instrumented code, the sanitizers' own among them.
  std::uint64_t work = 0;
  /// The most bytes of the heap that were held at once. It is 0 without AddressSanitizer.
  std::uint64_t memory = 0;
};

void start_meter();
Usage read_meter();

}  // namespace fuzz
