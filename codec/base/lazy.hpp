// Values that are made when they are first needed, by whichever thread that is. Once one is made,
// reading it takes no lock. If making it throws, the next reader tries again.
#pragma once

#include <array>
#include <memory>
#include <utility>

#include "base/containers.hpp"
#include "base/system.hpp"

namespace fontwire::detail {

/// Held while a value is made. Making one value may need another.
struct LazyMutex : Mutex {
  /// The values are made in the memory of their owner, whatever that of their first reader is.
  std::pmr::memory_resource* const memory = scoped_memory();
};

template <class T>
class Lazy {
 public:
  Lazy() = default;
  Lazy(const Lazy&) = delete;
  Lazy& operator=(const Lazy&) = delete;
  ~Lazy() { reset(); }

  template <class Make>
  const T& get(LazyMutex& mutex, const Make& make) const {
    const Made* made = load_acquire(made_);
    if (made == nullptr) [[unlikely]] {
      return make_once(mutex, make);
    }
    return made->value;
  }

  // No other thread may use the value during these two.
  /// Null if the value has not been made.
  T* if_made() { return made_ == nullptr ? nullptr : &made_->value; }
  void reset() { delete std::exchange(made_, nullptr); }

 private:
  struct Made : InScopedMemory {
    T value;
  };

  template <class Make>
  [[gnu::noinline]] const T& make_once(LazyMutex& mutex, Make make) const {
    const Lock lock(mutex);
    const MemoryScope scope(mutex.memory);
    if (made_ == nullptr) store_release(made_, new Made{{}, make()});
    return made_->value;
  }

  mutable Made* made_ = nullptr;
};

/// As many lazy values as a font has glyphs, of which few may ever be made. So the pointers to them
/// are in pages, which are lazy too.
template <class T>
class LazyArray {
 public:
  explicit LazyArray(std::size_t size) { grow(size); }

  template <class Make>
  const T& get(std::size_t index, LazyMutex& mutex, const Make& make) const {
    Page* page = load_acquire(pages_[index / page_size]);
    const T* value = load_acquire((*page)[index % page_size]);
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
    const Lock lock(mutex);
    const MemoryScope scope(mutex.memory);
    Page*& page = pages_[index / page_size];
    if (page == &blank_page) store_release(page, &own_pages_.emplace_back());
    T*& entry = (*page)[index % page_size];
    if (entry == nullptr) store_release(entry, &made_.emplace_back(make()));
    return *entry;
  }

  static inline Page blank_page = {};  // never written
  mutable Vector<Page*> pages_;
  mutable Pile<Page> own_pages_;
  mutable Pile<T> made_;
};

}  // namespace fontwire::detail
