// Values that are made when they are first needed, by whichever thread that is. Once one is made,
// reading it takes no lock. If making it throws, the next reader tries again.
#pragma once

#include <atomic>
#include <mutex>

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

 private:
  template <class Make>
  [[gnu::noinline]] const T& make_once(LazyMutex& mutex, Make make) const {
    const std::lock_guard lock(mutex);
    if (value_.load(std::memory_order_relaxed) == nullptr) {
      value_.store(new T(make()), std::memory_order_release);
    }
    return *value_.load(std::memory_order_relaxed);
  }

  mutable std::atomic<const T*> value_ = nullptr;
};

}  // namespace fontwire::detail
