// The way through skeletons against the general machine, with each set of instructions.
#include "support/skeletons.hpp"

#include <sys/mman.h>
#include <unistd.h>

#include <boost/test/unit_test.hpp>

#include "fontwire/fontwire.hpp"
#include "support/effort.hpp"
#include "support/fonts/sample_font.hpp"
#include "support/fonts/tangled_font.hpp"
#include "support/outcome.hpp"
#include "support/quick_ways.hpp"
#include "support/respell.hpp"

BOOST_AUTO_TEST_SUITE(skeletons)

using namespace fontwire;
using namespace support;

const std::size_t code_count = detail::vector_codes().size();

/// Five glyphs of one skeleton. Their numbers have every length, either sign, and narrow ranges.
FontResource repeating_font(bool is_long) {
  FontBuilder builder("R");
  ModeBuilder mode = builder.add_mode();
  for (const char32_t letter : std::u32string(U"abcde")) {
    const std::string name = {'g', static_cast<char>(letter)};
    GlyphEditor glyph = mode.add_glyph(name, 500, {-3, -200, 40'000, 9'000'000});
    glyph.set_escapement_y(RelRational(1, 300)).set_space_adjustment(SpaceAdjustment::word_space);
    if (!is_long) continue;
    glyph.edit_kerning_classes().set_forward(3).set_backward(200);
    mode.set_characters(name, std::array<char32_t, 2>{letter, U'\u4E00' + letter});
    mode.add_kerning(name, "ga", -40);
  }
  return builder.finish().value();
}

std::string verdict(Bytes input) {
  const Result<void> status = check_syntax(input);
  return status ? "" : outcome(status.error());
}

/// Returns how many glyphs have fitted a skeleton, at the least.
std::size_t require_agreement(Bytes input) {
  const std::string general = slowly<FontResource>(input);
  std::size_t hits = SIZE_MAX;
  for (std::size_t code = 0; code < code_count; ++code) {
    const WithSkeletons scope(code);
    if (whole<FontResource>(input) != general ||
        verdict(input) != (general.starts_with("error") ? general : ""))
      BOOST_FAIL("code " << code << " differs from " << general.substr(0, 80));
    hits = std::min(hits, WithSkeletons::hits);
  }
  return hits;
}

BOOST_AUTO_TEST_CASE(the_processor_has_vector_code) {
#if defined(__x86_64__) || defined(__aarch64__)
  BOOST_TEST(code_count >= 2);
#else
  BOOST_TEST(code_count >= 1);
#endif
}

BOOST_AUTO_TEST_CASE(every_byte_of_a_repeated_glyph_may_have_every_value) {
  for (const bool is_long : {false, true}) {
    const FontResource font = repeating_font(is_long);
    const std::string sound = encoded(font);
    const std::string glyph = spell_plainly(node_of(font.modes()[0].glyphs()[2])).substr(1);
    BOOST_TEST((glyph.size() > 130) == is_long);
    const std::size_t start = sound.find(glyph) - 1;
    const std::size_t all_hits = require_agreement(sound);
    BOOST_TEST(all_hits >= 4);
    std::size_t still_fit = 0;
    for (std::size_t at = start; at <= start + glyph.size(); ++at) {
      std::string bytes = sound;
      // A sanitizer leaves the values between those at which a sign or a length changes.
      for (int value = 0; value < 256; value += FONTWIRE_ASAN != 0 && value % 128 == 1 ? 126 : 1) {
        bytes[at] = static_cast<char>(value);
        still_fit += bytes != sound && require_agreement(bytes) == all_hits ? 1U : 0U;
      }
    }
    BOOST_TEST(still_fit > 30);
  }
}

BOOST_AUTO_TEST_CASE(a_repeated_glyph_may_not_run_past_the_end_of_its_list) {
  FontResource font = repeating_font(false);
  // No skeleton is tried near the end of the input, so something must follow the glyphs.
  font.edit_properties().add().set_name("After").edit_value().set_octets(std::string(100, 'x'));
  const std::string sound = encoded(font);
  const std::size_t first =
      sound.find(spell_plainly(node_of(font.modes()[0].glyphs()[0])).substr(1)) - 1;
  std::string shortened = sound;
  --shortened[first - 1];  // the last byte of the list's length
  BOOST_TEST(require_agreement(sound) >= 4);
  BOOST_TEST(verdict(shortened).find("gmetric[4]") != std::string::npos, verdict(shortened));
  require_agreement(shortened);
}

BOOST_AUTO_TEST_CASE(the_prefix_of_each_repeated_glyph_counts) {
  FontResource font = repeating_font(false);
  font.edit_modes()[0].edit_glyphs()[2].edit_name().set_prefix(99);
  for (std::size_t code = 0; code < code_count; ++code) {
    const WithSkeletons scope(code);
    const Result<Metrics> metrics = Metrics::decode(encoded(font));
    BOOST_TEST((!metrics && metrics.error().message.starts_with("prefix 99 is not")));
  }
}

BOOST_AUTO_TEST_CASE(padding_is_seen_in_each_number_of_a_repeated_glyph) {
  const std::string sound = encoded(repeating_font(true));
  for (std::size_t at = 0; at + 1 < sound.size(); ++at) {
    for (const std::string_view pair : {std::string_view("\0\x7F", 2), {"\xFF\x80", 2}}) {
      const std::string bytes = std::string(sound).replace(at, 2, pair);
      const auto notes_of = [&](auto read) {
        std::string notes;
        read(DecodeOptions{.on_note = [&](const Note& note) { notes += note.path + ";"; }});
        return notes;
      };
      const std::string expected =
          notes_of([&](auto options) { slowly<FontResource>(bytes, options); });
      for (std::size_t code = 0; code < code_count; ++code) {
        const WithSkeletons scope(code);
        BOOST_TEST(notes_of([&](auto options) { whole<FontResource>(bytes, options); }) ==
                   expected);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(every_size_of_chunk_and_every_limit_on_memory_give_the_same) {
  const std::string bytes = encoded(repeating_font(true));
  const std::size_t needed = decode(bytes)->memory_used();
  for (std::size_t code = 0; code < code_count; ++code) {
    const WithSkeletons scope(code);
    for (std::size_t size = 1; size <= bytes.size(); ++size) {
      const auto next = [size] { return size; };
      BOOST_TEST(in_pieces<FontResource>(bytes, next) == slowly<FontResource>(bytes), size);
      if (size % 16 == code) BOOST_TEST(quick_way_that_differs(bytes, next) == "", size);
    }
    for (std::size_t limit = 0; limit <= needed; limit += 8) {
      const DecodeOptions options = {.limits = {.max_memory = limit}};
      BOOST_TEST(whole<FontResource>(bytes, options) == slowly<FontResource>(bytes, options));
    }
    BOOST_TEST(WithSkeletons::hits > 1000);
  }
}

BOOST_AUTO_TEST_CASE(nothing_is_read_beyond_the_input) {
  const std::string bytes = encoded(repeating_font(true));
  const auto page = static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
  auto* area = static_cast<char*>(
      mmap(nullptr, 3 * page, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0));
  BOOST_REQUIRE((area != MAP_FAILED && bytes.size() <= page));
  BOOST_REQUIRE(mprotect(area, page, PROT_NONE) + mprotect(area + 2 * page, page, PROT_NONE) == 0);
  std::size_t hits = 0;
  for (std::size_t size = 0; size <= bytes.size(); ++size) {
    for (char* start : {area + page, area + 2 * page - size})
      hits += require_agreement({std::memcpy(start, bytes.data(), size), size});
  }
  BOOST_TEST(hits > 1000);
  munmap(area, 3 * page);
}

BOOST_AUTO_TEST_CASE(random_fonts_with_repeats_give_the_answers_of_the_machine) {
  std::size_t hits = 0;
  for (std::uint64_t seed = 0; seed < share_of(120); ++seed) {
    Choices choices(seed);
    const FontResource font = with_repeats(tangled_font(choices), choices);
    std::string bytes = seed % 4 == 0 ? respell(node_of(font), choices, 200) : encoded(font);
    if (seed % 3 == 0) bytes = damaged(bytes, choices);
    hits += require_agreement(bytes);
    const WithSkeletons scope(static_cast<std::size_t>(seed));
    const std::size_t size = choices.pick({std::size_t{700}, SIZE_MAX});
    BOOST_TEST(quick_way_that_differs(bytes, [size] { return size; }) == "", "seed " << seed);
  }
  BOOST_TEST(hits > share_of(200));
}

BOOST_AUTO_TEST_CASE(a_large_font_takes_that_way_by_itself) {
  FontBuilder builder("Large");
  ModeBuilder mode = builder.add_mode();
  Choices choices(1);
  for (int i = 0; i < 18000; ++i) {
    const int spread = i / 1000 == 2 ? 20 : 1;  // Skeletons stop paying for a while.
    const auto number = [&] { return std::int64_t{900} << choices.below(std::uint64_t(spread)); };
    mode.add_glyph(
        "u" + std::to_string(10000 + i) + std::string(choices.index(std::size_t(spread)), 'x'),
        number(), {-number(), -number(), number(), number()});
  }
  const std::string bytes = encoded(builder.finish().value());
  BOOST_TEST(bytes.size() > std::size_t{1} << 20);
  BOOST_TEST(whole<FontResource>(bytes) == slowly<FontResource>(bytes));
  BOOST_TEST(quick_way_that_differs(bytes, [] { return std::size_t{60'000}; }) == "");
  BOOST_TEST(Metrics::view(bytes)->glyph_for(0x15999)->index() == 5999);
}

BOOST_AUTO_TEST_SUITE_END()
