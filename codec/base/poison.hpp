// Tells AddressSanitizer which bytes of an arena hold no value. Without it these do nothing.
#pragma once

#include <cstddef>

#if defined(__SANITIZE_ADDRESS__)
#define FONTWIRE_ASAN 1
#elif defined(__has_feature)
#if __has_feature(address_sanitizer)
#define FONTWIRE_ASAN 1
#endif
#endif

#ifdef FONTWIRE_ASAN
#include <sanitizer/asan_interface.h>
#else
#define FONTWIRE_ASAN 0
#endif

namespace fontwire::detail {

inline void poison([[maybe_unused]] const void* at, [[maybe_unused]] std::size_t size) {
#if FONTWIRE_ASAN
  __asan_poison_memory_region(at, size);
#endif
}

inline void unpoison([[maybe_unused]] const void* at, [[maybe_unused]] std::size_t size) {
#if FONTWIRE_ASAN
  __asan_unpoison_memory_region(at, size);
#endif
}

}  // namespace fontwire::detail
