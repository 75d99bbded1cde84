// Values that are made when they are first needed, by whichever thread that is. Once one is made,
// reading it takes no lock. If making it throws, the next reader tries again.
#pragma once

#include <atomic>
#include <cstdlib>
#include <deque>
#include <memory>
#include <mutex>
#include <utility>
#include <vector>

#include "base/scoped_memory.hpp"

namespace fontwire::detail {

/// Held while a value is made. Making one value may need another.
using LazyMutex = std::recursive_mutex;

template <class T>
class Lazy {
 public:
  Lazy() = default;
  Lazy(const Lazy&) = delete;
  Lazy& operator=(const Lazy&) = delete;
  ~Lazy() { delete value_.load(std::memory_order_relaxed); }

  template <class Make>
  const T& get(LazyMutex& mutex, const Make& make) const {
    const T* value = value_.load(std::memory_order_acquire);
    if (value == nullptr) [[unlikely]] {
      return make_once(mutex, make);
    }
    return *value;
  }

  // No other thread may use the value during these two.
  /// Null if the value has not been made.
  T* if_made() { return value_.load(std::memory_order_relaxed); }
  void reset() { delete value_.exchange(nullptr, std::memory_order_relaxed); }

 private:
  template <class Make>
  [[gnu::noinline]] const T& make_once(LazyMutex& mutex, Make make) const {
    const std::lock_guard lock(mutex);
    if (value_.load(std::memory_order_relaxed) == nullptr) {
      value_.store(new T(make()), std::memory_order_release);
    }
    return *value_.load(std::memory_order_relaxed);
  }

  mutable std::atomic<T*> value_ = nullptr;
};

/// As many lazy values as a font has glyphs, of which few may ever be made.
template <class T>
class LazyArray {
 public:
  explicit LazyArray(std::size_t size) : size_(size) {
    if (scoped_memory() != nullptr) {
      vector_.resize(size + 1);
      entries_ = vector_.data();
      return;
    }
    // The pages of a large block from calloc cost nothing until they are used.
    zeroed_.reset(static_cast<T**>(std::calloc(size + 1, sizeof(T*))));
    entries_ = zeroed_.get();
    if (entries_ == nullptr) throw std::bad_alloc();
  }

  template <class Make>
  const T& get(std::size_t index, LazyMutex& mutex, const Make& make) const {
    const T* value = entry(index).load(std::memory_order_acquire);
    if (value == nullptr) [[unlikely]] {
      return make_once(index, mutex, make);
    }
    return *value;
  }

  // No other thread may use the array during these two.
  void grow(std::size_t size) {
    if (zeroed_) vector_.assign(entries_, entries_ + size_);
    vector_.resize(size + 1);
    zeroed_.reset();
    entries_ = vector_.data();
    size_ = size;
  }
  /// Has the value made again when it is next needed. Returns the old one, which stays alive, or
  /// null.
  T* forget(std::size_t index) { return std::exchange(entries_[index], nullptr); }

 private:
  struct Free {
    void operator()(T** entries) const { std::free(static_cast<void*>(entries)); }
  };

  std::atomic_ref<T*> entry(std::size_t index) const {
    return std::atomic_ref<T*>(entries_[index]);
  }

  template <class Make>
  [[gnu::noinline]] const T& make_once(std::size_t index, LazyMutex& mutex, Make make) const {
    const std::lock_guard lock(mutex);
    if (entry(index).load(std::memory_order_relaxed) == nullptr) {
      entry(index).store(&made_.emplace_back(make()), std::memory_order_release);
    }
    return *entry(index).load(std::memory_order_relaxed);
  }

  std::size_t size_;
  T** entries_ = nullptr;  // those of one of the next two
  std::unique_ptr<T*, Free> zeroed_;
  std::vector<T*> vector_;
  mutable std::deque<T> made_;
};

}  // namespace fontwire::detail
