// Sorts things into groups by a key.
#pragma once

#include <cstdint>
#include <type_traits>

#include "base/containers.hpp"

namespace fontwire::detail {

/// Groups are numbered in the order of their first members.
struct Grouping {
  /// Of the things 0 to `count` - 1, by `key_of(thing)`.
  template <class KeyOf>
  Grouping(std::size_t count, KeyOf key_of) {
    Map<std::decay_t<std::invoke_result_t<KeyOf, std::uint32_t>>, std::uint32_t> numbers;
    group_of.reserve(count);
    for (std::uint32_t thing = 0; thing < count; ++thing) {
      const auto [entry, fresh] = numbers.try_emplace(key_of(thing), members.size());
      if (fresh) members.emplace_back();
      members[entry->second].push_back(thing);
      group_of.push_back(entry->second);
    }
  }

  [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(members.size()); }
  [[nodiscard]] std::uint32_t first_of(std::uint32_t group) const { return members[group].front(); }

  Vector<std::uint32_t> group_of;
  Vector<Vector<std::uint32_t>> members;
};

}  // namespace fontwire::detail
