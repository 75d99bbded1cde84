#include <boost/test/unit_test.hpp>
#include <thread>

#include "fontwire/fontwire.hpp"
#include "model/metrics/index/name_index.hpp"
#include "support/answers.hpp"
#include "support/effort.hpp"
#include "support/fonts/sample_font.hpp"
#include "support/fonts/tangled_font.hpp"
#include "support/outcome.hpp"
#include "support/quick_ways.hpp"
#include "support/random_value.hpp"
#include "support/respell.hpp"

BOOST_AUTO_TEST_SUITE(from_bytes)

using namespace fontwire;
using namespace support;

std::string spelled_somehow(const FontResource& font, Choices& choices) {
  switch (choices.below(5)) {
    case 0: return der(font);
    case 1: return spell_plainly(node_of(font), true);
    case 2: return respell(node_of(font), choices, choices.pick({3U, 40U}));
    case 3: return encoded(font, {.form = Form::stream});
    default: return encoded(font);
  }
}

std::function<std::size_t()> some_sizes(Choices& choices) {
  if (choices.one_in(2)) return [] { return SIZE_MAX; };
  return [&choices, most = choices.pick({3U, 100U, 2000U})] { return 1 + choices.index(most); };
}

BOOST_AUTO_TEST_CASE(the_quick_ways_give_the_answers_of_a_tree) {
  std::size_t indexed = 0;
  for (std::uint64_t seed = 0; seed < share_of(500); ++seed) {
    Choices choices(seed);
    const auto font = seed % 5 == 0 ? random_value<FontResource>(choices) : tangled_font(choices);
    const std::string bytes = spelled_somehow(font, choices);
    BOOST_TEST(quick_way_that_differs(bytes, some_sizes(choices)) == "", "seed " << seed);
    indexed += Metrics::of(font) ? 1U : 0U;
  }
  BOOST_TEST((indexed > share_of(250) && indexed < share_of(400)), indexed << " could be indexed");
}

BOOST_AUTO_TEST_CASE(and_its_errors_for_damaged_input_and_tight_limits) {
  std::size_t refused = 0;
  for (std::uint64_t seed = 0; seed < share_of(150); ++seed) {
    Choices choices(seed);
    const std::string sound = spelled_somehow(tangled_font(choices), choices);
    for (int round = 0; round < 10; ++round) {
      DecodeOptions options;
      if (round == 0) options.limits.max_depth = 5 + choices.index(15);
      if (round == 1) options.limits.max_element = choices.index(1000);
      const std::string bytes = round < 2 ? sound : damaged(sound, choices);
      BOOST_TEST(quick_way_that_differs(bytes, some_sizes(choices), options) == "",
                 "seed " << seed << ", round " << round);
      refused += check_syntax(bytes, options) ? 0U : 1U;
    }
  }
  BOOST_TEST(refused > share_of(1000));
}

BOOST_AUTO_TEST_CASE(at_every_chunk_size) {
  const FontResource font = sample_font();
  for (const std::string& bytes : {encoded(font), spell_plainly(node_of(font), true)}) {
    for (std::size_t size = 1; size <= share_of(bytes.size()); ++size) {
      BOOST_TEST(quick_way_that_differs(bytes, [size] { return size; }) == "", "size " << size);
    }
  }
}

BOOST_AUTO_TEST_CASE(a_decoder_is_used_again_and_its_metrics_outlive_it) {
  std::vector<Metrics> all;
  {
    MetricsDecoder decoder;
    for (const int advance : {500, 900}) {
      FontResource font = sample_font();
      font.edit_modes()[0].edit_glyphs()[0].set_escapement_x({advance});
      const std::string bytes = encoded(font);
      BOOST_TEST(!decoder.decode(bytes.substr(0, bytes.size() - 20)));
      BOOST_TEST((decoder.release().error().kind == ErrorKind::truncated));
      decoder.reset();
      BOOST_TEST(decoder.feed(bytes).value() == bytes.size());
      all.push_back(decoder.release().value());
    }
    BOOST_TEST((decoder.release().error().kind == ErrorKind::truncated));
  }
  BOOST_TEST(all[0].measure("AV")->advance().x == Fraction(500 - 100 + 600, 1000));
  BOOST_TEST(all[1].measure("AV")->advance().x == Fraction(900 - 100 + 600, 1000));
  BOOST_TEST(all[1].description().units_per_em() == 1000U);
}

