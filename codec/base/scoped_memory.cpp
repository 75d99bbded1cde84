#include "base/scoped_memory.hpp"

#include <algorithm>
#include <cstdint>
#include <new>
#include <utility>

#include "base/system.hpp"

namespace fontwire::detail {
namespace {

FONTWIRE_PER_THREAD std::pmr::memory_resource* current_memory = nullptr;

/// It stands before each block, and is padded to the block's alignment.
struct Origin {
  std::pmr::memory_resource* memory;
};

}  // namespace

std::pmr::memory_resource* scoped_memory() noexcept { return current_memory; }

MemoryScope::MemoryScope(std::pmr::memory_resource* memory) noexcept
    : outer_(std::exchange(current_memory, memory)) {}

MemoryScope::~MemoryScope() { current_memory = outer_; }

void* allocate_scoped(std::size_t size, std::size_t alignment) {
  const std::size_t header = std::max(alignment, sizeof(Origin));
  if (size > PTRDIFF_MAX - header) throw std::bad_alloc();
  std::pmr::memory_resource* memory = current_memory;
  void* start =
      memory == nullptr ? ::operator new(header + size) : memory->allocate(header + size, header);
  return reinterpret_cast<std::byte*>(new (start) Origin{memory}) + header;
}

void release_scoped(void* block, std::size_t size, std::size_t alignment) noexcept {
  if (block == nullptr) return;  // A compiler may pass `delete nullptr` on to operator delete.
  const std::size_t header = std::max(alignment, sizeof(Origin));
  auto* origin = reinterpret_cast<Origin*>(static_cast<std::byte*>(block) - header);
  if (origin->memory == nullptr) return ::operator delete(origin);
  origin->memory->deallocate(origin, header + size, header);
}

}  // namespace fontwire::detail
