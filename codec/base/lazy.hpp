// Values that are made when they are first needed, by whichever thread that is. Once one is made,
// reading it takes no lock. If making it throws, the next reader tries again.
#pragma once

#include <array>
#include <atomic>
#include <deque>
#include <memory>
#include <mutex>
#include <utility>
#include <vector>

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

/// As many lazy values as a font has glyphs, of which few may ever be made. So the pointers to them
/// are in pages, which are lazy too.
template <class T>
class LazyArray {
 public:
  explicit LazyArray(std::size_t size) { grow(size); }

  template <class Make>
  const T& get(std::size_t index, LazyMutex& mutex, const Make& make) const {
    Page* page = std::atomic_ref(pages_[index / page_size]).load(std::memory_order_acquire);
    const T* value = std::atomic_ref((*page)[index % page_size]).load(std::memory_order_acquire);
    if (value == nullptr) [[unlikely]] {
      return make_once(index, mutex, make);
    }
    return *value;
  }

  // No other thread may use the array during these two.
  void grow(std::size_t size) { pages_.resize(size / page_size + 1, &blank_page); }
  /// Has the value made again when it is next needed. Returns the old one, which stays alive, or
  /// null.
  T* forget(std::size_t index) {
    T*& entry = (*pages_[index / page_size])[index % page_size];
    return entry == nullptr ? nullptr : std::exchange(entry, nullptr);
  }

 private:
  static constexpr std::size_t page_size = 64;
  using Page = std::array<T*, page_size>;

  template <class Make>
  [[gnu::noinline]] const T& make_once(std::size_t index, LazyMutex& mutex, Make make) const {
    const std::lock_guard lock(mutex);
    Page*& page = pages_[index / page_size];
    if (page == &blank_page)
      std::atomic_ref(page).store(&own_pages_.emplace_back(), std::memory_order_release);
    T*& entry = (*page)[index % page_size];
    if (entry == nullptr)
      std::atomic_ref(entry).store(&made_.emplace_back(make()), std::memory_order_release);
    return *entry;
  }

  static inline Page blank_page = {};  // never written
  mutable std::vector<Page*> pages_;
  mutable std::deque<Page> own_pages_;
  mutable std::deque<T> made_;
};

}  // namespace fontwire::detail
