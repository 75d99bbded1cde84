// How much of a long test to run. The ordinary build runs all of it.
#pragma once

#include <cstdint>

#include "base/compiler.hpp"

namespace support {

#if FONTWIRE_ASAN || !defined(BOOST_TEST_DYN_LINK)  // The second marks a cross build.
constexpr bool slow_build = true;
#else
constexpr bool slow_build = false;
#endif

/// Under a sanitizer or an emulator, a quarter of `count`.
constexpr std::uint64_t share_of(std::uint64_t count) { return slow_build ? count / 4 : count; }

}  // namespace support
