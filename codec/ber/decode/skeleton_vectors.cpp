// Comparing items with skeletons and building them, for each set of instructions.
#include <boost/endian/conversion.hpp>

#include "ber/decode/skeletons.hpp"
#include "tree/layout.hpp"

// For Windows, GCC does not align the stack for vectors of 32 bytes (its bug 54412).
#if defined(__x86_64__) && !defined(_WIN32)
#include <immintrin.h>
#define FONTWIRE_AVX2 1
#endif

namespace fontwire::detail {
namespace {

using Block = Skeleton::Block;

/// A large tree does not fit in the cache, and pushes the input out of it too.
FONTWIRE_INLINE inline void prefetch(const void* place, std::uintptr_t ahead) {
  const std::uintptr_t address = reinterpret_cast<std::uintptr_t>(place) + ahead;
  // NOLINTNEXTLINE(performance-no-int-to-ptr): the address may lie outside any object.
  __builtin_prefetch(reinterpret_cast<const void*>(address));
}

/// Plain words of 64 bits, for any processor.
struct Portable {
  using Words = std::uintptr_t;

  static bool fits(const Skeleton& skeleton, In item, std::size_t size) {
    constexpr std::uint64_t tops = 0x8080808080808080;
    std::uint64_t wrong = 0;
    for (std::size_t at = 0; at < size; at += 8) {
      const Block& block = skeleton.blocks()[at / Block::size];
      const auto word = [&](const auto& row) {
        return peek<std::uint64_t>(&row[at % Block::size]);
      };
      const auto bytes = peek<std::uint64_t>(item + at);
      const std::uint64_t signs = ((peek<std::uint64_t>(item + at + 1) & tops) >> 7) * 0xFF;
      const std::uint64_t unlike = bytes ^ signs;
      const std::uint64_t padding = ~(((unlike & ~tops) + ~tops) | unlike) & tops;
      wrong |= ((bytes & word(block.mask)) ^ word(block.value)) | (padding & word(block.leading));
    }
    return wrong == 0;
  }
};

/// Sets bits in `wrong` unless the bytes fit. A byte is padding if it only repeats the sign of the
/// next one.
template <class Vector>
[[gnu::always_inline]] inline void compare(const Block& block, In item, Vector& wrong) {
#pragma GCC unroll 2
  for (std::size_t at = 0; at < Block::size; at += sizeof(Vector)) {
    std::array<Vector, 5> loaded;  // NOLINT(cppcoreguidelines-pro-type-member-init)
    auto& [bytes, next, mask, value, leading] = loaded;
    std::memcpy(&bytes, item + at, sizeof(Vector));
    std::memcpy(&next, item + at + 1, sizeof(Vector));
    std::memcpy(&mask, &block.mask[at], sizeof(Vector));
    std::memcpy(&value, &block.value[at], sizeof(Vector));
    std::memcpy(&leading, &block.leading[at], sizeof(Vector));
    wrong |= ((bytes & mask) ^ value) | ((bytes == (next < 0)) & leading);
  }
}

/// Most glyphs take two or three blocks, so those need no loop.
template <class Vector>
[[gnu::always_inline]] inline void compare(const Skeleton& skeleton, In item, std::size_t size,
                                           Vector& wrong) {
  const Block* blocks = skeleton.blocks();
  compare(blocks[0], item, wrong);
  if (size <= Block::size) return;
  compare(blocks[1], item + Block::size, wrong);
  if (size <= 2 * Block::size) return;
  compare(blocks[2], item + 2 * Block::size, wrong);
  for (std::size_t i = 3; FONTWIRE_RARELY(i * Block::size < size); ++i)
    compare(blocks[i], item + i * Block::size, wrong);
}

/// The 16 bytes that every x86-64 and ARM64 has.
struct Baseline {
  using Words [[gnu::vector_size(16)]] = std::uintptr_t;
  using Vector [[gnu::vector_size(16)]] = std::int8_t;

