// Puts the encodings of a SET OF in DER's order (X.690 11.6).
//
// Glyphs share most of their first twenty bytes, which makes comparing them slow. So this is a
// radix sort from the most significant byte, on eight cached bytes at a time, that skips the bytes
// a whole range agrees on. Its work is linear in the size of the encodings.
#pragma once

#include <cstdint>
#include <span>

#include "tree/memory.hpp"

namespace fontwire::detail {

class SetSorter {
 public:
  explicit SetSorter(Memory memory) : entries_(memory), copy_(memory) {}

  /// `starts` holds the offset of each encoding in `bytes`, then their end. False if memory fails.
  bool sort(std::uint8_t* bytes, std::span<const std::size_t> starts) noexcept;

  struct Entry {
    std::uint64_t key;
    std::uint32_t start;
    std::uint32_t size;
  };

 private:
  Stack<Entry, 16> entries_;
  Stack<std::uint8_t, 256> copy_;
};

}  // namespace fontwire::detail
