// A source of decisions: a seeded generator in the tests, the input's bytes in a fuzzer.
#pragma once

#include <cstdint>
#include <initializer_list>

#include "fontwire/values.hpp"

namespace support {

class Choices {
 public:
  explicit Choices(std::uint64_t seed) : state_(seed) {}
  /// Once the bytes run out, every decision is 0, the smallest.
  explicit Choices(fontwire::Bytes bytes) : bytes_(bytes), seeded_(false) {}

  /// From 0 to `count` - 1.
  std::uint64_t below(std::uint64_t count) {
    if (seeded_) {  // SplitMix64 gives the same numbers on every platform.
      std::uint64_t z = state_ += 0x9E3779B97F4A7C15;
      z = (z ^ z >> 30) * 0xBF58476D1CE4E5B9;
      z = (z ^ z >> 27) * 0x94D049BB133111EB;
      return (z ^ z >> 31) % count;
    }
    std::uint64_t value = 0;
    for (std::uint64_t span = count - 1; span != 0 && !bytes_.empty(); span >>= 8) {
      value = value << 8 | bytes_[0];
      bytes_ = bytes_.subspan(1);
    }
    return value % count;
  }

  std::size_t index(std::size_t count) { return static_cast<std::size_t>(below(count)); }
  bool one_in(std::uint64_t count) { return below(count) == count - 1; }

  template <class T>
  T pick(std::initializer_list<T> values) {
    return values.begin()[index(values.size())];
  }

  /// The bytes that no decision has used.
  [[nodiscard]] fontwire::Bytes rest() const { return bytes_; }

 private:
  std::uint64_t state_ = 0;
  fontwire::Bytes bytes_;
  bool seeded_ = true;
};

}  // namespace support
