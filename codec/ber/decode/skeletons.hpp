// Skeletons: the quickest way through a long list of glyphs.
//
// The items of such a list repeat their layout. Blank out an item's numbers and strings, and what
// is left is its skeleton of tags and lengths. Two skeletons cover nine in ten glyphs of a large
// font. So the decoder learns skeletons as it goes, and compares each later item with them under a
// mask, 32 bytes at a time. To build such an item, it copies the tree of the first, and fills in
// the blanks.
//
// Why that is sound:
//
// 1. A skeleton is learned only from an item that the fast path (fast_decode.hpp) has accepted.
// 2. All tags and lengths are compared. An item that fits therefore has the same members in the
// same
//    places, nests as deep, and takes the same room in a tree.
// 3. Contents are compared too, unless every value that they can have is valid. That holds for a
//    string of text or octets. It holds for an INTEGER if all the numbers of its length, or all
//    those of its sign, are within its type's range. Its first nine bits are then still tested,
//    since a padded INTEGER must get a note.
// 4. Whatever does not fit goes the ordinary way. So a skeleton never reports an error.
//
// The index of a name's prefix, and the whole name of a property or an adjustment, are always
// compared. So all the glyphs of one skeleton have the same GlyphTally, and the same properties.
//
// A vector is loaded only if all of it lies in the chunk, so the last items of a chunk go the
// ordinary way too. Learning costs as much as several items, and is paid for from what the hits
// have saved. When that runs out, the list is read in the ordinary way for a while.
//
// Nothing here depends on the type of the items, but only glyphs are large enough to gain. The fast
// path reads a kerning pair or a name as quickly as it could be compared.
#pragma once

#include <array>
#include <cstdint>
#include <span>

#include "ber/decode/checked_glyph.hpp"
#include "tree/arena.hpp"
#include "tree/schema.hpp"

namespace fontwire::detail {

using In = const std::uint8_t*;

/// The type of list that has skeletons.
inline constexpr TypeId repeating_list = TypeId::glyph_property_list_set;

/// Its blocks follow it in memory.
struct alignas(32) Skeleton {
  static constexpr std::size_t largest_item = 255;
  /// A tree is copied in pieces of this size, of which the last two may overlap.
  static constexpr std::size_t smallest_tree = 64;

  /// What 32 bytes of an item must be.
  struct Block {
    static constexpr std::size_t size = 32;

    std::array<std::uint8_t, size> mask;
    std::array<std::uint8_t, size> value;
    /// FF at the first byte of each INTEGER that could be padded.
    std::array<std::uint8_t, size> leading;
  };
  /// A number or string that is blanked out: where it is in the item, and where in the tree.
  struct Blank {
    std::uint8_t at;
    std::uint8_t size;
    std::uint16_t in_tree;
  };

  [[nodiscard]] const Block* blocks() const { return reinterpret_cast<const Block*>(this + 1); }

  GlyphTally tally = {};
  /// The tree of the first item, with each pointer as an offset from its start. A mask of the same
  /// size follows, which has all bits set in each pointer. Null if nothing is built.
  const std::byte* tree = nullptr;
  /// The numbers, and then the strings.
  const Blank* blanks = nullptr;
  /// For the handler of checked glyphs, to remember what it has found out. It starts as 0, and no
  /// skeleton lasts from one list of checked glyphs to the next.
  mutable std::uint32_t memo = 0;
  std::uint16_t tree_size = 0;
  std::uint8_t size = 0;
  std::uint8_t numbers = 0;
  std::uint8_t strings = 0;
};

/// Skeletons by the hash of an item's first lengths. The one that last fitted comes first.
using SkeletonTable = std::array<std::array<std::uint16_t, 4>, 256>;

/// The place of an item in the table, and its size if it can have a skeleton. This reads five
/// bytes.
FONTWIRE_INLINE inline std::pair<std::size_t, std::size_t> outline_of(In item) {
  const auto key = [](unsigned own, unsigned of_first_member) {
    return (own + 37 * of_first_member) & 0xFF;
  };
  if (FONTWIRE_RARELY(item[1] >= 0x80)) return {key(item[2], item[4]), item[2] + 3U};
  return {key(item[1], item[3]), item[1] + 2U};
}

/// The work that is done with vectors, for one set of instructions.
struct VectorCode {
  /// Finds the skeletons of the items from `at` on, until one has none or `found` is full.
  /// The table counts from `pool`, in steps of alignof(Skeleton).
  Repeats (*match)(SkeletonTable& table, const std::byte* pool, In at, In end, In readable,
                   std::span<const Skeleton*> found);
  /// Builds the items, one after the other from `out`.
  void (*build)(const Repeats& items, std::byte* out);
};

/// Those that this processor can run. The last is the quickest.
std::span<const VectorCode> vector_codes() noexcept;

/// For tests. While this is set, every decoder uses that code, and learns from every glyph whatever
/// that costs, in a store so small that it is often full.
extern const VectorCode* insisted_vector_code;

class Skeletons {
 public:
  explicit Skeletons(Memory memory) : memory_(memory) { reset(); }
  Skeletons(const Skeletons&) = delete;
  Skeletons& operator=(const Skeletons&) = delete;
  ~Skeletons();

  /// Prepares for another input.
  void reset() noexcept;
  /// Forgets every skeleton. Call it at each change between building and only checking.
  void forget() noexcept { store_ = nullptr; }
  /// Says that so many more bytes of input have come.
  void expect(std::size_t bytes) noexcept;

  /// Call this before each item. If it is false, read the item in the ordinary way.
  FONTWIRE_INLINE bool is_worth_trying() noexcept {
    if (pause_ == 0) return true;
    --pause_;
    return false;
  }
  /// The skeletons of the next few items, which end by `end`. The result is valid until the next
  /// call of match() or learn(). If it has none, read one item in the ordinary way, and offer it to
  /// learn().
  Repeats match(In at, In end, In readable) noexcept;

  /// An item that the fast path has read.
  struct Accepted {
    Bytes encoding;
    In readable = nullptr;
    /// If the item was only checked, this is its own tally.
    const GlyphTally& tally;
    /// If the item was built, it is all that `arena` has gained since `before`.
    const Arena* arena = nullptr;
    Arena::Mark before = {};
  };
  void learn(const Accepted& item) noexcept;

  /// Builds as many of the items as the arena's current block has room for, and returns those.
  /// The first item is at `first`, and each follows the one before it.
  Repeats build(const Repeats& items, Arena& arena, std::byte*& first) const noexcept;

 private:
  struct Store;

  void earn(std::size_t amount) noexcept;
  [[nodiscard]] std::size_t block_size() const noexcept;
  bool open_store(bool is_building) noexcept;

  Memory memory_;
  std::uint64_t input_size_ = 0;
  std::size_t balance_ = 0;  // the time that skeletons have saved and not yet spent
  std::uint32_t pause_ = 0;  // the items to read in the ordinary way before the next try
  const VectorCode* code_ = nullptr;
  void* block_ = nullptr;
  std::size_t pool_size_ = 0;
  Store* store_ = nullptr;  // in block_, or null while there is no skeleton
};

}  // namespace fontwire::detail
