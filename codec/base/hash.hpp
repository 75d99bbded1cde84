// Hashing with a seed that an input cannot know, so that it cannot be made to collide. Nothing that
// a user sees may depend on the values.
#pragma once

#include <chrono>
#include <cstdint>
#include <cstring>
#include <string_view>

namespace fontwire::detail {

/// Folds `word` into `hash`. The high bits of the result are the best mixed.
inline std::uint64_t hash_word(std::uint64_t hash, std::uint64_t word) {
  constexpr std::uint64_t golden = 0x9E3779B97F4A7C15;
  const std::uint64_t mixed = (hash ^ word) * golden;
  return (mixed ^ mixed >> 32) * (golden ^ hash << 1);
}

template <class Word>
std::uint64_t word_at(std::string_view bytes, std::size_t at) {
  Word word = 0;
  std::memcpy(&word, bytes.data() + at, sizeof word);
  return word;
}

inline std::uint64_t hash_bytes(std::uint64_t hash, std::string_view bytes) {
  // The last word may overlap the one before it, so the size has to count too. As an odd factor of
  // the seed, it cannot be cancelled by a word that is chosen without knowing the seed.
  const std::size_t size = bytes.size();
  hash += hash * 2 * size;
  if (size >= 8) {
    for (std::size_t at = 0; at + 8 < size; at += 8)
      hash = hash_word(hash, word_at<std::uint64_t>(bytes, at));
    return hash_word(hash, word_at<std::uint64_t>(bytes, size - 8));
  }
  if (size >= 4)
    return hash_word(
        hash, word_at<std::uint32_t>(bytes, 0) << 32 | word_at<std::uint32_t>(bytes, size - 4));
  std::uint64_t few = 0;
  for (const char byte : bytes) few = few << 8 | static_cast<std::uint8_t>(byte);
  return hash_word(hash, few);
}

/// From the clock and the address of the stack.
inline std::uint64_t fresh_hash_seed() {
  const auto ticks = std::chrono::steady_clock::now().time_since_epoch().count();
  return hash_word(reinterpret_cast<std::uintptr_t>(&ticks), static_cast<std::uint64_t>(ticks));
}

}  // namespace fontwire::detail
