// An allocator inside one buffer, which joins the blocks that are released. It needs nothing of the
// system, so it also serves a controller that has no heap.
//
// Each block starts with its size and that of the block before it. The free blocks are in lists by
// the power of two of their size.
#pragma once

#include <array>
#include <cstddef>
#include <limits>

namespace fontwire::c {

class BufferHeap {
 public:
  /// The heap stands at the start of the buffer, and needs no destructor. Null if it does not fit.
  static BufferHeap* create(void* buffer, std::size_t size) noexcept;

  /// The block is aligned as malloc's are. Null if no free block is large enough.
  void* allocate(std::size_t size) noexcept;
  void release(void* block) noexcept;

 private:
  struct Block;
  struct FreeBlock;

  void add_free(Block* block) noexcept;
  void remove_free(Block* block) noexcept;
  [[nodiscard]] Block* find_free(std::size_t size) const noexcept;

  std::array<FreeBlock*, std::numeric_limits<std::size_t>::digits> lists_ = {};
};

}  // namespace fontwire::c
