// Forced inlining, for the few functions that the specialised decoder and encoder are made of.
// Their translation units are so large that the compiler otherwise stops inlining even the
// smallest.
#pragma once

#include "base/poison.hpp"

// Under a sanitizer it would only multiply the time to compile.
#if defined(__OPTIMIZE__) && !FONTWIRE_ASAN
#define FONTWIRE_INLINE __attribute__((always_inline))
#else
#define FONTWIRE_INLINE
#endif

// [[unlikely]] means one time in ten to GCC, so after a few dozen tests in a row it takes the main
// path for cold, and scatters it.
#define FONTWIRE_RARELY(...) (__builtin_expect_with_probability((__VA_ARGS__), 1, 0.001) != 0)
