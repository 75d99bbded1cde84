// Stand-ins for the parts of the C library that would add most to the module.
#include <cstdint>
#include <ctime>

#include "imports.hpp"

extern "C" {

// The C library's cos() and sin() have a table of 3 KB.
double cos(double radians) { return host_cos(radians); }
double sin(double radians) { return host_sin(radians); }

// The codec reads the clock only to seed its hash tables, and a browser's clock is too coarse.
int clock_gettime(clockid_t /*clock*/, timespec* time) {
  *time = {static_cast<std::int32_t>(host_random() * 1e9),
           static_cast<std::int32_t>(host_random() * 1e9)};
  return 0;
}

// The C++ runtime would print why it aborts, with all of printf.
[[noreturn]] void abort_message(const char* /*format*/, ...) { __builtin_trap(); }

// The linker puts this in place of std::__throw_system_error(), which needs printf too. Only a
// clock that fails would call it.
[[noreturn]] void no_system_error(int /*code*/, const char* /*what*/) __asm__(
    "__wrap__ZNSt3__220__throw_system_errorEiPKc");
void no_system_error(int /*code*/, const char* /*what*/) { __builtin_trap(); }
}
