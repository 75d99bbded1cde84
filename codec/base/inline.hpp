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
