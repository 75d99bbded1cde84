// The linker's --wrap sends the compiler's comparison hooks here on their way to libFuzzer. A
// build without those hooks, as for AFL++, counts no work.
#include "meter.hpp"

#include <algorithm>
#include <cstddef>

namespace {

// Of this thread alone, because libFuzzer has one that watches the process.
thread_local std::uint64_t comparisons = 0;
thread_local std::int64_t held = 0;
thread_local std::int64_t most_held = 0;

}  // namespace

// NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl*,readability-identifier-naming): not our names.
extern "C" {

// libFuzzer keeps only the latest few operands, and a third of a run would go into noting them all.
#define FONTWIRE_COUNT(hook, Operand)                                       \
  [[gnu::weak]] void __real___sanitizer_cov_trace_##hook(Operand, Operand); \
  void __wrap___sanitizer_cov_trace_##hook(Operand a, Operand b) {          \
    if (++comparisons % 8 == 0) __real___sanitizer_cov_trace_##hook(a, b);  \
  }
FONTWIRE_COUNT(cmp1, std::uint8_t)
FONTWIRE_COUNT(cmp4, std::uint32_t)
FONTWIRE_COUNT(cmp8, std::uint64_t)
FONTWIRE_COUNT(const_cmp1, std::uint8_t)
FONTWIRE_COUNT(const_cmp4, std::uint32_t)
FONTWIRE_COUNT(const_cmp8, std::uint64_t)

[[gnu::weak]] std::size_t __sanitizer_get_allocated_size(const volatile void* block);
[[gnu::weak]] int __sanitizer_get_ownership(const volatile void* block);

void __sanitizer_malloc_hook(const volatile void* /*block*/, std::size_t size) {
  held += static_cast<std::int64_t>(size);
  most_held = std::max(most_held, held);
}

void __sanitizer_free_hook(const volatile void* block) {
  if (__sanitizer_get_ownership(block) != 0)  // The sanitizer itself reports any other.
    held -= static_cast<std::int64_t>(__sanitizer_get_allocated_size(block));
}
}
// NOLINTEND(bugprone-reserved-identifier,cert-dcl*,readability-identifier-naming)

void fuzz::start_meter() {
  comparisons = 0;
  held = most_held = 0;
}

fuzz::Usage fuzz::read_meter() { return {comparisons, static_cast<std::uint64_t>(most_held)}; }
