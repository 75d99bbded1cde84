// A bump allocator for one tree. It keeps its blocks when it is rewound.
//
// The limit counts the bytes handed out, not the blocks behind them, so whether an input passes it
// does not depend on how the input was cut or on what the arena held before.
#pragma once

#include <cstddef>
#include <cstdint>

#include "base/compiler.hpp"
#include "tree/memory.hpp"

namespace fontwire::detail {

class Arena {
  struct Block;

 public:
  struct Mark {
    Block* block;
    std::byte* cursor;
    std::size_t used_before;
  };

  explicit Arena(Memory memory) : memory_(memory) {}
  Arena(const Arena&) = delete;
  Arena& operator=(const Arena&) = delete;
  ~Arena();

  static constexpr std::size_t rounded(std::size_t size) { return (size + 7) & ~std::size_t{7}; }

  /// Uninitialised and aligned to 8. Null past the limit, or once exhausted().
  [[nodiscard]] FONTWIRE_INLINE std::byte* allocate(std::size_t size) noexcept {
    size = rounded(size);
    if (size > static_cast<std::size_t>(end_ - cursor_) && !grow(size)) [[unlikely]] {
      return nullptr;
    }
    unpoison(cursor_, size);
    return std::exchange(cursor_, cursor_ + size);
  }

  /// Passes on what was allocated, or throws std::bad_alloc.
  [[nodiscard]] FONTWIRE_INLINE std::byte* require(std::byte* block) {
    if (block == nullptr) [[unlikely]] {
      throw_for_memory();
    }
    return block;
  }

  /// Fills `size` + 1 allocated bytes with a copy that ends in a zero byte, as asn1c's strings do,
  /// and is zero up to a multiple of 8.
  FONTWIRE_INLINE static void place_string(std::byte* copy, const std::uint8_t* bytes,
                                           std::size_t size) noexcept {
    std::memset(copy + rounded(size + 1) - 8, 0, 8);
    copy_bytes(copy, bytes, size);
  }

  [[nodiscard]] FONTWIRE_INLINE std::byte* copy_string(const std::uint8_t* bytes,
                                                       std::size_t size) noexcept {
    std::byte* copy = allocate(size + 1);
    if (copy != nullptr) place_string(copy, bytes, size);
    return copy;
  }

  /// The arena's free space, held in a local variable so that the compiler can keep it in
  /// registers. Until it ends, the arena is used through it or inside lend() only.
  class Lease;

  [[nodiscard]] Mark mark() const noexcept { return {block_, cursor_, used_before_}; }
  void rewind(const Mark& mark) noexcept {
    if (mark.block != block_) return rewind_blocks(mark);
    poison(mark.cursor, static_cast<std::size_t>(cursor_ - mark.cursor));
    cursor_ = mark.cursor;
  }
  /// Rewinds to the start of the first block.
  void reset() noexcept;

  void set_limit(std::size_t limit) noexcept {
    limit_ = limit;
    end_ = cursor_ + std::min(static_cast<std::size_t>(block_end_ - cursor_), remaining());
  }
  /// Sizes the next block for about this many bytes in all.
  void expect(std::size_t size) noexcept { expected_ = size; }
  [[nodiscard]] std::size_t used() const noexcept {
    return used_before_ + static_cast<std::size_t>(cursor_ - block_begin_);
  }
  /// The bytes that can be allocated without a new block.
  [[nodiscard]] std::size_t room() const noexcept {
    return static_cast<std::size_t>(end_ - cursor_);
  }
  [[nodiscard]] std::size_t remaining() const noexcept { return limit_ - std::min(limit_, used()); }

  /// Whether an allocation has failed for want of memory since the last call of recover().
  [[nodiscard]] bool exhausted() const noexcept { return exhausted_; }
  void recover() noexcept { exhausted_ = false; }
  [[nodiscard]] Memory memory() const noexcept { return memory_; }

  /// Whether the tree is known to be one that can be encoded, as a decoded one is until its first
  /// edit. That spares a walk to whatever must not compute with a value such as 1/0.
  [[nodiscard]] bool known_valid() const noexcept { return known_valid_; }
  void note_valid() noexcept { known_valid_ = true; }
  void note_edit() noexcept { known_valid_ = false; }

 private:
  [[noreturn]] void throw_for_memory();
  bool grow(std::size_t size) noexcept;
  Block* new_block(std::size_t size) noexcept;
  void free_block(Block* block) noexcept;
  void rewind_blocks(const Mark& mark) noexcept;
  void enter(const Mark& mark) noexcept;

  std::byte* cursor_ = nullptr;
  std::byte* end_ = nullptr;  // of the block, or where the limit falls if that is sooner
  std::byte* block_begin_ = nullptr;
  std::byte* block_end_ = nullptr;
  Block* block_ = nullptr;
  Block* first_ = nullptr;
  std::size_t used_before_ = 0;  // in earlier blocks
  std::size_t limit_ = SIZE_MAX;
  std::size_t expected_ = 0;
  bool exhausted_ = false;
  bool known_valid_ = false;
  Memory memory_;
};

class Arena::Lease {
 public:
  FONTWIRE_INLINE explicit Lease(Arena& arena) noexcept
      : arena_(arena), cursor_(arena.cursor_), end_(arena.end_) {}
  Lease(const Lease&) = delete;
  Lease& operator=(const Lease&) = delete;
  FONTWIRE_INLINE ~Lease() { arena_.cursor_ = cursor_; }

  /// Runs `work`, which may use the arena itself.
  template <class Work>
  FONTWIRE_INLINE auto lend(Work work) noexcept {
    arena_.cursor_ = cursor_;
    const auto result = work();
    cursor_ = arena_.cursor_;
    end_ = arena_.end_;
    return result;
  }

  /// As the arena's, but `size` is not 0.
  [[nodiscard]] FONTWIRE_INLINE std::byte* allocate(std::size_t size) noexcept {
    size = rounded(size);
    if (FONTWIRE_RARELY(size > static_cast<std::size_t>(end_ - cursor_)) &&
        !lend([&]() FONTWIRE_INLINE { return arena_.grow(size); })) {
      return nullptr;
    }
    unpoison(cursor_, size);
    if (cursor_ == nullptr) __builtin_unreachable();  // spares the caller its test
    return std::exchange(cursor_, cursor_ + size);
  }

 private:
  Arena& arena_;
  std::byte* cursor_;
  std::byte* end_;
};

}  // namespace fontwire::detail
