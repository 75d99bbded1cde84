// The library fontwire::memory makes a memory as the codec does, and then checks that its operator
// new is the one in use.
#include "c/memory/host_memory.hpp"
#include "c/no_heap/operator_new.hpp"

using namespace fontwire::c;

namespace {

// This makes no Error, whose strings one operator new could allocate and another free.
fontwire_status refuse(fontwire_status status, const char* message, fontwire_memory** memory,
                       fontwire_error* error) {
  fontwire_memory_free(std::exchange(*memory, nullptr));
  if (error == nullptr) return status;
  *error = {status, 0, {}, {}, FONTWIRE_CODE_OTHER};
  std::string_view(message).copy(error->message, sizeof error->message - 1);
  return status;
}

fontwire_status guard(fontwire_status made, fontwire_memory** memory, fontwire_error* error) try {
  if (made != FONTWIRE_OK || new_follows_calls(*memory)) return made;
  return refuse(FONTWIRE_UNSUPPORTED,
                "another operator new is in use; link fontwire-codec in place of fontwire-memory",
                memory, error);
} catch (const std::bad_alloc&) {
  return refuse(FONTWIRE_OUT_OF_MEMORY, "out of memory", memory, error);
}

}  // namespace

fontwire_status fontwire_memory_new(void* (*allocate)(void*, size_t),
                                    void (*release)(void*, void*, size_t), void* context,
                                    fontwire_memory** memory, fontwire_error* error) {
  return guard(memory_from_functions(allocate, release, context, memory, error), memory, error);
}

fontwire_status fontwire_memory_from_buffer(void* buffer, size_t size, fontwire_memory** memory,
                                            fontwire_error* error) {
  return guard(memory_from_buffer(buffer, size, memory, error), memory, error);
}
