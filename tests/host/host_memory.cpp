#include <boost/test/unit_test.hpp>
#include <cstdlib>
#include <thread>

#include "support/effort.hpp"
#include "support/failing_allocator.hpp"
#include "support/files.hpp"
#include "support/fonts/sample_font.hpp"

// glibc's own name for malloc lets this program count the calls of it.
#if defined(__GLIBC__) && !defined(FONTWIRE_ANY_SANITIZER)
namespace c_heap {
thread_local long calls = 0;
}
extern "C" void* __libc_malloc(std::size_t size);
extern "C" void* __libc_calloc(std::size_t count, std::size_t size);
extern "C" void* malloc(std::size_t size) noexcept {
  ++c_heap::calls;
  return __libc_malloc(size);
}
extern "C" void* calloc(std::size_t count, std::size_t size) noexcept {
  ++c_heap::calls;
  return __libc_calloc(count, size);
}
#define FONTWIRE_COUNTS_MALLOC
#endif

BOOST_AUTO_TEST_SUITE(host_memory)

using namespace support;

CJob whole_job(fontwire_memory* memory) {
  static const std::string font = encoded(sample_font());
  static const std::string reference = read_file(data_path("vectors/oda-font.der"));
  CJob job(memory);
  job.with_font(font, "AV fi").with_reference(reference, font).with_builder("Gr\u00FC\u00DFe");
  return job;
}

BOOST_AUTO_TEST_CASE(a_failed_allocation_is_reported_or_changes_no_answer) {
  const std::string expected = whole_job(nullptr).answers;
  constexpr long step = slow_build ? 7 : 1;
  long refused = 0;
  for (long failing = 0;; failing += step) {
    FailingAllocator allocator{.failing = failing};
    CMemory memory;
    if (const fontwire_status status = allocator.make(memory); status != FONTWIRE_OK) {
      BOOST_TEST(status == FONTWIRE_OUT_OF_MEMORY);
    } else if (const CJob job = whole_job(memory); job.ran_out_of_memory) {
      ++refused;
    } else {
      BOOST_TEST((job.answers == expected), "allocation " << failing);
    }
    BOOST_REQUIRE(fontwire_memory_used(memory) == 0U);
    memory.output();
    BOOST_REQUIRE(allocator.held == 0U);
    if (allocator.allocations <= failing) break;
  }
  BOOST_TEST(refused > 500 / step);
}

BOOST_AUTO_TEST_CASE(an_allocator_may_ask_how_much_is_in_use) {
  CMemory memory;
  const auto allocate = [](void* context, std::size_t size) {
    return fontwire_memory_used(*static_cast<CMemory*>(context)) < 1000 ? std::malloc(size)
                                                                        : nullptr;
  };
  const auto release = [](void*, void* block, std::size_t) { std::free(block); };
  BOOST_REQUIRE(fontwire_memory_new(allocate, release, &memory, memory.output(), nullptr) ==
                FONTWIRE_OK);
  BOOST_TEST(whole_job(memory).ran_out_of_memory);
}

BOOST_AUTO_TEST_CASE(a_buffer_of_any_size_and_alignment_suffices_or_is_reported) {
  const std::string expected = whole_job(nullptr).answers;
  bool sufficed = false;
  for (std::size_t size = 0; size < 400'000; size += 1 + size / 16) {
    std::vector<char> buffer(size + 3);
    CMemory memory;
    const fontwire_status status =
        fontwire_memory_from_buffer(buffer.data() + 3, size, memory.output(), nullptr);
    BOOST_REQUIRE((status == FONTWIRE_OK || status == FONTWIRE_OUT_OF_MEMORY));
    if (status != FONTWIRE_OK) continue;
    const CJob job = whole_job(memory);
    sufficed = !job.ran_out_of_memory;
    BOOST_TEST((!sufficed || job.answers == expected), size);
    BOOST_TEST((fontwire_memory_used(memory) == 0U && fontwire_memory_peak(memory) < size));
  }
  BOOST_TEST(sufficed);
}

BOOST_AUTO_TEST_CASE(threads_share_a_buffer_and_it_is_reused) {
  const std::string expected = whole_job(nullptr).answers;
  std::vector<char> buffer(2 << 20);
  CMemory memory;
  BOOST_REQUIRE(fontwire_memory_from_buffer(buffer.data(), buffer.size(), memory.output(),
                                            nullptr) == FONTWIRE_OK);
  std::array<int, 4> right = {};
  {
    std::vector<std::jthread> threads;
    threads.reserve(right.size());
    for (int& count : right) {
      threads.emplace_back([&] {
        for (int i = 0; i < 25; ++i) count += whole_job(memory).answers == expected ? 1 : 0;
      });
    }
  }
  for (const int count : right) BOOST_TEST(count == 25);
  BOOST_TEST(fontwire_memory_used(memory) == 0U);
}

