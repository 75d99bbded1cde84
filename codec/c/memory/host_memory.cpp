#include "c/memory/host_memory.hpp"

#include <atomic>
#include <cstddef>

#include "base/system.hpp"
#include "c/memory/buffer_heap.hpp"

using namespace fontwire;
using namespace fontwire::c;

namespace {

struct Allocator {
  void* (*allocate)(void* context, std::size_t size);
  void (*release)(void* context, void* block, std::size_t size);
  void* context;
};

/// It is itself the first block of its allocator.
class HostMemory final : public fontwire_memory {
 public:
  static HostMemory* create(const Allocator& allocator) {
    void* block = allocator.allocate(allocator.context, sizeof(HostMemory));
    if (block == nullptr) throw std::bad_alloc();
    return new (block) HostMemory(allocator);
  }

  static void destroy(HostMemory* memory) noexcept {
    const Allocator allocator = memory->allocator_;
    memory->~HostMemory();
    allocator.release(allocator.context, memory, sizeof(HostMemory));
  }

  // These take no lock, so the host's functions may call them.
  [[nodiscard]] std::size_t used() const { return used_; }
  [[nodiscard]] std::size_t peak() const { return peak_; }

 private:
  explicit HostMemory(const Allocator& allocator) : allocator_(allocator) {}

  void* do_allocate(std::size_t size, std::size_t /*alignment*/) override {
    const detail::Lock lock(mutex_);
    void* block = call_host(allocator_.allocate, allocator_.context, size);
    if (block == nullptr) throw std::bad_alloc();
    used_ = used_ + size;
    if (used_ > peak_) peak_ = used_.load();
    return block;
  }

  void do_deallocate(void* block, std::size_t size, std::size_t /*alignment*/) override {
    const detail::Lock lock(mutex_);
    used_ = used_ - size;
    call_host(allocator_.release, allocator_.context, block, size);
  }

  [[nodiscard]] bool do_is_equal(const memory_resource& other) const noexcept override {
    return this == &other;
  }

  Allocator allocator_;
  detail::Mutex mutex_;
  std::atomic<std::size_t> used_ = 0;
  std::atomic<std::size_t> peak_ = 0;
};

fontwire_status make_memory(fontwire_memory** memory, fontwire_error* error, auto allocator) {
  return run(nullptr, error, [&] {
    given(memory, "the output pointer") = nullptr;
    *memory = HostMemory::create(allocator());
  });
}

}  // namespace

fontwire_status c::memory_from_functions(void* (*allocate)(void*, std::size_t),
                                         void (*release)(void*, void*, std::size_t), void* context,
                                         fontwire_memory** memory, fontwire_error* error) noexcept {
  return make_memory(memory, error, [&] {
    require(allocate != nullptr && release != nullptr, "a function of the allocator is null");
    return Allocator{allocate, release, context};
  });
}

fontwire_status c::memory_from_buffer(void* buffer, std::size_t size, fontwire_memory** memory,
                                      fontwire_error* error) noexcept {
  return make_memory(memory, error, [&] {
    require(buffer != nullptr, "the buffer is null");
    BufferHeap* heap = BufferHeap::create(buffer, size);
    if (heap == nullptr) throw std::bad_alloc();
    return Allocator{[](void* own, std::size_t wanted) {
                       return static_cast<BufferHeap*>(own)->allocate(wanted);
                     },
                     [](void* own, void* block, std::size_t /*size*/) {
                       static_cast<BufferHeap*>(own)->release(block);
                     },
                     heap};
  });
}

size_t fontwire_memory_used(const fontwire_memory* memory) {
  return memory == nullptr ? 0 : static_cast<const HostMemory*>(memory)->used();
}

size_t fontwire_memory_peak(const fontwire_memory* memory) {
  return memory == nullptr ? 0 : static_cast<const HostMemory*>(memory)->peak();
}

void fontwire_memory_free(fontwire_memory* memory) {
  if (memory != nullptr) HostMemory::destroy(static_cast<HostMemory*>(memory));
}
