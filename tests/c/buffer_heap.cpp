#include "c/memory/buffer_heap.hpp"

#include <boost/test/unit_test.hpp>
#include <span>
#include <vector>

#include "support/choices.hpp"

BOOST_AUTO_TEST_SUITE(buffer_heap)

using fontwire::c::BufferHeap;

std::size_t largest_block_of(BufferHeap& heap, std::size_t size) {
  void* block = nullptr;
  while (size != 0 && (block = heap.allocate(size)) == nullptr) --size;
  if (block != nullptr) heap.release(block);
  return size;
}

BOOST_AUTO_TEST_CASE(blocks_are_aligned_and_apart_and_join_again) {
  std::vector<char> buffer(50'003);
  BufferHeap& heap = *BufferHeap::create(buffer.data() + 3, buffer.size() - 3);
  const std::size_t at_first = largest_block_of(heap, buffer.size());
  BOOST_TEST(at_first > 49'000U);
  support::Choices choices(1);
  std::vector<std::span<char>> blocks(200);
  int refused = 0;
  for (int step = 0; step < 20'000; ++step) {
    const std::size_t index = choices.index(blocks.size());
    const auto mark = static_cast<char>(index);
    std::span<char>& block = blocks[index];
    BOOST_REQUIRE(std::ranges::all_of(block, [&](char byte) { return byte == mark; }));
    if (block.data() != nullptr) heap.release(block.data());
    const std::size_t size = choices.index(std::size_t{2} << choices.below(12));
    auto* start = static_cast<char*>(heap.allocate(size));
    refused += start == nullptr ? 1 : 0;
    block = {start, start == nullptr ? 0 : size};
    BOOST_REQUIRE(reinterpret_cast<std::uintptr_t>(start) % alignof(std::max_align_t) == 0U);
    BOOST_REQUIRE((start == nullptr ||
                   (start > buffer.data() && start + size <= buffer.data() + buffer.size())));
    std::ranges::fill(block, mark);
  }
  BOOST_TEST((refused > 0 && refused < 5000));
  for (const std::span<char> block : blocks) {
    if (block.data() != nullptr) heap.release(block.data());
  }
  BOOST_TEST(largest_block_of(heap, buffer.size()) == at_first);
  BOOST_TEST(heap.allocate(SIZE_MAX) == nullptr);
}

BOOST_AUTO_TEST_SUITE_END()
