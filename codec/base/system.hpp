// What the codec needs of threads, which a system may not have. cmake/system.cmake finds out what a
// system has. The other differences are in charset.cpp, for iconv, and io/system.hpp, for files.
#pragma once

#ifndef FONTWIRE_NO_THREADS
#include <mutex>
#define FONTWIRE_PER_THREAD thread_local
#else
#define FONTWIRE_PER_THREAD
#endif

namespace fontwire::detail {

#ifndef FONTWIRE_NO_THREADS
/// A thread that holds it may lock it again.
using Mutex = std::recursive_mutex;
#else
struct Mutex {
  void lock() {}
  void unlock() {}
};
#endif

class Lock {
 public:
  explicit Lock(Mutex& mutex) : mutex_(mutex) { mutex.lock(); }
  Lock(const Lock&) = delete;
  Lock& operator=(const Lock&) = delete;
  ~Lock() { mutex_.unlock(); }

 private:
  Mutex& mutex_;
};

// These two stand in for std::atomic_ref, which libc++ lacks before version 19.
template <class T>
T* load_acquire(T* const& pointer) {
  return __atomic_load_n(&pointer, __ATOMIC_ACQUIRE);
}

template <class T>
void store_release(T*& pointer, T* value) {
  __atomic_store_n(&pointer, value, __ATOMIC_RELEASE);
}

}  // namespace fontwire::detail
