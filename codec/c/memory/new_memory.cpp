// These two are alone in their file, so that the linker passes it over when fontwire::memory has
// already defined them.
#include "c/memory/host_memory.hpp"

fontwire_status fontwire_memory_new(void* (*allocate)(void*, size_t),
                                    void (*release)(void*, void*, size_t), void* context,
                                    fontwire_memory** memory, fontwire_error* error) {
  return fontwire::c::memory_from_functions(allocate, release, context, memory, error);
}

fontwire_status fontwire_memory_from_buffer(void* buffer, size_t size, fontwire_memory** memory,
                                            fontwire_error* error) {
  return fontwire::c::memory_from_buffer(buffer, size, memory, error);
}
