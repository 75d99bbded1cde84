#include <boost/test/unit_test.hpp>

#include "fontwire/fontwire.hpp"
#include "support/fonts/sample_font.hpp"
#include "support/hostile.hpp"
#include "support/outcome.hpp"

BOOST_AUTO_TEST_SUITE(limits)

using namespace fontwire;
using namespace support;

template <class T = FontReference>
Error refusal(const std::string& bytes, const Limits& limits = {}) {
  Error error = decode<T>(bytes, {.limits = limits}).error();
  BOOST_TEST((error.kind == ErrorKind::limit));
  return error;
}

BOOST_AUTO_TEST_CASE(nesting_is_counted_in_constructed_encodings) {
  BOOST_TEST(!!decode<FontReference>(nested_lists(32)));
  BOOST_TEST(!!decode<FontReference>(nested_lists(10), {.limits = {.max_depth = 42}}));
  BOOST_TEST(refusal(nested_lists(10), {.max_depth = 41}).message.find("max_depth, 41") !=
             std::string::npos);
  BOOST_TEST(!!decode<FontReference>(nested_segments(251)));
  BOOST_TEST(refusal(nested_segments(252)).offset.value() == 512U);
}

BOOST_AUTO_TEST_CASE(deep_input_is_refused_within_its_first_bytes) {
  BOOST_TEST(refusal(nested_lists(200000)).offset.value() < 1000U);
  BOOST_TEST(refusal(nested_segments(200000)).offset.value() < 1000U);
  std::string shape = encoded(FontResource(), {Form::stream});
  shape.insert(shape.size() - 2, hex("A480 2880 A080") + repeated(hex("3080"), 200000));
  BOOST_TEST(refusal<FontResource>(shape).path == "shapes[0].single-ASN1-type");
}

BOOST_AUTO_TEST_CASE(the_deepest_value_that_any_limit_admits_can_be_worked_with) {
  const DecodeOptions options{.limits = {.max_depth = SIZE_MAX}};
  const FontReference deep = decode<FontReference>(nested_lists(1023), options).value();
  BOOST_TEST((decode<FontReference>(der(deep), options).value() == FontReference(deep)));
  BOOST_TEST((same_meaning(deep, deep) && !check(deep).conforms()));
  BOOST_TEST(refusal(nested_lists(1024), options.limits).message.find("4096") != std::string::npos);
}

BOOST_AUTO_TEST_CASE(max_memory_is_exactly_what_the_tree_takes) {
  const std::string bytes = encoded(sample_font());
  const std::size_t needed = decode(bytes).value().memory_used();
  BOOST_TEST(needed <= 8 * bytes.size());
  BOOST_TEST(!!decode(bytes, {.limits = {.max_memory = needed}}));
  for (std::size_t limit = 0; limit < needed; limit += 8) {
    const DecodeOptions options{.limits = {.max_memory = limit}};
    const Error error = refusal<FontResource>(bytes, options.limits);
    BOOST_TEST(error.message.find("max_memory") != std::string::npos);
    BOOST_TEST(slowly<FontResource>(bytes, options) == outcome(error));
  }
}

BOOST_AUTO_TEST_CASE(max_element_bounds_one_element_and_not_the_font) {
  FontResource font = sample_font();
  for (int i = 0; i < 10; ++i) font.edit_shapes().add().set_octet_aligned(std::string(992, 'x'));
  BOOST_TEST(!!decode(encoded(font), {.limits = {.max_element = 1000}}));
  BOOST_TEST(slowly<FontResource>(encoded(font), {.limits = {.max_element = 1000}})
                 .ends_with(encoded(font)));
  const Error error = refusal<FontResource>(encoded(font), {.max_element = 999});
  BOOST_TEST(
      to_string(error).ends_with("shapes[0]: an element larger than max_element, 999 bytes"));
}

BOOST_AUTO_TEST_CASE(a_declared_length_allocates_nothing) {
  std::array<std::byte, 8192> buffer = {};
  FixedMemory memory(buffer);
  const std::string start = hex("3080 A280 A780 A480 1A84");
  BOOST_TEST((decode<FontReference>(start + hex("80000000"), {.memory = &memory}).error().kind ==
              ErrorKind::limit));
  BOOST_TEST(
      (decode<FontReference>(start + hex("03000000 4142"), {.memory = &memory}).error().kind ==
       ErrorKind::truncated));
  BOOST_TEST(
      (decode(hex("3084 80000000"), {.memory = &memory}).error().kind == ErrorKind::truncated));
}

BOOST_AUTO_TEST_CASE(events_hold_one_glyph_at_a_time) {
  FontResource font = sample_font();
  auto list = font.edit_modes()[0].edit_glyphs();
  for (int i = 0; i < 3000; ++i) list.push_back(list[0]);
  EventHandler idle;
  BOOST_TEST(!!EventDecoder(idle, {.limits = {.max_memory = 8000}}).decode(encoded(font)));
}

BOOST_AUTO_TEST_SUITE_END()
