// The standard containers, in scoped_memory(). The codec uses the plain ones only for the types of
// its C++ interface, and for messages and paths, whose size has a bound.
#pragma once

#include <algorithm>
#include <deque>
#include <list>
#include <map>
#include <memory>
#include <numeric>
#include <set>
#include <string>
#include <string_view>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "base/compiler.hpp"
#include "base/scoped_memory.hpp"

namespace fontwire::detail {

template <class T>
struct ScopedAllocator {
  using value_type = T;

  ScopedAllocator() = default;
  template <class Other>
  ScopedAllocator(const ScopedAllocator<Other>& /*other*/) noexcept {}

  // The containers keep `count` below max_size(), so the product cannot overflow.
  // NOLINTBEGIN(bugprone-sizeof-expression): T may well be a pointer.
  T* allocate(std::size_t count) {
    return static_cast<T*>(allocate_scoped(count * sizeof(T), alignof(T)));
  }
  void deallocate(T* block, std::size_t count) noexcept {
    release_scoped(block, count * sizeof(T), alignof(T));
  }
  // NOLINTEND(bugprone-sizeof-expression)

  friend bool operator==(const ScopedAllocator&, const ScopedAllocator&) { return true; }
};

template <class Char>
using StringOf = std::basic_string<Char, std::char_traits<Char>, ScopedAllocator<Char>>;
using String = StringOf<char>;
using U32String = StringOf<char32_t>;

inline String operator+(String a, const std::string& b) { return std::move(a.append(b)); }
inline String operator+(const std::string& a, const String& b) { return String(a).append(b); }
inline bool operator==(const String& a, const std::string& b) { return std::string_view(a) == b; }

/// std::hash knows only the strings that have the standard allocator.
template <class Key>
struct KeyHash : std::hash<Key> {};
template <class Char>
struct KeyHash<StringOf<Char>> {
  std::size_t operator()(std::basic_string_view<Char> key) const {
    return std::hash<decltype(key)>()(key);
  }
};

template <class T>
using Vector = std::vector<T, ScopedAllocator<T>>;
template <class T>
using Deque = std::deque<T, ScopedAllocator<T>>;
template <class T>
using LinkedList = std::list<T, ScopedAllocator<T>>;
/// For items that must not move. A list takes more memory than a deque, and far less code.
template <class T>
using Pile = std::conditional_t<is_small_build, LinkedList<T>, Deque<T>>;
template <class Key>
using Set = std::set<Key, std::less<Key>, ScopedAllocator<Key>>;
template <class Key, class T>
using Map = std::map<Key, T, std::less<Key>, ScopedAllocator<std::pair<const Key, T>>>;
template <class Key, class T>
using MultiMap = std::multimap<Key, T, std::less<Key>, ScopedAllocator<std::pair<const Key, T>>>;
template <class Key>
using HashSet = std::unordered_set<Key, KeyHash<Key>, std::equal_to<Key>, ScopedAllocator<Key>>;
template <class Key, class T>
using HashMap = std::unordered_map<Key, T, KeyHash<Key>, std::equal_to<Key>,
                                   ScopedAllocator<std::pair<const Key, T>>>;

template <class T, class... Arguments>
std::shared_ptr<T> new_shared(Arguments&&... arguments) {
  using Made = std::remove_const_t<T>;
  return std::allocate_shared<Made>(ScopedAllocator<Made>(), std::forward<Arguments>(arguments)...);
}

/// Use this in place of `<` for vectors of unsigned numbers. On a big-endian machine, GCC 12's `<`
/// compares as many bytes as there are items, and so takes {1} and {2} for equal.
struct ItemByItem {
  template <class Items>
  bool operator()(const Items& a, const Items& b) const {
    return std::ranges::lexicographical_compare(a, b);
  }
};

/// As std::ranges::sort, each use of which takes kilobytes of code. A heap takes a fifth of that.
template <class Items, class Before = std::ranges::less, class Key = std::identity>
void sort_items(Items& items, Before before = {}, Key key = {}) {
  if constexpr (is_small_build) {
    std::ranges::make_heap(items, before, key);
    std::ranges::sort_heap(items, before, key);
  } else {
    std::ranges::sort(items, before, key);
  }
}

/// As std::stable_sort, which would take its buffer from the heap.
template <class T, class Before>
void sort_stably(Vector<T>& items, Before before) {
  Vector<std::size_t> order(items.size());
  std::iota(order.begin(), order.end(), 0);
  sort_items(order, [&](std::size_t a, std::size_t b) {
    return a < b ? !before(items[b], items[a]) : before(items[a], items[b]);
  });
  Vector<T> sorted;
  sorted.reserve(items.size());
  for (const std::size_t index : order) sorted.push_back(std::move(items[index]));
  items = std::move(sorted);
}

}  // namespace fontwire::detail
