#include "tree/arena.hpp"

namespace fontwire::detail {
namespace {

// Room after the last structure for its _asn_ctx members, so that C code can copy it by value.
constexpr std::size_t slack = 128;
constexpr std::size_t smallest_block = 1024;
constexpr std::size_t largest_block = std::size_t{32} << 20;

}  // namespace

struct alignas(8) Arena::Block {
  Block* next;
  std::size_t size;  // with this header and the slack

  std::byte* begin() { return reinterpret_cast<std::byte*>(this + 1); }
  [[nodiscard]] std::size_t capacity() const { return size - sizeof(Block) - slack; }
};

Arena::~Arena() {
  while (first_ != nullptr) free_block(std::exchange(first_, first_->next));
}

void Arena::throw_for_memory() {
  recover();
  throw std::bad_alloc();
}

void Arena::free_block(Block* block) noexcept {
  unpoison(block, block->size);
  memory_.release(block, block->size);
}

void Arena::enter(const Mark& mark) noexcept {
  block_ = mark.block;
  cursor_ = mark.cursor;
  used_before_ = mark.used_before;
  block_begin_ = block_ == nullptr ? nullptr : block_->begin();
  block_end_ = block_ == nullptr ? nullptr : block_begin_ + block_->capacity();
  set_limit(limit_);
}

void Arena::rewind_blocks(const Mark& mark) noexcept {
  if constexpr (FONTWIRE_ASAN != 0) {
    Block* block = mark.block == nullptr ? first_ : mark.block;
    for (; block != nullptr && block != block_->next; block = block->next) {
      std::byte* from = block == mark.block ? mark.cursor : block->begin();
      poison(from, static_cast<std::size_t>(block->begin() + block->capacity() - from));
    }
  }
  enter(mark);
}

void Arena::reset() noexcept {
  recover();
  note_edit();
  if (block_ != nullptr) rewind({first_, first_->begin(), 0});
}

Arena::Block* Arena::new_block(std::size_t size) noexcept {
  // A caller's resource may be a fixed buffer, of which little should be left unused.
  const bool heap = memory_.resource() == nullptr;
  const std::size_t ahead =
      heap ? std::max(used(), expected_ - std::min(expected_, used())) : used() / 8;
  const std::size_t wanted =
      std::max({size, smallest_block, std::min({ahead, remaining(), largest_block})});
  const std::size_t total = memory_.good_size(rounded(wanted) + sizeof(Block) + slack);
  void* raw = memory_.allocate(total);
  if (raw == nullptr) return nullptr;
  auto* block = new (raw) Block{nullptr, total};
  poison(block->begin(), total - sizeof(Block));
  return block;
}

bool Arena::grow(std::size_t size) noexcept {
  if (size > remaining() || exhausted_) return false;
  Block*& link = block_ == nullptr ? first_ : block_->next;
  if (link == nullptr || link->capacity() < size) {
    Block* fresh = new_block(size);
    exhausted_ = fresh == nullptr;
    if (exhausted_) return false;
    // A kept block that is too small is replaced, so that the chain cannot grow without bound.
    if (link != nullptr) {
      fresh->next = link->next;
      free_block(link);
    }
    link = fresh;
  }
  enter({link, link->begin(), used()});
  return true;
}

}  // namespace fontwire::detail
