#include "model/names/name_slots.hpp"

#include <algorithm>
#include <array>

namespace fontwire::detail {

NameSlots::NameSlots(std::vector<NameKey> keys) : keys_(std::move(keys)) {
  cells_.reserve(keys_.size());
  // A batch at a time, so that the cache misses of a large table overlap.
  std::array<std::uint32_t, 32> hashes = {};
  for (std::size_t first = 0; first < keys_.size(); first += hashes.size()) {
    const std::size_t count = std::min(hashes.size(), keys_.size() - first);
    for (std::size_t i = 0; i < count; ++i) {
      hashes[i] = hash_of(keys_[first + i]);
      cells_.prefetch(hashes[i]);
    }
    for (std::size_t i = 0; i < count; ++i) {
      const auto slot = static_cast<Slot>(first + i);
      const auto same = [&](const Cell& other) { return keys_[other.slot] == keys_[slot]; };
      if (!cells_.insert({hashes[i], slot}, same).second) repeats_.push_back(slot);
    }
  }
}

}  // namespace fontwire::detail
