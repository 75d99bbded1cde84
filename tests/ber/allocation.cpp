// This file replaces the program's operator new, to count allocations and to make them fail.
#include <atomic>
#include <boost/test/unit_test.hpp>
#include <cstdlib>
#include <sstream>

#include "fontwire/fontwire.h"
#include "fontwire/fontwire.hpp"
#include "support/answers.hpp"
#include "support/fonts/sample_font.hpp"
#include "support/outcome.hpp"
#include "support/random_value.hpp"
#include "support/respell.hpp"

namespace heap {

std::atomic<long> allocations = 0;
std::atomic<long> live = 0;
std::atomic<std::size_t> largest = 0;
std::atomic<long> fail_from = LONG_MAX;
std::atomic<long> fail_until = LONG_MAX;

void* take(std::size_t size) noexcept {
  const long number = allocations++;
  if (number >= fail_from && number < fail_until) return nullptr;
  ++live;
  largest = std::max(largest.load(), size);
  return std::malloc(size == 0 ? 1 : size);
}

void give_back(void* block) noexcept {
  if (block != nullptr) --live;
  std::free(block);
}

}  // namespace heap

// ThreadSanitizer's runtime has its own, which cannot be replaced.
#ifndef FONTWIRE_THREAD_SANITIZER
void* operator new(std::size_t size, const std::nothrow_t& /*tag*/) noexcept {
  return heap::take(size);
}
void* operator new(std::size_t size) {
  if (void* block = heap::take(size)) return block;
  throw std::bad_alloc();
}
void operator delete(void* block) noexcept { heap::give_back(block); }
void operator delete(void* block, std::size_t /*size*/) noexcept { heap::give_back(block); }
#endif

BOOST_AUTO_TEST_SUITE(allocation)

using namespace fontwire;
using namespace support;

template <class Work>
long allocations_of(Work work) {
  const long before = heap::allocations;
  work();
  return heap::allocations - before;
}

FontResource large_font(Choices& choices) {
  FontResource font;
  while (encoded(font).size() < 10000) font = random_value<FontResource>(choices, {.budget = 1500});
  return font;
}

struct Inputs {
  Choices choices{5};
  FontResource font = large_font(choices);
  std::string plain = encoded(font);
  std::string odd = respell(node_of(font), choices);
};

void feed_by(PushDecoder& decoder, Bytes input, std::size_t size) {
  decoder.reset();
  for (std::size_t at = 0; at < input.size(); at += size) {
    decoder.feed(input.subspan(at, std::min(size, input.size() - at))).value();
  }
  decoder.finish().value();
}

BOOST_FIXTURE_TEST_CASE(reused_decoders_and_encoders_allocate_nothing, Inputs) {
  Decoder<FontResource> decoder;
  SyntaxChecker<FontResource> checker;
  StreamEncoder stream([](Bytes /*bytes*/) { return true; });
  Relay relay(stream);
  EventDecoder events(relay);
  Encoder encoder({Form::der});
  const auto work = [&] {
    for (PushDecoder* reused : std::initializer_list<PushDecoder*>{&decoder, &checker, &events}) {
      for (const std::size_t size : {SIZE_MAX / 2, std::size_t{1460}, std::size_t{1}}) {
        feed_by(*reused, plain, size);
        feed_by(*reused, odd, size);
      }
    }
    encoder.encode(decoder.value()).value();
  };
  BOOST_TEST(allocations_of(work) > 0);
  BOOST_TEST(allocations_of(work) == 0);
}

BOOST_FIXTURE_TEST_CASE(a_fixed_buffer_is_all_the_memory_that_is_used, Inputs) {
  std::vector<std::byte> buffer(60 * plain.size());
  std::vector<std::uint8_t> output(2 * plain.size());
  bool same = false;
  BOOST_TEST(allocations_of([&] {
               FixedMemory memory(buffer);
               Decoder<FontResource> decoder({.memory = &memory});
               feed_by(decoder, odd, 100);
               const FontResource value = decoder.release().value();
               encode_into(output, value, {.form = Form::der, .memory = &memory}).value();
               same = encode_into(output, value).value() == encoded_size(value).value() &&
                      Bytes(output.data(), plain.size()) == Bytes(plain);
             }) == 0);
  BOOST_TEST(same);
  FixedMemory small({buffer.data(), 4000});
  BOOST_TEST((decode(plain, {.memory = &small}).error().kind == ErrorKind::out_of_memory));
}

// `work` returns the kind of its error, if any. Each allocation fails alone, then with all after
// it.
template <class Work>
void fail_each_allocation(const char* what, Work work) {
  const std::optional<ErrorKind> normal = work();
  const long count = allocations_of(work);
  BOOST_TEST(count > 0, what);
  for (long index = 0; index < 2 * count; ++index) {
    const long live = heap::live;
    heap::fail_from = heap::allocations + index / 2;
    heap::fail_until = index % 2 == 0 ? heap::fail_from + 1 : LONG_MAX;
    const std::optional<ErrorKind> kind = work();
    heap::fail_from = LONG_MAX;
    const long leaked = heap::live - live;
    if (kind != ErrorKind::out_of_memory || leaked != 0)
      BOOST_ERROR(what << ": allocation " << index / 2 << " of " << count);
  }
  BOOST_TEST((work() == normal));
}

template <class T>
std::optional<ErrorKind> kind_of(const Result<T>& result) {
  return result ? std::nullopt : std::optional(result.error().kind);
}

