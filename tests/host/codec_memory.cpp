// With the codec alone, what a handle keeps and what grows with the input must come from the
// caller's memory. This program's operator new counts what does not.
#include <boost/test/unit_test.hpp>
#include <cstdlib>

#include "../../fuzz/growth/growth.hpp"
#include "base/compiler.hpp"
#include "c/boundary.hpp"
#include "fontwire/fontwire.hpp"
#include "support/failing_allocator.hpp"
#include "support/files.hpp"
#include "support/fonts/sample_font.hpp"

namespace counted_heap {

/// The heap's blocks count during a call of the C API that has a memory, or while this is set.
bool counts_all = false;
std::size_t held = 0;
std::size_t peak = 0;

struct alignas(std::max_align_t) Header {
  std::size_t counted;
};

[[gnu::noinline]] void* take(std::size_t size) noexcept {
  const bool counts = counts_all || fontwire::c::memory_of_call() != nullptr;
  auto* header = static_cast<Header*>(std::malloc(sizeof(Header) + size));
  if (header == nullptr) std::abort();
  header->counted = counts ? size : 0;
  peak = std::max(peak, held += header->counted);
  return header + 1;
}

[[gnu::noinline]] void give_back(void* block) noexcept {
  if (block == nullptr) return;
  Header* header = static_cast<Header*>(block) - 1;
  held -= header->counted;
  std::free(header);
}

}  // namespace counted_heap

void* operator new(std::size_t size) { return counted_heap::take(size); }
void* operator new(std::size_t size, const std::nothrow_t& /*tag*/) noexcept {
  return counted_heap::take(size);
}
void operator delete(void* block) noexcept { counted_heap::give_back(block); }
void operator delete(void* block, std::size_t /*size*/) noexcept { counted_heap::give_back(block); }

BOOST_AUTO_TEST_SUITE(codec_memory)

using namespace fontwire;
using namespace support;

constexpr std::size_t small_rest = 16 << 10;

void require_only_a_small_rest(std::string_view name, const std::function<void(CJob&)>& work) {
  FailingAllocator allocator;
  CMemory memory;
  BOOST_REQUIRE(allocator.make(memory) == FONTWIRE_OK);
  CJob job(memory);
  std::size_t most_kept = 0;
  job.after_call = [&] { most_kept = std::max(most_kept, counted_heap::held); };
  counted_heap::peak = 0;
  work(job);
  BOOST_TEST(most_kept == 0U, name << ": handles keep " << most_kept << " bytes on the heap");
  BOOST_TEST(counted_heap::peak < small_rest,
             name << ": " << counted_heap::peak << " bytes of heap");
  BOOST_TEST(fontwire_memory_peak(memory) > 4 * small_rest, name);
}

void require_only_a_small_rest(std::string_view name, const FontResource& font,
                               std::string_view text) {
  const std::string bytes = encoded(font);
  require_only_a_small_rest(
      name, [&](CJob& job) { job.with_font(bytes, text).with_reference(bytes, bytes); });
}

BOOST_AUTO_TEST_CASE(no_dimension_of_a_font_or_a_text_grows_on_the_heap) {
  for (const growth::Dimension& dimension : growth::dimensions()) {
    const growth::Sample sample = dimension.make(1200);
    require_only_a_small_rest(dimension.name, sample.font, sample.text);
  }
}

BOOST_AUTO_TEST_CASE(no_long_string_grows_on_the_heap) {
  const std::string endless(100'000, 'x');
  FontResource font = sample_font();
  font.edit_description().set_family("\u00E9" + endless).set_typeface(endless);
  font.edit_description().edit_design_source().edit_value().set_object_description(endless);
  font.edit_properties().add().set_name("Acme//Octets").edit_value().set_octets(endless);
  require_only_a_small_rest("strings", font, "AV");
  font.set_name("1.2.3::" + endless + "//" + endless);
  require_only_a_small_rest("a name", font, "AV");
  require_only_a_small_rest("a built string",
                            [&](CJob& job) { job.with_builder(endless.c_str()); });
}

BOOST_AUTO_TEST_CASE(the_index_of_metrics_is_in_the_memory_of_the_options) {
  const growth::Sample sample = growth::dimensions()[0].make(3000);
  const std::string bytes = encoded(sample.font);
  std::vector<std::byte> buffer(16 << 20);
  FixedMemory memory(buffer);
  counted_heap::counts_all = true;
  const Metrics metrics = Metrics::decode(bytes, {.memory = &memory}).value();
  const bool answers =
      metrics.glyph("B") && metrics.measure(sample.text) && subset(metrics, {.text = "AB"});
  counted_heap::counts_all = false;
  BOOST_TEST(answers);
  BOOST_TEST(counted_heap::held == 0U);
}

BOOST_AUTO_TEST_CASE(a_failed_allocation_leaks_neither_kind_of_memory) {
  const std::string font = encoded(sample_font());
  const std::string expected = CJob(nullptr).with_font(font, "AV fi").with_builder("Built").answers;
  for (long failing = 1;; ++failing) {
    FailingAllocator allocator{.failing = failing};
    CMemory memory;
    BOOST_REQUIRE(allocator.make(memory) == FONTWIRE_OK);
    CJob job(memory);
    job.with_font(font, "AV fi").with_builder("Built");
    BOOST_REQUIRE((job.ran_out_of_memory || job.answers == expected));
    BOOST_REQUIRE((fontwire_memory_used(memory) == 0U && counted_heap::held == 0U));
    if (allocator.allocations <= failing) break;
    if (FONTWIRE_ASAN != 0) failing += 10;
  }
}

BOOST_AUTO_TEST_SUITE_END()
