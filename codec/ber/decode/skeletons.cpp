// Learning skeletons, and deciding when that pays.
#include "ber/decode/skeletons.hpp"

#include <memory>

#include "ber/decode/leaves.hpp"
#include "tree/constant_tables.hpp"

namespace fontwire::detail {
namespace {

using Block = Skeleton::Block;

constexpr std::size_t largest_tree = 2048;
constexpr std::size_t usual_pool = std::size_t{112} << 10;
constexpr std::size_t smallest_pool = std::size_t{6} << 10;

// Times are counted in quarters of what an ordinary item takes.
constexpr std::size_t saved_by_a_hit = 3;
constexpr std::size_t cost_of_a_miss = 1;
constexpr std::size_t cost_of_learning = 48;
constexpr std::size_t largest_balance = 16384;
// What may be spent before anything is saved. Together it is a twentieth of the ordinary time.
constexpr std::size_t bytes_that_earn_one = 2048;
constexpr std::uint32_t items_in_a_pause = 512;
constexpr std::size_t earned_in_a_pause = 64;

// Less input is read quicker without skeletons. Building gains only once the tree outgrows the
// cache, and a caller's memory may be a tight buffer.
constexpr std::size_t least_input = std::size_t{256} << 10;
constexpr std::size_t least_input_to_build = std::size_t{1} << 20;

/// Makes the skeleton of one item, with its tree if `tree` is not empty.
class Learner {
 public:
  // NOLINTNEXTLINE(cppcoreguidelines-pro-type-member-init): only the blanks in use are written.
  Learner(Bytes item, std::span<const std::byte> tree, std::byte* place)
      : item_(item),
        tree_(tree),
        skeleton_(*new (place) Skeleton{.tree_size = static_cast<std::uint16_t>(tree.size()),
                                        .size = static_cast<std::uint8_t>(item.size())}),
        blocks_(reinterpret_cast<Block*>(&skeleton_ + 1), block_count(item.size())),
        tree_copy_(reinterpret_cast<std::byte*>(blocks_.data() + blocks_.size())) {}

  static constexpr std::size_t block_count(std::size_t size) {
    return (size + Block::size - 1) / Block::size;
  }
  /// Each leaf takes at least two bytes of the item.
  static constexpr std::size_t room_for(std::size_t item, std::size_t tree) {
    return sizeof(Skeleton) + block_count(item) * sizeof(Block) +
           (tree == 0 ? 0 : 2 * tree + item / 2 * sizeof(Skeleton::Blank));
  }

  /// Null if the item is encoded in a way that has no skeleton.
  Skeleton* learn(const Member& member) {
    std::memset(mask_.data(), 0xFF, item_.size());
    if (!tree_.empty()) {
      std::memcpy(tree_copy_, tree_.data(), tree_.size());
      std::memset(tree_copy_ + tree_.size(), 0, tree_.size());
    }
    if (!LeafWalk(*this).walk(member, item_, tree_.data())) return nullptr;
    Row bytes = {};
    std::memcpy(bytes.data(), item_.data(), item_.size());
    for (std::size_t i = 0; i < blocks_.size(); ++i) {
      for (std::size_t k = 0, at = i * Block::size; k < Block::size; ++k, ++at)
        bytes[at] &= mask_[at];
      std::memcpy(blocks_[i].mask.data(), &mask_[i * Block::size], Block::size);
      std::memcpy(blocks_[i].value.data(), &bytes[i * Block::size], Block::size);
      std::memcpy(blocks_[i].leading.data(), &leading_[i * Block::size], Block::size);
    }
    if (tree_.empty()) return &skeleton_;
    auto* blanks = reinterpret_cast<Skeleton::Blank*>(tree_copy_ + 2 * tree_.size());
    std::copy_n(strings_.begin(), skeleton_.strings,
                std::copy_n(numbers_.begin(), skeleton_.numbers, blanks));
    skeleton_.tree = tree_copy_;
    skeleton_.blanks = blanks;
    return &skeleton_;
  }