BOOST_AUTO_TEST_CASE(a_subset_refuses_a_receiver_in_other_memory) {
  const std::string font = encoded(sample_font());
  FailingAllocator allocator;
  CMemory memory;
  BOOST_REQUIRE(allocator.make(memory) == FONTWIRE_OK);
  const fontwire_setup setup = {sizeof setup, {}, memory, nullptr, nullptr};
  CMetrics in_memory;
  CMetrics on_heap;
  fontwire_metrics_decode(font.data(), font.size(), &setup, in_memory.output(), nullptr);
  fontwire_metrics_decode(font.data(), font.size(), nullptr, on_heap.output(), nullptr);
  fontwire_subset_options options = {};
  options.size = sizeof options;
  options.after = on_heap;
  CValue part;
  fontwire_error error = {};
  BOOST_TEST(fontwire_subset(in_memory, &options, part.output(), &error) == FONTWIRE_USAGE);
  BOOST_TEST(std::string(error.message).ends_with("the same memory as the font"));
}

BOOST_AUTO_TEST_CASE(encoding_and_matching_work_in_the_memory_of_their_setup) {
  const std::string font = encoded(sample_font());
  CValue on_heap;
  CValue reference;
  fontwire_decode(FONTWIRE_RESOURCE, font.data(), font.size(), nullptr, nullptr, on_heap.output(),
                  nullptr);
  fontwire_reference_to(on_heap, reference.output(), nullptr);
  FailingAllocator allocator;
  CMemory memory;
  BOOST_REQUIRE(allocator.make(memory) == FONTWIRE_OK);
  const fontwire_setup setup = {sizeof setup, {}, memory, nullptr, nullptr};
  std::string der(font.size(), '\0');
  std::size_t size = 0;
  const long before = allocator.allocations;
  BOOST_TEST(fontwire_encode_with(on_heap, FONTWIRE_DER, &setup, der.data(), der.size(), &size,
                                  nullptr) == FONTWIRE_OK);
  BOOST_TEST(allocator.allocations > before);
  CMatch match;
  BOOST_TEST(fontwire_match_decode(reference, font.data(), font.size(), &setup, match.output(),
                                   nullptr) == FONTWIRE_OK);
  BOOST_TEST(fontwire_memory_used(memory) > 0U);
}

#ifdef FONTWIRE_COUNTS_MALLOC
BOOST_AUTO_TEST_CASE(calls_that_succeed_in_a_buffer_never_call_malloc) {
  // Large enough for the blocks that would otherwise be mapped, or come from calloc.
  fontwire::FontBuilder builder("Large");
  fontwire::ModeBuilder mode = builder.add_mode();
  for (int i = 0; i < 20'000; ++i)
    mode.add_glyph("uni" + std::to_string(4000 + i), 500, {0, 0, 9, 9});
  mode.add_glyph("space", 250);
  const std::string font = encoded(builder.finish().value());
  std::vector<char> buffer(64 << 20);
  CMemory memory;
  BOOST_REQUIRE(fontwire_memory_from_buffer(buffer.data(), buffer.size(), memory.output(),
                                            nullptr) == FONTWIRE_OK);
  const fontwire_setup setup = {sizeof setup, {}, memory, nullptr, nullptr};
  const fontwire_subset_options space = {sizeof space, " ", 1, {}, {}, {}, 0, 0, {}, {}, 0};
  CValue value;
  CValue part;
  CReport report;
  CMetrics metrics;
  CLine line;

  const long before = c_heap::calls;
  const std::array statuses = {
      fontwire_decode_with(FONTWIRE_RESOURCE, font.data(), font.size(), &setup, nullptr,
                           value.output(), nullptr),
      fontwire_check(value, report.output(), nullptr),
      fontwire_compact(value, part.output(), nullptr),
      fontwire_metrics_decode(font.data(), font.size(), &setup, metrics.output(), nullptr),
      fontwire_measure(metrics, "  ", 2, nullptr, line.output(), nullptr),
      fontwire_subset(metrics, &space, part.output(), nullptr)};
  const long calls = c_heap::calls - before;
  BOOST_TEST(calls == 0);
  for (const fontwire_status status : statuses) BOOST_TEST(status == FONTWIRE_OK);
  BOOST_TEST(fontwire_memory_peak(memory) > 2 * font.size());
}
#endif

BOOST_AUTO_TEST_SUITE_END()
