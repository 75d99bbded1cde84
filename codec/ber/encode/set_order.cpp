#include "ber/encode/set_order.hpp"

#include <bit>
#include <boost/endian/conversion.hpp>

namespace fontwire::detail {
namespace {

using Entry = SetSorter::Entry;

// No complete encoding is a prefix of another, so two that agree over the shorter length are equal.
class Radix {
 public:
  explicit Radix(const std::uint8_t* bytes) : bytes_(bytes) {}

  [[nodiscard]] std::uint64_t key(const Entry& entry, std::size_t depth) const {
    if (depth >= entry.size) return 0;
    const std::uint64_t word = boost::endian::load_big_u64(bytes_ + entry.start + depth);
    const std::size_t left = entry.size - depth;
    return left >= 8 ? word : word & ~(~std::uint64_t{0} >> (8 * left));
  }

  // The entries agree before `depth`, and their keys hold the eight bytes from there.
  void sort(Entry* entries, Entry* spare, std::size_t count, std::size_t depth) const {
    while (count > 1) {
      std::uint64_t differing = 0;
      for (std::size_t i = 1; i < count; ++i) differing |= entries[i].key ^ entries[0].key;
      if (differing == 0) {
        depth += 8;
        if (depth >= entries[0].size) return;
        for (std::size_t i = 0; i < count; ++i) entries[i].key = key(entries[i], depth);
        continue;
      }
      if (count <= 32) return sort_few(entries, spare, count, depth);

      const int shift = (63 - std::countl_zero(differing)) & ~7;
      std::array<std::uint32_t, 256> ends{};
      distribute(entries, spare, count, shift, ends);
      // The largest bucket is left to this loop, so the recursion is at most log2(count) deep.
      std::span<Entry> largest;
      std::size_t begin = 0;
      for (const std::size_t end : ends) {
        std::span<Entry> bucket(entries + begin, end - begin);
        begin = end;
        if (bucket.size() > largest.size()) std::swap(bucket, largest);
        if (bucket.size() > 1) sort(bucket.data(), spare, bucket.size(), depth);
      }
      entries = largest.data();
      count = largest.size();
    }
  }

 private:
  static void distribute(Entry* entries, Entry* spare, std::size_t count, int shift,
                         std::array<std::uint32_t, 256>& ends) {
    for (std::size_t i = 0; i < count; ++i) ++ends[entries[i].key >> shift & 0xFF];
    std::uint32_t sum = 0;
    for (std::uint32_t& end : ends) sum += std::exchange(end, sum);
    for (std::size_t i = 0; i < count; ++i)
      spare[ends[entries[i].key >> shift & 0xFF]++] = entries[i];
    std::copy_n(spare, count, entries);
  }

  // An insertion sort on the keys. Each run of equal keys then goes deeper.
  void sort_few(Entry* entries, Entry* spare, std::size_t count, std::size_t depth) const {
    for (std::size_t i = 1; i < count; ++i) {
      const Entry entry = entries[i];
      std::size_t at = i;
      for (; at > 0 && entry.key < entries[at - 1].key; --at) entries[at] = entries[at - 1];
      entries[at] = entry;
    }
    for (std::size_t begin = 0, end = 1; begin < count; begin = end++) {
      while (end < count && entries[end].key == entries[begin].key) ++end;
      if (end - begin > 1) sort(entries + begin, spare, end - begin, depth);
    }
  }

  const std::uint8_t* bytes_;
};

bool in_order(const std::uint8_t* bytes, std::span<const std::size_t> starts) {
  for (std::size_t i = 2; i < starts.size(); ++i) {
    const std::size_t size = std::min(starts[i - 1] - starts[i - 2], starts[i] - starts[i - 1]);
    if (std::memcmp(bytes + starts[i - 2], bytes + starts[i - 1], size) > 0) return false;
  }
  return true;
}

}  // namespace

bool SetSorter::sort(std::uint8_t* bytes, std::span<const std::size_t> starts) noexcept {
  if (in_order(bytes, starts)) return true;
  const std::size_t count = starts.size() - 1;
  const std::size_t total = starts.back();
  if (total > UINT32_MAX - 8) return false;
  entries_.truncate(0);
  copy_.truncate(0);
  Entry* entries = entries_.extend(2 * count);
  std::uint8_t* copy = copy_.extend(total + 8);  // A key may be loaded across the end.
  if (entries == nullptr || copy == nullptr) return false;
  std::memcpy(copy, bytes, total);
  std::memset(copy + total, 0, 8);

  const Radix radix(copy);
  for (std::size_t i = 0; i < count; ++i) {
    entries[i] = {0, static_cast<std::uint32_t>(starts[i]),
                  static_cast<std::uint32_t>(starts[i + 1] - starts[i])};
    entries[i].key = radix.key(entries[i], 0);
  }
  radix.sort(entries, entries + count, count, 0);
  for (const Entry& entry : std::span(entries, count)) {
    std::memcpy(bytes, copy + entry.start, entry.size);
    bytes += entry.size;
  }
  return true;
}

}  // namespace fontwire::detail
