// The two kinds of fontwire_memory: the host's functions, and its buffer.
#include <atomic>
#include <boost/interprocess/mem_algo/rbtree_best_fit.hpp>
#include <boost/interprocess/sync/mutex_family.hpp>
#include <cstddef>
#include <mutex>

#include "c/boundary.hpp"
#include "c/memory/operator_new.hpp"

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
    const std::lock_guard lock(mutex_);
    void* block = call_host(allocator_.allocate, allocator_.context, size);
    if (block == nullptr) throw std::bad_alloc();
    used_ += size;
    if (used_ > peak_) peak_ = used_.load();
    return block;
  }

  void do_deallocate(void* block, std::size_t size, std::size_t /*alignment*/) override {
    const std::lock_guard lock(mutex_);
    used_ -= size;
    call_host(allocator_.release, allocator_.context, block, size);
  }

  [[nodiscard]] bool do_is_equal(const memory_resource& other) const noexcept override {
    return this == &other;
  }

  Allocator allocator_;
  std::mutex mutex_;
  std::atomic<std::size_t> used_ = 0;
  std::atomic<std::size_t> peak_ = 0;
};

using BufferHeap = boost::interprocess::rbtree_best_fit<boost::interprocess::null_mutex_family>;
static_assert(BufferHeap::Alignment >= alignof(std::max_align_t));

// The heap's own tables stand at the start of the buffer.
Allocator allocator_in(void* buffer, std::size_t size) {
  require(buffer != nullptr, "the buffer is null");
  const std::size_t least = BufferHeap::get_min_size(0);
  if (std::align(BufferHeap::Alignment, least, buffer, size) == nullptr) throw std::bad_alloc();
  return {[](void* heap, std::size_t wanted) {
            auto& own = *static_cast<BufferHeap*>(heap);
            return wanted < own.get_size() ? own.allocate(wanted) : nullptr;
          },
          [](void* heap, void* block, std::size_t /*size*/) {
            static_cast<BufferHeap*>(heap)->deallocate(block);
          },
          new (buffer) BufferHeap(size, 0)};
}

auto memory_handle(const Allocator& allocator) {
  std::unique_ptr<HostMemory, decltype(&HostMemory::destroy)> memory(HostMemory::create(allocator),
                                                                     HostMemory::destroy);
  require_own_operator_new(*memory);
  return memory;
}

}  // namespace

fontwire_status fontwire_memory_new(void* (*allocate)(void*, size_t),
                                    void (*release)(void*, void*, size_t), void* context,
                                    fontwire_memory** memory, fontwire_error* error) {
  return run_for(memory, nullptr, error, [&] {
    require(allocate != nullptr && release != nullptr, "a function of the allocator is null");
    return memory_handle({allocate, release, context});
  });
}

fontwire_status fontwire_memory_from_buffer(void* buffer, size_t size, fontwire_memory** memory,
                                            fontwire_error* error) {
  return run_for(memory, nullptr, error, [&] { return memory_handle(allocator_in(buffer, size)); });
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
