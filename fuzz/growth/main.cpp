// Usage: growth [DIMENSION [OPERATION]]. With a dimension, it prints every ratio.
#include <cstdio>

#include "../engine/meter.hpp"
#include "growth.hpp"

namespace {

using namespace growth;

constexpr std::size_t small_size = 100;
// Ten times the size, and room for a logarithm, and for tables that double.
constexpr double most_growth = 22;

/// An operation may be refused at one of its limits, as long as that is quick too.
fuzz::Usage usage_of(const Operation& operation, const Sample& sample) {
  const auto run = operation.prepare(sample);
  fuzz::start_meter();
  const fontwire::Result<void> status = run();
  const fuzz::Usage usage = fuzz::read_meter();
  if (!status && status.error().kind != fontwire::ErrorKind::limit) status.value();
  if (usage.work == 0) throw std::runtime_error("no work was counted");
  return usage;
}

double ratio(std::uint64_t small, std::uint64_t large) {
  constexpr double trifle = 4096;
  return (static_cast<double>(large) + trifle) / (static_cast<double>(small) + trifle);
}

bool grows_in_proportion(const Operation& operation, const std::string& dimension,
                         const Sample& small, const Sample& large, bool tells_all) {
  const std::string subject = std::string(operation.name) + ", with " + dimension;
  try {
    const fuzz::Usage before = usage_of(operation, small);
    const fuzz::Usage after = usage_of(operation, large);
    const double work = ratio(before.work, after.work);
    const double memory = ratio(before.memory, after.memory);
    const bool holds = work <= most_growth && memory <= most_growth;
    if (tells_all || !holds)
      std::printf("%s%s: %.1f times the work, and %.1f times the memory\n",
                  holds ? "" : "FAILED: ", subject.c_str(), work, memory);
    return holds;
  } catch (const std::exception& failure) {
    std::printf("FAILED: %s: %s\n", subject.c_str(), failure.what());
    return false;
  }
}

}  // namespace

int main(int argc, char** argv) try {
  std::size_t passed = 0;
  std::size_t all = 0;
  for (const Dimension& dimension : dimensions()) {
    if (argc > 1 && dimension.name != argv[1]) continue;
    const Sample small = dimension.make(small_size);
    const Sample large = dimension.make(10 * small_size);
    for (const Operation& operation : operations()) {
      if (argc > 2 && operation.name != argv[2]) continue;
      if (operation.needs_bitmaps && !small.has_bitmaps) continue;
      ++all;
      if (grows_in_proportion(operation, std::string(dimension.name), small, large, argc > 1))
        ++passed;
    }
  }
  std::printf("%zu of %zu grow in proportion\n", passed, all);
  return passed == all && all != 0 ? 0 : 1;
} catch (const std::exception& failure) {
  std::printf("FAILED: %s\n", failure.what());
  return 1;
}
