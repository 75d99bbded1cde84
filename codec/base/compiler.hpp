// What we ask of the compiler and of its sanitizer.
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

/// A small build leaves out the code that is specialised for each type, and goes by the tables.
#ifdef FONTWIRE_SMALL
inline constexpr bool is_small_build = true;
#else
inline constexpr bool is_small_build = false;
#endif

/// These tell AddressSanitizer which bytes of an arena hold no value. Without it they do nothing.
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

// Forced inlining, for the few functions that the specialised decoder and encoder are made of.
// Their translation units are so large that the compiler otherwise stops inlining even the
// smallest. Under a sanitizer, it would only multiply the time to compile.
#if defined(__OPTIMIZE__) && !FONTWIRE_ASAN && !defined(FONTWIRE_SMALL)
#define FONTWIRE_INLINE __attribute__((always_inline))
#else
#define FONTWIRE_INLINE
#endif

// [[unlikely]] means one time in ten to GCC, so after a few dozen tests in a row it takes the main
// path for cold, and scatters it.
#define FONTWIRE_RARELY(...) (__builtin_expect_with_probability((__VA_ARGS__), 1, 0.001) != 0)
