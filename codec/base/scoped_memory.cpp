#include "base/scoped_memory.hpp"

#include <stdexcept>
#include <utility>

namespace fontwire::detail {
namespace {

thread_local std::pmr::memory_resource* current_memory = nullptr;

class CountingMemory final : public std::pmr::memory_resource {
 public:
  explicit CountingMemory(std::pmr::memory_resource& inner) : inner_(inner) {}
  [[nodiscard]] int allocations() const { return allocations_; }

 private:
  void* do_allocate(std::size_t size, std::size_t alignment) override {
    ++allocations_;
    return inner_.allocate(size, alignment);
  }
  void do_deallocate(void* block, std::size_t size, std::size_t alignment) override {
    inner_.deallocate(block, size, alignment);
  }
  [[nodiscard]] bool do_is_equal(const memory_resource& other) const noexcept override {
    return this == &other;
  }

  std::pmr::memory_resource& inner_;
  int allocations_ = 0;
};

}  // namespace

std::pmr::memory_resource* scoped_memory() noexcept { return current_memory; }

MemoryScope::MemoryScope(std::pmr::memory_resource* memory) noexcept
    : outer_(std::exchange(current_memory, memory)) {}

MemoryScope::~MemoryScope() { current_memory = outer_; }

bool new_follows_scope(std::pmr::memory_resource& memory) {
  CountingMemory counted(memory);
  const MemoryScope scope(&counted);
  void* volatile block = ::operator new(1);  // volatile, or the pair could be left out
  ::operator delete(block);
  const std::runtime_error made_by_the_standard_library("its text is allocated");
  return counted.allocations() == 2;
}

}  // namespace fontwire::detail
