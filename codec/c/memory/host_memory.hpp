// The two kinds of fontwire_memory: the host's functions, and its buffer.
#pragma once

#include "c/boundary.hpp"

namespace fontwire::c {

// These do the work of fontwire_memory_new() and fontwire_memory_from_buffer(), which both the
// codec and fontwire::memory define.
FONTWIRE_API fontwire_status memory_from_functions(void* (*allocate)(void*, std::size_t),
                                                   void (*release)(void*, void*, std::size_t),
                                                   void* context, fontwire_memory** memory,
                                                   fontwire_error* error) noexcept;
FONTWIRE_API fontwire_status memory_from_buffer(void* buffer, std::size_t size,
                                                fontwire_memory** memory,
                                                fontwire_error* error) noexcept;

}  // namespace fontwire::c
