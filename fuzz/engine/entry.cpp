// Runs the harness, and fails if its work or memory is out of proportion to the input.
#include <algorithm>
#include <cinttypes>

#include "../harness.hpp"
#include "meter.hpp"
#include "traits.hpp"

namespace {

// Every input counts as so much longer, for what even an empty one costs.
constexpr std::size_t allowance = 256;
constexpr std::size_t best_gzip_ratio = 1032;

struct Worst : fuzz::Usage {
  ~Worst() {
    std::fprintf(stderr, "most for a byte: %" PRIu64 " comparisons, %" PRIu64 " bytes\n", work,
                 memory);
  }
} worst;

fuzz::Usage used_per_byte(fontwire::Bytes input) {
  fuzz::start_meter();
  fuzz::run(input);
  const fuzz::Usage used = fuzz::read_meter();
  const bool packed = input.chars().starts_with("\x1F\x8B");
  const std::size_t size = input.size() * (packed ? best_gzip_ratio : 1) + allowance;
  return {used.work / size, used.memory / size};
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  fuzz::Usage used = used_per_byte({data, size});
  if (used.work <= worst.work && used.memory <= worst.memory) return 0;
  // The first run may have built a table that later ones share.
  used = used_per_byte({data, size});
  worst.work = std::max(worst.work, used.work);
  worst.memory = std::max(worst.memory, used.memory);
  fuzz::require(used.work <= fuzz::traits.work, "work is in proportion to the input");
  fuzz::require(used.memory <= fuzz::traits.memory, "memory is in proportion to the input");
  return 0;
}