  void pointer(const void* address) {
    std::byte* copy = tree_copy_ + offset_in_tree(address);
    poke<std::uintptr_t>(copy, offset_in_tree(peek<const std::byte*>(address)));
    poke(copy + tree_.size(), UINTPTR_MAX);
  }

  void leaf(const Leaf& leaf) {
    const Member& prefix = member_v<TypeId::global_name, 0>;
    const bool is_prefix = leaf.member.type == prefix.type && leaf.member.label == prefix.label;
    if (leaf.names_its_holder || is_prefix) return;
    const Type& type = type_of(leaf.member.type);
    if (type.kind == Kind::integer) blank_number(leaf, type);
    if (type.kind == Kind::text || type.kind == Kind::octets) {
      strings_[skeleton_.strings++] =
          blank(leaf.contents, leaf.data == nullptr ? nullptr : bytes_at(leaf.data).data());
    }
  }

 private:
  using Row = std::array<std::uint8_t, Skeleton::largest_item + 1>;
  using Blanks = std::array<Skeleton::Blank, Skeleton::largest_item / 2>;

  [[nodiscard]] std::uint16_t offset_in_tree(const void* address) const {
    return static_cast<std::uint16_t>(static_cast<const std::byte*>(address) - tree_.data());
  }

  Skeleton::Blank blank(Bytes contents, const void* in_tree) {
    const auto at = static_cast<std::uint8_t>(contents.data() - item_.data());
    std::memset(&mask_[at], 0, contents.size());
    return {at, static_cast<std::uint8_t>(contents.size()), offset_in_tree(in_tree)};
  }

  void blank_number(const Leaf& leaf, const Type& type) {
    const std::size_t size = leaf.contents.size();
    if (size > 4) return;
    // The greatest number of this size, and the least of those that are not negative or padded.
    const std::int64_t greatest = (std::int64_t{1} << (8 * size - 1)) - 1;
    const std::int64_t least = (greatest + 1) >> 8;
    const bool has_any_sign = type.min < -greatest;
    if (type.max < greatest || !(has_any_sign || (type.min <= least && leaf.contents[0] < 0x80)))
      return;
    const Skeleton::Blank number = numbers_[skeleton_.numbers++] = blank(leaf.contents, leaf.data);
    if (!has_any_sign) mask_[number.at] = 0x80;
    if (size > 1) leading_[number.at] = 0xFF;
  }

  Bytes item_;
  std::span<const std::byte> tree_;
  Skeleton& skeleton_;
  std::span<Block> blocks_;
  std::byte* tree_copy_;
  Row mask_ = {};
  Row leading_ = {};
  Blanks numbers_;
  Blanks strings_;
};

static_assert(sizeof(Skeleton) + Learner::room_for(Skeleton::largest_item, largest_tree) <=
              smallest_pool);

}  // namespace

const VectorCode* insisted_vector_code = nullptr;

/// The pool of skeletons follows it in memory.
struct alignas(Skeleton) Skeletons::Store {
  SkeletonTable table;
  std::array<const Skeleton*, 64> found;
  std::size_t used;

