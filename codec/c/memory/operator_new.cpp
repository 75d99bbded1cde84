// During a call of the C API, operator new takes from that call's memory, and otherwise from
// malloc. Each block starts with where it came from, so any thread can delete it at any time.
//
// The forms that take an alignment stay the standard library's: they have their own operator
// delete, and the codec has no over-aligned type.
#include "c/memory/operator_new.hpp"

#include <cstdint>
#include <cstdlib>
#include <new>

#include "base/raise.hpp"
#include "base/scoped_memory.hpp"

namespace {

struct alignas(__STDCPP_DEFAULT_NEW_ALIGNMENT__) BlockOrigin {
  std::pmr::memory_resource* memory;  // null for malloc
  std::size_t size;                   // with this header
};

void* allocate_from_malloc(std::size_t size) {
  for (;;) {
    if (void* block = std::malloc(size)) return block;
    const std::new_handler handler = std::get_new_handler();
    if (handler == nullptr) throw std::bad_alloc();
    handler();
  }
}

void* allocate_with_origin(std::size_t size) {
  if (size > PTRDIFF_MAX - sizeof(BlockOrigin)) throw std::bad_alloc();
  const BlockOrigin origin = {fontwire::detail::scoped_memory(), sizeof(BlockOrigin) + size};
  void* block = origin.memory != nullptr ? origin.memory->allocate(origin.size)
                                         : allocate_from_malloc(origin.size);
  return new (block) BlockOrigin(origin) + 1;
}

void* allocate_or_null(std::size_t size) noexcept try {
  return allocate_with_origin(size);
} catch (const std::bad_alloc&) {
  return nullptr;
}

[[gnu::noinline]] void release_to_origin(void* block) noexcept {
  if (block == nullptr) return;
  BlockOrigin* origin = static_cast<BlockOrigin*>(block) - 1;
  if (origin->memory == nullptr) return std::free(origin);
  origin->memory->deallocate(origin, origin->size);
}

}  // namespace

void fontwire::c::require_own_operator_new(std::pmr::memory_resource& memory) {
  if (detail::new_follows_scope(memory)) return;
  detail::raise(ErrorKind::unsupported,
                "another operator new is in use; link fontwire-memory into the program itself");
}

void* operator new(std::size_t size) { return allocate_with_origin(size); }
void* operator new[](std::size_t size) { return allocate_with_origin(size); }
void* operator new(std::size_t size, const std::nothrow_t& /*tag*/) noexcept {
  return allocate_or_null(size);
}
void* operator new[](std::size_t size, const std::nothrow_t& /*tag*/) noexcept {
  return allocate_or_null(size);
}
void operator delete(void* block) noexcept { release_to_origin(block); }
void operator delete[](void* block) noexcept { release_to_origin(block); }
void operator delete(void* block, std::size_t /*size*/) noexcept { release_to_origin(block); }
void operator delete[](void* block, std::size_t /*size*/) noexcept { release_to_origin(block); }
void operator delete(void* block, const std::nothrow_t& /*tag*/) noexcept {
  release_to_origin(block);
}
void operator delete[](void* block, const std::nothrow_t& /*tag*/) noexcept {
  release_to_origin(block);
}
