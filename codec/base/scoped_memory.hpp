// The memory that the C API's host has given for the call that this thread is in.
//
// Most of the model allocates through the standard containers. The library fontwire::memory
// replaces operator new with one that asks scoped_memory(), so those follow it too. Nothing that is
// allocated during such a call may outlive its handles: a static variable must not allocate.
#pragma once

#include <memory_resource>

#include "fontwire/export.h"

namespace fontwire::detail {

/// Null for the heap.
FONTWIRE_API std::pmr::memory_resource* scoped_memory() noexcept;

class FONTWIRE_API MemoryScope {
 public:
  /// Null goes back to the heap, as a callback of the host's needs.
  explicit MemoryScope(std::pmr::memory_resource* memory) noexcept;
  MemoryScope(const MemoryScope&) = delete;
  MemoryScope& operator=(const MemoryScope&) = delete;
  ~MemoryScope();

 private:
  std::pmr::memory_resource* outer_;
};

/// Whether operator new follows a scope, both in this library and in the C++ standard library.
/// Throws std::bad_alloc.
FONTWIRE_API bool new_follows_scope(std::pmr::memory_resource& memory);

}  // namespace fontwire::detail