  static bool fits(const Skeleton& skeleton, In item, std::size_t size) {
    Vector wrong = {};
    compare(skeleton, item, size, wrong);
    const auto halves = peek<std::array<std::uint64_t, 2>>(&wrong);
    return (halves[0] | halves[1]) == 0;
  }
};

template <class Set>
inline Repeats match(SkeletonTable& table, const std::byte* pool, In at, In end, In readable,
                     std::span<const Skeleton*> found) {
  // A comparison may load a block that starts at an item's last byte, and one byte more.
  constexpr std::ptrdiff_t overrun = Block::size;
  if (readable - at <= overrun) return {};
  const In start = at;
  end = std::min(end, readable - overrun);
  for (const Skeleton*& result : found) {
    // The size is taken from the item, so that the next item need not wait for a look-up.
    const auto [key, stated] = outline_of(at);
    const std::size_t size = stated;  // Clang 14 lets no lambda capture a structured binding.
    auto& ways = table[key];
    const auto fits = [&, size](std::size_t way) FONTWIRE_INLINE {
      result = reinterpret_cast<const Skeleton*>(pool + ways[way] * alignof(Skeleton));
      return result->size == size && Set::fits(*result, at, size);
    };
    const bool is_whole = static_cast<std::ptrdiff_t>(size) <= end - at;
    if (FONTWIRE_RARELY(!is_whole || !fits(0))) {
      std::size_t way = 1;
      while (is_whole && way < ways.size() && !fits(way)) ++way;
      if (!is_whole || way == ways.size()) return {{found.data(), &result}, std::span(start, at)};
      std::swap(ways[0], ways[way]);
    }
    at += size;
  }
  return {found, std::span(start, at)};
}

template <class Set>
inline void copy_tree(const Skeleton& skeleton, std::byte* out) {
  using Words = typename Set::Words;
  constexpr std::size_t line = Skeleton::smallest_tree;
  const std::byte* tree = skeleton.tree;
  const std::size_t size = skeleton.tree_size;
  const auto copy = [&](std::size_t at) {
    Words words;
    Words pointers;
    std::memcpy(&words, tree + at, sizeof(Words));
    std::memcpy(&pointers, tree + size + at, sizeof(Words));
    words += pointers & reinterpret_cast<std::uintptr_t>(out);
    std::memcpy(out + at, &words, sizeof(Words));
  };
  const auto copy_line = [&](std::size_t at) {
    prefetch(out + at, 1536);
#pragma GCC unroll 16
    for (std::size_t k = 0; k < line; k += sizeof(Words)) copy(at + k);
  };
  for (std::size_t at = 0; at + line < size; at += line) copy_line(at);
  copy_line(size - line);
}

template <class Set>
inline void build(const Repeats& items, std::byte* out) {
  In at = items.encodings.data();
  for (const Skeleton* skeleton : items.skeletons) {
    prefetch(at, 8192);
    copy_tree<Set>(*skeleton, out);
    const std::span blanks(skeleton->blanks, std::size_t{skeleton->numbers} + skeleton->strings);
    for (const Skeleton::Blank number : blanks.first(skeleton->numbers)) {
      const std::int64_t value = boost::endian::load_big_s64(at + number.at);
      poke(out + number.in_tree, static_cast<long>(value >> (64 - 8 * number.size)));
    }
    for (const Skeleton::Blank string : blanks.subspan(skeleton->numbers))
      copy_bytes(out + string.in_tree, at + string.at, string.size);
    at += skeleton->size;
    out += skeleton->tree_size;
  }
}

#ifdef FONTWIRE_AVX2
struct Avx2 {
  using Words [[gnu::vector_size(32)]] = std::uintptr_t;
  using Vector [[gnu::vector_size(32)]] = std::int8_t;

  [[gnu::target("avx2")]] static bool fits(const Skeleton& skeleton, In item, std::size_t size) {
    Vector wrong = {};
    compare(skeleton, item, size, wrong);
    return _mm256_testz_si256(__m256i(wrong), __m256i(wrong)) != 0;
  }
};

// Flattening compiles the templates into these two, and so for AVX2.
[[gnu::target("avx2"), gnu::flatten]] Repeats match_with_avx2(SkeletonTable& table,
                                                              const std::byte* pool, In at, In end,
                                                              In readable,
                                                              std::span<const Skeleton*> found) {
  return match<Avx2>(table, pool, at, end, readable, found);
}

[[gnu::target("avx2"), gnu::flatten]] void build_with_avx2(const Repeats& items, std::byte* out) {
  build<Avx2>(items, out);
}
#endif

}  // namespace

std::span<const VectorCode> vector_codes() noexcept {
  static constexpr std::array all = {
    VectorCode{match<Portable>, build<Portable>},
#if defined(__SSE2__) || defined(__ARM_NEON)
    VectorCode{match<Baseline>, build<Baseline>},
#endif
#ifdef FONTWIRE_AVX2
    VectorCode{match_with_avx2, build_with_avx2},
#endif
  };
#ifdef FONTWIRE_AVX2
  __builtin_cpu_init();  // This may run before the constructor that would call it.
  if (!__builtin_cpu_supports("avx2")) return std::span(all).first(all.size() - 1);
#endif
  return all;
}

}  // namespace fontwire::detail
