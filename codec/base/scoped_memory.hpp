// The memory that a caller has given for the work that this thread is doing.
//
// Whatever a result keeps, and whatever grows with the input, is allocated here: by an arena, or by
// the containers of containers.hpp. A block remembers where it came from, so any thread may release
// it at any time. Nothing that is allocated in a scope may outlive that memory, so a static
// variable must not allocate.
#pragma once

#include <cstddef>
#include <memory_resource>

#include "fontwire/export.h"

namespace fontwire::detail {

/// Null for the heap.
FONTWIRE_API std::pmr::memory_resource* scoped_memory() noexcept;

/// No callback of a caller's may run inside a scope, or what it allocates would land there too.
class FONTWIRE_API MemoryScope {
 public:
  /// Null goes back to the heap.
  explicit MemoryScope(std::pmr::memory_resource* memory) noexcept;
  MemoryScope(const MemoryScope&) = delete;
  MemoryScope& operator=(const MemoryScope&) = delete;
  ~MemoryScope();

 private:
  std::pmr::memory_resource* outer_;
};

/// Takes a block from scoped_memory(), or throws std::bad_alloc. It must be released with the same
/// size and alignment, and that may be no more than malloc's.
FONTWIRE_API void* allocate_scoped(std::size_t size, std::size_t alignment);
FONTWIRE_API void release_scoped(void* block, std::size_t size, std::size_t alignment) noexcept;

/// `new` makes an object of a derived class in scoped_memory().
struct InScopedMemory {
  static void* operator new(std::size_t size) {
    return allocate_scoped(size, alignof(std::max_align_t));
  }
  static void operator delete(void* block, std::size_t size) noexcept {
    release_scoped(block, size, alignof(std::max_align_t));
  }
};

}  // namespace fontwire::detail