BOOST_FIXTURE_TEST_CASE(failing_each_allocation_gives_an_error_and_no_leak, Inputs) {
  const std::string cut = plain.substr(0, plain.size() / 2);
  fail_each_allocation("decode", [&] { return kind_of(decode(plain)); });
  fail_each_allocation("decode odd", [&] { return kind_of(decode(odd)); });
  fail_each_allocation("refuse", [&] { return kind_of(decode(cut)); });
  fail_each_allocation("check syntax", [&] { return kind_of(check_syntax(cut)); });
  fail_each_allocation("ber", [&] { return kind_of(encode(font)); });
  fail_each_allocation("der", [&] { return kind_of(encode(font, Form::der)); });
  std::istringstream in(odd);
  fail_each_allocation("read", [&] {
    in.seekg(0);
    return kind_of(read(in));
  });
  fail_each_allocation("relay", [&]() -> std::optional<ErrorKind> {
    try {
      StreamEncoder encoder([](Bytes /*bytes*/) { return true; });
      Relay relay(encoder);
      const Result<void> status = EventDecoder(relay).decode(odd);
      return status ? kind_of(relay.status()) : kind_of(status);
    } catch (const std::bad_alloc&) {  // From a constructor.
      return ErrorKind::out_of_memory;
    }
  });
  fail_each_allocation("C API", [&]() -> std::optional<ErrorKind> {
    fontwire_value* value = nullptr;
    const fontwire_status status = fontwire_decode(FONTWIRE_RESOURCE, odd.data(), odd.size(),
                                                   nullptr, nullptr, &value, nullptr);
    fontwire_value_free(value);
    return status == FONTWIRE_OUT_OF_MEMORY ? std::optional(ErrorKind::out_of_memory)
                                            : std::nullopt;
  });
}

BOOST_AUTO_TEST_CASE(an_index_that_ran_out_of_memory_answers_rightly_afterwards) {
  const FontResource font = sample_font();
  const std::string bytes = encoded(font);
  const std::string expected = answers(Metrics::of(font));
  fail_each_allocation("summarize", [&] { return kind_of(summarize(bytes)); });
  fail_each_allocation("reference_from", [&] { return kind_of(reference_from(bytes)); });
  for (const bool from_bytes : {false, true}) {
    const auto index = [&] { return from_bytes ? Metrics::decode(bytes) : Metrics::of(font); };
    fail_each_allocation("index", [&] { return kind_of(index()); });
    for (long allowed = 0;; ++allowed) {
      const Result<Metrics> metrics = index();
      heap::fail_from = heap::allocations + allowed;
      heap::fail_until = LONG_MAX;
      const std::optional<ErrorKind> kind = kind_of(metrics->measure("AV fi"));
      heap::fail_from = LONG_MAX;
      BOOST_TEST((answers(metrics) == expected), "after " << allowed << " allocations");
      if (kind != ErrorKind::out_of_memory) {
        BOOST_TEST((!kind && allowed > 10));
        break;
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(what_follows_a_value_in_its_chunk_does_not_size_its_memory) {
  const std::string input = encoded(sample_font()) + std::string(20000, 'x');
  Decoder<FontResource> decoder;
  heap::largest = 0;
  decoder.feed(input).value();
  BOOST_TEST((heap::largest > 0 && heap::largest < 20000));
}

BOOST_AUTO_TEST_CASE(the_width_of_a_word_allocates_nothing) {
  const std::string bytes = encoded(sample_font());
  const Metrics metrics = Metrics::view(bytes).value();
  fontwire_metrics* in_c = nullptr;
  fontwire_metrics_view(bytes.data(), bytes.size(), nullptr, &in_c, nullptr);
  const std::array<std::string_view, 2> texts = {"AV fi", "VA"};
  std::array<TextWidth, 2> widths;
  fontwire_width width = {};
  const auto work = [&] {
    metrics.widths(texts, widths).value();
    widths[1] = metrics.width("fiAV").value();
    fontwire_measure_width(in_c, "AV fi", 5, nullptr, &width, nullptr);
  };
  BOOST_TEST(allocations_of(work) > 0);
  BOOST_TEST(allocations_of(work) == 0);
  BOOST_TEST((widths[0].width == Fraction(48, 25) && width.width.numerator == 48));
  fontwire_metrics_free(in_c);
}

BOOST_AUTO_TEST_CASE(a_view_copies_no_glyph) {
  FontResource font = sample_font();
  font.edit_modes()[0]
      .edit_glyphs()[0]
      .edit_properties()
      .add()
      .set_name({glyphs, "Big"})
      .edit_value()
      .set_octets(std::string(200'000, 'x'));
  const std::string bytes = encoded(font);
  for (const bool copies : {true, false}) {
    heap::largest = 0;
    const Metrics metrics = (copies ? Metrics::decode(bytes) : Metrics::view(bytes)).value();
    BOOST_TEST((heap::largest > 200'000) == copies);
    BOOST_TEST(metrics.width("AV")->width == Fraction(6, 5));
  }
}

BOOST_AUTO_TEST_CASE(a_kept_block_that_is_too_small_is_replaced) {
  FontResource small = sample_font();
  FontResource large = small;
  large.edit_shapes().add().set_octet_aligned(std::string(400000, 'x'));
  FontResource in_many_blocks = small;
  for (int i = 0; i < 100; ++i)
    in_many_blocks.edit_shapes().add().set_octet_aligned(std::string(200, 'y'));
  Decoder<FontResource> decoder;
  for (const FontResource* font : {&in_many_blocks, &large, &small, &large}) {
    feed_by(decoder, encoded(*font), 10);
    BOOST_TEST((decoder.value() == *font));
  }
}

BOOST_AUTO_TEST_SUITE_END()
