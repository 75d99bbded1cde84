// A host's allocator that refuses one allocation.
#pragma once

#include <cstdlib>

#include "support/c_job.hpp"

namespace support {

using CMemory = CHandle<fontwire_memory, fontwire_memory_free>;

struct FailingAllocator {
  long allocations = 0;
  long failing = -1;
  std::size_t held = 0;

  fontwire_status make(CMemory& memory) {
    const auto allocate = [](void* context, std::size_t size) -> void* {
      auto& self = *static_cast<FailingAllocator*>(context);
      if (self.allocations++ == self.failing) return nullptr;
      self.held += size;
      return std::malloc(size);
    };
    const auto release = [](void* context, void* block, std::size_t size) {
      static_cast<FailingAllocator*>(context)->held -= size;
      std::free(block);
    };
    return fontwire_memory_new(allocate, release, this, memory.output(), nullptr);
  }
};

}  // namespace support