  std::byte* pool() { return reinterpret_cast<std::byte*>(this + 1); }
  void clear() {
    table = {};
    new (pool()) Skeleton;  // An empty place in the table means this one, which nothing fits.
    used = sizeof(Skeleton);
  }
};

std::size_t Skeletons::block_size() const noexcept {
  return alignof(Store) + sizeof(Store) + pool_size_;
}

Skeletons::~Skeletons() {
  if (block_ != nullptr) memory_.release(block_, block_size());
}

void Skeletons::reset() noexcept {
  forget();
  input_size_ = 0;
  balance_ = 0;
  pause_ = 0;
}

void Skeletons::earn(std::size_t amount) noexcept {
  balance_ = std::min(balance_ + amount, largest_balance);
}

void Skeletons::expect(std::size_t bytes) noexcept {
  input_size_ += bytes;
  earn(bytes / bytes_that_earn_one);
}

// Without the memory for it, the input is only read more slowly.
bool Skeletons::open_store(bool is_building) noexcept {
  const bool needs_more = is_building || memory_.resource() != nullptr;
  const VectorCode* const insisted = insisted_vector_code;
  if (insisted == nullptr && input_size_ < (needs_more ? least_input_to_build : least_input))
    return false;
  if (block_ == nullptr) pool_size_ = insisted != nullptr ? smallest_pool : usual_pool;
  std::size_t size = block_size();
  if (block_ == nullptr) block_ = memory_.allocate(size);
  if (block_ == nullptr) return false;
  void* place = block_;
  store_ = new (std::align(alignof(Store), sizeof(Store), place, size)) Store;
  store_->clear();
  code_ = insisted != nullptr ? insisted : &vector_codes().back();
  return true;
}

Repeats Skeletons::match(In at, In end, In readable) noexcept {
  if (store_ == nullptr) return {};
  const Repeats found =
      code_->match(store_->table, store_->pool(), at, end, readable, store_->found);
  earn(found.skeletons.size() * saved_by_a_hit);
  return found;
}

void Skeletons::learn(const Accepted& item) noexcept {
  const Bytes encoding = item.encoding;
  // Near the end of a chunk, an item goes the ordinary way even if its skeleton is known.
  if (item.readable - (encoding.data() + encoding.size()) < std::ptrdiff_t{Block::size}) return;
  if (insisted_vector_code != nullptr) earn(cost_of_a_miss + cost_of_learning);
  if (balance_ < cost_of_a_miss + cost_of_learning ||
      (store_ == nullptr && !open_store(item.arena != nullptr))) {
    earn(earned_in_a_pause);
    pause_ = items_in_a_pause;
    return;
  }
  balance_ -= cost_of_a_miss;
  std::span<const std::byte> tree;
  if (item.arena != nullptr) {
    const Arena::Mark after = item.arena->mark();
    if (after.block != item.before.block) return;
    tree = {item.before.cursor, after.cursor};
  }
  if (encoding.size() > Skeleton::largest_item || encoding[1] == 0x80 ||
      tree.size() > largest_tree ||
      (item.arena != nullptr && tree.size() < Skeleton::smallest_tree))
    return;
  balance_ -= cost_of_learning;
  const std::size_t room = Learner::room_for(encoding.size(), tree.size());
  if (room > pool_size_ - store_->used) store_->clear();
  const Type& type = type_of(repeating_list);
  Skeleton* skeleton =
      Learner(encoding, tree, store_->pool() + store_->used).learn(type.members[0]);
  if (skeleton == nullptr) return;
  skeleton->tally = item.tally;
  skeleton->tally.kerning_name = {};  // It points into the chunk.
  auto& ways = store_->table[outline_of(encoding.data()).first];
  std::shift_right(ways.begin(), ways.end(), 1);
  ways[0] = static_cast<std::uint16_t>(store_->used / alignof(Skeleton));
  store_->used += (room + alignof(Skeleton) - 1) / alignof(Skeleton) * alignof(Skeleton);
}

Repeats Skeletons::build(const Repeats& items, Arena& arena, std::byte*& first) const noexcept {
  std::size_t count = 0;
  std::size_t encoded = 0;
  std::size_t size = 0;
  for (const Skeleton* skeleton : items.skeletons) {
    if (size + skeleton->tree_size > arena.room()) break;
    ++count;
    encoded += skeleton->size;
    size += skeleton->tree_size;
  }
  const Repeats built = {items.skeletons.first(count), items.encodings.first(encoded)};
  first = arena.allocate(size);
  code_->build(built, first);
  return built;
}

}  // namespace fontwire::detail
