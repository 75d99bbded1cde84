// Raw memory and a growable array that report failure instead of throwing.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstring>
#include <limits>
#include <memory_resource>
#include <new>
#include <type_traits>
#include <utility>

#include "base/compiler.hpp"
#include "base/scoped_memory.hpp"
#include "fontwire/export.h"

namespace fontwire::detail {

/// memcpy without the call for the few bytes that most strings and lists have.
FONTWIRE_INLINE inline void copy_bytes(void* target, const void* source, std::size_t size) {
  auto* to = static_cast<std::byte*>(target);
  const auto* from = static_cast<const std::byte*>(source);
  const auto both_ends = [&](std::size_t piece) FONTWIRE_INLINE {
    std::memcpy(to, from, piece);
    std::memcpy(to + size - piece, from + size - piece, piece);
  };
  if (size > 64) {
    std::memcpy(to, from, size);
  } else if (size > 32) {
    both_ends(32);
  } else if (size > 16) {
    both_ends(16);
  } else if (size >= 8) {
    both_ends(8);
  } else if (size >= 4) {
    both_ends(4);
  } else if (size != 0) {
    both_ends(1);
    to[size / 2] = from[size / 2];
  }
}

/// In pieces, or the compiler picks a string instruction that takes long to start.
template <std::size_t Size>
FONTWIRE_INLINE inline void zero(std::byte* out) {
  std::memset(out, 0, Size < 64 ? Size : 64);
  if constexpr (Size > 64) zero<Size - 64>(out + 64);
}

/// The caller's resource; without one, scoped_memory(); without that, the heap.
class FONTWIRE_API Memory {
 public:
  explicit Memory(std::pmr::memory_resource* resource)
      : resource_(resource != nullptr ? resource : scoped_memory()) {}

  /// What allocate() may as well be asked for in place of `size`.
  [[nodiscard]] std::size_t good_size(std::size_t size) const noexcept;
  /// Null on failure.
  [[nodiscard]] void* allocate(std::size_t size) const noexcept;
  void release(void* block, std::size_t size) const noexcept;
  [[nodiscard]] std::pmr::memory_resource* resource() const noexcept { return resource_; }

  /// Throws std::bad_alloc.
  template <class T, class... Arguments>
  T* create(Arguments&&... arguments) const {
    void* block = allocate(sizeof(T));
    if (block == nullptr) throw std::bad_alloc();
    try {
      return new (block) T(std::forward<Arguments>(arguments)...);
    } catch (...) {
      release(block, sizeof(T));
      throw;
    }
  }

  /// Ends an object from create(). It must have a memory() that says where it came from.
  template <class T>
  static void destroy(T* object) noexcept {
    if (object == nullptr) return;
    const Memory memory = object->memory();
    object->~T();
    memory.release(object, sizeof(T));
  }

 private:
  std::pmr::memory_resource* resource_;
};

/// The first `Local` elements need no allocation.
template <class T, std::size_t Local>
requires std::is_trivially_copyable_v<T>
class Stack {
 public:
  // NOLINTNEXTLINE(cppcoreguidelines-pro-type-member-init): local_ is written before it is read.
  explicit Stack(Memory memory) : memory_(memory) {}
  Stack(const Stack&) = delete;
  Stack& operator=(const Stack&) = delete;
  ~Stack() { release(); }

  [[nodiscard]] FONTWIRE_INLINE bool push(const T& value) noexcept {
    if (FONTWIRE_RARELY(size_ == capacity_ && !grow(1))) return false;
    data_[size_++] = value;
    return true;
  }

  /// Adds `count` uninitialised elements and returns the first; null on failure.
  [[nodiscard]] T* extend(std::size_t count) noexcept {
    if (count > capacity_ - size_ && !grow(count)) return nullptr;
    return data_ + std::exchange(size_, size_ + count);
  }

  [[nodiscard]] bool append(const T* values, std::size_t count) noexcept {
    T* target = extend(count);
    if (target != nullptr && count != 0) std::memcpy(target, values, count * element_size);
    return target != nullptr;
  }

  void truncate(std::size_t size) noexcept { size_ = size; }
  void pop() noexcept { --size_; }
  [[nodiscard]] std::size_t size() const noexcept { return size_; }
  [[nodiscard]] bool empty() const noexcept { return size_ == 0; }
  [[nodiscard]] T* data() const noexcept { return data_; }
  [[nodiscard]] T& back() const noexcept { return data_[size_ - 1]; }
  T& operator[](std::size_t index) const noexcept { return data_[index]; }

 private:
  static constexpr std::size_t element_size = sizeof(T);  // NOLINT(bugprone-sizeof-expression)

  [[gnu::noinline]] bool grow(std::size_t extra) noexcept {
    constexpr std::size_t most = std::numeric_limits<std::size_t>::max() / element_size / 4;
    if (extra > most || capacity_ > most) return false;
    const std::size_t bytes =
        memory_.good_size(std::max(size_ + extra, capacity_ * 2) * element_size);
    void* block = memory_.allocate(bytes);
    if (block == nullptr) return false;
    std::memcpy(block, data_, size_ * element_size);
    release();
    data_ = static_cast<T*>(block);
    allocated_ = bytes;
    capacity_ = bytes / element_size;
    return true;
  }

  void release() noexcept {
    if (allocated_ != 0) memory_.release(data_, allocated_);
  }

  alignas(T) std::array<std::byte, Local * element_size> local_;
  T* data_ = reinterpret_cast<T*>(local_.data());
  std::size_t size_ = 0;
  std::size_t capacity_ = Local;
  std::size_t allocated_ = 0;
  Memory memory_;
};

}  // namespace fontwire::detail
