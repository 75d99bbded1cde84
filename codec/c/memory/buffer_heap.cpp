#include "c/memory/buffer_heap.hpp"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <memory>

namespace fontwire::c {
namespace {

constexpr std::size_t unit = alignof(std::max_align_t);

constexpr std::size_t in_whole_units(std::size_t size) { return (size + unit - 1) / unit * unit; }

std::size_t list_for(std::size_t size) {
  return static_cast<std::size_t>(std::bit_width(size) - 1);
}

}  // namespace

/// Sizes include this header. The last block is only a header, and is never free.
struct alignas(unit) BufferHeap::Block {
  std::size_t size_before;  // 0 in the first block
  std::size_t size : std::numeric_limits<std::size_t>::digits - 1;
  std::size_t is_free : 1;

  std::byte* start() { return reinterpret_cast<std::byte*>(this); }
  Block* after() { return reinterpret_cast<Block*>(start() + size); }
  Block* before() { return reinterpret_cast<Block*>(start() - size_before); }

  void resize(std::size_t bytes) {
    size = bytes & PTRDIFF_MAX;
    after()->size_before = bytes;
  }
};

struct BufferHeap::FreeBlock : Block {
  FreeBlock* next;
  FreeBlock** link;  // the pointer that points to this block
};

BufferHeap* BufferHeap::create(void* buffer, std::size_t size) noexcept {
  constexpr std::size_t own = in_whole_units(sizeof(BufferHeap));
  if (std::align(unit, own + sizeof(FreeBlock) + sizeof(Block), buffer, size) == nullptr)
    return nullptr;
  const std::size_t room =
      std::min<std::size_t>(size, PTRDIFF_MAX) / unit * unit - own - sizeof(Block);
  auto* heap = new (buffer) BufferHeap;
  auto* all = new (static_cast<std::byte*>(buffer) + own) Block{};
  new (all->start() + room) Block{};
  all->resize(room);
  heap->add_free(all);
  return heap;
}

void BufferHeap::add_free(Block* block) noexcept {
  auto* added = static_cast<FreeBlock*>(block);
  added->is_free = 1;
  added->link = &lists_[list_for(added->size)];
  added->next = *added->link;
  if (added->next != nullptr) added->next->link = &added->next;
  *added->link = added;
}

void BufferHeap::remove_free(Block* block) noexcept {
  auto* removed = static_cast<FreeBlock*>(block);
  removed->is_free = 0;
  *removed->link = removed->next;
  if (removed->next != nullptr) removed->next->link = removed->link;
}

// Any block of a higher list fits. So the size's own list, which may be long and have none that
// fits, is searched to its end only when there is no other.
BufferHeap::Block* BufferHeap::find_free(std::size_t size) const noexcept {
  const std::size_t own = list_for(size);
  FreeBlock* larger = nullptr;
  for (std::size_t list = own + 1; larger == nullptr && list < lists_.size(); ++list)
    larger = lists_[list];
  std::size_t tries = larger == nullptr ? SIZE_MAX : 16;
  for (FreeBlock* block = lists_[own]; block != nullptr && tries-- != 0; block = block->next) {
    if (block->size >= size) return block;
  }
  return larger;
}

void* BufferHeap::allocate(std::size_t size) noexcept {
  if (size > PTRDIFF_MAX - sizeof(FreeBlock)) return nullptr;
  size = std::max(sizeof(Block) + in_whole_units(size), sizeof(FreeBlock));
  Block* block = find_free(size);
  if (block == nullptr) return nullptr;
  remove_free(block);
  if (const std::size_t spare = block->size - size; spare >= sizeof(FreeBlock)) {
    auto* rest = new (block->start() + size) Block{};
    block->resize(size);
    rest->resize(spare);
    add_free(rest);
  }
  return block + 1;
}

void BufferHeap::release(void* block) noexcept {
  Block* joined = static_cast<Block*>(block) - 1;
  if (Block* after = joined->after(); after->is_free != 0) {
    remove_free(after);
    joined->resize(joined->size + after->size);
  }
  if (Block* before = joined->before(); before->is_free != 0) {
    remove_free(before);
    before->resize(before->size + joined->size);
    joined = before;
  }
  add_free(joined);
}

}  // namespace fontwire::c
