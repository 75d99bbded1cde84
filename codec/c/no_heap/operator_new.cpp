// During a call of the C API, operator new takes from that call's memory, and otherwise from
// malloc. Each block starts with where it came from, so any thread can delete it at any time.
//
// These are not weak, because those of Clang's sanitizers would then win. The other forms call the
// two plain ones, so a block is never given to another allocator's operator delete.
//
// The forms that take an alignment stay the standard library's: they have their own operator
// delete, and the codec has no over-aligned type.
#include "c/no_heap/operator_new.hpp"

#include <cstdint>
#include <cstdlib>
#include <new>
#include <stdexcept>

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
  const BlockOrigin origin = {fontwire::c::memory_of_call(), sizeof(BlockOrigin) + size};
  void* block = origin.memory != nullptr ? origin.memory->allocate(origin.size)
                                         : allocate_from_malloc(origin.size);
  return new (block) BlockOrigin(origin) + 1;
}

void* allocate_or_null(std::size_t size) noexcept try {
  return ::operator new(size);
} catch (const std::bad_alloc&) {
  return nullptr;
}

void release_to_origin(void* block) noexcept {
  if (block == nullptr) return;
  BlockOrigin* origin = static_cast<BlockOrigin*>(block) - 1;
  if (origin->memory == nullptr) return std::free(origin);
  origin->memory->deallocate(origin, origin->size);
}

}  // namespace

// This library and the C++ runtime may each have another operator new. So neither frees here what
// the other has allocated.
bool fontwire::c::new_follows_calls(fontwire_memory* memory) {
  const CallScope scope(memory);
  const std::size_t at_first = fontwire_memory_used(memory);
  void* volatile block = ::operator new(1);  // volatile, or the pair could be left out
  const bool ours_follows = fontwire_memory_used(memory) != at_first;
  ::operator delete(block);
  const std::runtime_error made_by_the_runtime("its text is allocated");
  return ours_follows && fontwire_memory_used(memory) != at_first;
}

void* operator new(std::size_t size) { return allocate_with_origin(size); }
void operator delete(void* block) noexcept { release_to_origin(block); }

void* operator new[](std::size_t size) { return ::operator new(size); }
void* operator new(std::size_t size, const std::nothrow_t& /*tag*/) noexcept {
  return allocate_or_null(size);
}
void* operator new[](std::size_t size, const std::nothrow_t& /*tag*/) noexcept {
  return allocate_or_null(size);
}
void operator delete[](void* block) noexcept { ::operator delete(block); }
void operator delete(void* block, std::size_t /*size*/) noexcept { ::operator delete(block); }
void operator delete[](void* block, std::size_t /*size*/) noexcept { ::operator delete(block); }
void operator delete(void* block, const std::nothrow_t& /*tag*/) noexcept {
  ::operator delete(block);
}
void operator delete[](void* block, const std::nothrow_t& /*tag*/) noexcept {
  ::operator delete(block);
}