BOOST_AUTO_TEST_CASE(max_memory_counts_the_encodings_that_are_kept) {
  FontResource font = sample_font();
  auto glyphs = font.edit_modes()[0].edit_glyphs();
  for (int i = 0; i < 5000; ++i) glyphs.push_back(glyphs[1]);
  const std::string bytes = encoded(font);
  const auto at_most = [](std::size_t size) {
    return DecodeOptions{.limits = {.max_memory = size}};
  };
  BOOST_TEST(!decode(bytes, at_most(2 * bytes.size())));
  BOOST_TEST(Metrics::decode(bytes, at_most(2 * bytes.size()))->glyph_count() == 5006U);
  const Error error = Metrics::decode(bytes, at_most(bytes.size() / 2)).error();
  BOOST_TEST((error.kind == ErrorKind::limit && error.offset > 0U));
  BOOST_TEST(summarize(bytes, at_most(bytes.size() / 10))->modes.at(0).glyphs == 5006U);
  BOOST_TEST((summarize(bytes, at_most(100)).error().kind == ErrorKind::limit));
}

BOOST_AUTO_TEST_CASE(max_memory_counts_the_glyphs_together_with_what_follows_them) {
  FontResource font = sample_font();
  auto glyphs = font.edit_modes()[0].edit_glyphs();
  for (int i = 0; i < 5000; ++i) glyphs.push_back(glyphs[1]);
  const std::size_t half = encoded(font).size();
  const DecodeOptions options = {.limits = {.max_memory = half * 3 / 2}};
  BOOST_TEST(!!Metrics::decode(encoded(font), options));
  font.edit_properties().add().set_name("X//Y").edit_value().set_octets(std::string(half, 'x'));
  BOOST_TEST((Metrics::decode(encoded(font), options).error().kind == ErrorKind::limit));
}

// Asking for a name may decode its whole glyph, and the first of these may be a very large one.
BOOST_AUTO_TEST_CASE(a_name_is_asked_for_once_however_many_share_it) {
  struct Namesakes : detail::NameSource {
    explicit Namesakes(GlobalName name) : shared(name) {}
    [[nodiscard]] std::size_t size() const override { return 100; }
    void quick_names(detail::Slot /*first*/, std::span<detail::QuickName> all) const override {
      std::ranges::fill(all, detail::QuickName(detail::as_simple(shared)));
    }
    GlobalName name(detail::Slot slot) override {
      first_asked += slot == 0 ? 1 : 0;
      return shared;
    }
    GlobalName shared;
    int first_asked = 0;
  };
  const FontResource font = sample_font();
  detail::FontNames names(font);
  Namesakes source(font.modes()[0].glyphs()[0].name());
  BOOST_TEST(detail::NameIndex(names, source).find("A") == 0U);
  BOOST_TEST(source.first_asked == 1);
}

BOOST_AUTO_TEST_CASE(an_edit_after_decoding_is_checked_again) {
  FontResource font = decode(encoded(sample_font())).value();
  BOOST_TEST(!!Metrics::of(font));
  const FontResource before = font;
  GlyphEditor glyph = font.edit_modes()[0].edit_glyphs()[0];
  glyph.set_escapement_x({1, 0});
  BOOST_TEST(Metrics::of(font).error() == encode(font).error());
  BOOST_TEST(!check(font).conforms());
  const FontResource copy = font;
  BOOST_TEST(!Metrics::of(copy));
  BOOST_TEST(!!Metrics::of(before));
}

BOOST_AUTO_TEST_CASE(many_threads_ask_an_index_that_is_still_empty) {
  for (std::uint64_t seed = 0; seed < 40; ++seed) {
    Choices choices(seed);
    const FontResource font = tangled_font(choices);
    const std::string expected = answers(Metrics::of(font));
    const Result<Metrics> shared =
        seed % 2 == 0 ? Metrics::of(font) : Metrics::decode(encoded(font));
    std::array<std::string, 4> given;
    std::vector<std::jthread> threads;
    threads.reserve(given.size());
    for (std::string& text : given) threads.emplace_back([&] { text = answers(shared); });
    threads.clear();
    for (const std::string& text : given) BOOST_TEST((text == expected), "seed " << seed);
  }
}

BOOST_AUTO_TEST_SUITE_END()
