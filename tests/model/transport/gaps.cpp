// Whether a subset or a merge knows that it is exact.
#include <boost/test/unit_test.hpp>

#include "support/effort.hpp"
#include "support/files.hpp"
#include "support/fonts/kerned_font.hpp"
#include "support/transport/parts.hpp"

BOOST_AUTO_TEST_SUITE(gaps)

using namespace fontwire;
using namespace support;

bool is_exact(const FontResource& font) { return Metrics::of(font)->measure("")->exact(); }

FontResource joined(const std::vector<FontResource>& parts) {
  return merge({parts.begin(), parts.end()}).value();
}

FontResource unmarked(FontResource part) {
  part.clear_properties();
  return part;
}

FontResource plain_font(int kerning = -80) {
  FontBuilder builder("Plain");
  ModeBuilder mode = builder.add_mode(Direction::left_to_right);
  for (const char* glyph : {"A", "V", "o", "space", "uni00A0"})
    mode.add_glyph(glyph, 500, {0, 0, 400, 700});
  if (kerning != 0) mode.add_kerning("A", "V", kerning);
  mode.add_kerning("V", "o", -30);
  return builder.finish().value();
}

struct ThreeParts {
  FontResource font = plain_font();
  FontResource first = cut(font, {.text = "A"}).value();
  FontResource second = cut_after(font, first, "V");
  FontResource third = cut_after(font, joined({first, second}), "o");
};

BOOST_FIXTURE_TEST_CASE(a_lost_part_is_told_by_merge_check_and_measure, ThreeParts) {
  std::vector<ErrorCode> notes;
  const auto keep = [&](const Note& note) { notes.push_back(note.code); };
  const FontResource lost = merge({first, third}, {.on_note = keep}).value();
  const Measurement line = Metrics::of(lost)->measure("AV", {.on_note = keep}).value();
  BOOST_TEST((notes == std::vector{ErrorCode::missing_part, ErrorCode::missing_part}));
  BOOST_TEST((!line.exact() && line.doubts()[0].code == ErrorCode::missing_part));
  BOOST_TEST((check(lost).conforms() && check(lost).findings.at(0).rule == "missing-part"));
  BOOST_TEST(is_exact(joined({lost, second})));
  BOOST_TEST((is_exact(first) && !is_exact(third)));
  BOOST_TEST(!is_exact(cut(lost, {.text = "AV"}).value()));
}

BOOST_FIXTURE_TEST_CASE(subsets_that_were_cut_apart_have_a_gap_unless_one_has_all, ThreeParts) {
  BOOST_TEST(!is_exact(joined({first, cut(font, {.text = "V"}).value()})));
  BOOST_TEST(is_exact(joined({first, cut(font, {.text = "AV"}).value()})));
  BOOST_TEST(merge({third, font})->properties().empty());
}

BOOST_FIXTURE_TEST_CASE(a_font_that_has_changed_continues_neither_a_subset_nor_a_gap, ThreeParts) {
  const auto refuses = [](const FontResource& changed, const FontResource& held) {
    const Result<FontResource> part = cut(changed, {.text = "o", .after = *Metrics::of(held)});
    return !part && part.error().code == ErrorCode::contradiction;
  };
  const FontResource both = joined({first, second});
  const FontResource with_gap = joined({both, cut(font, {.text = "o"}).value()});
  for (const int kerning : {-60, 0}) {
    for (const FontResource& held : {both, with_gap, unmarked(both)})
      BOOST_TEST(refuses(plain_font(kerning), held));
  }
  BOOST_TEST(refuses(font, cut(plain_font(0), {.text = "AV"}).value()));
  BOOST_TEST(!refuses(font, with_gap));
}

BOOST_FIXTURE_TEST_CASE(parts_without_marks_are_exact_by_their_own_values, ThreeParts) {
  const FontResource lost = joined({unmarked(first), unmarked(third)});
  BOOST_TEST((is_exact(lost) && lost.properties().empty()));
  const FontResource repaired = joined({lost, cut_after(font, lost, "A")});
  BOOST_TEST((is_exact(repaired) &&
              Metrics::of(repaired)->measure("AV")->advance().x == Fraction(92, 100)));
  BOOST_TEST(is_exact(joined({unmarked(first), second})));
  BOOST_TEST((changes(first, unmarked(first)).empty() && same_meaning(first, unmarked(first))));
}

BOOST_FIXTURE_TEST_CASE(a_mark_that_cannot_be_read_is_not_taken_for_exact, ThreeParts) {
  first.edit_properties()[0].edit_value().set_octets(hex("00 00 01"));
  BOOST_TEST(!is_exact(first));
  first.edit_properties()[0].edit_value().set_boolean(true);
  BOOST_TEST(!is_exact(first));
}

BOOST_FIXTURE_TEST_CASE(a_subset_tells_what_is_absent_from_what_was_not_sent, ThreeParts) {
  const FontResource part =
      cut(font, {.text = "z", .after = *Metrics::of(first), .skip_missing = true}).value();
  const FontResource merged = joined({part, first});
  const Metrics metrics = Metrics::of(merged).value();
  BOOST_TEST((metrics.measure("z").error().code == ErrorCode::missing_glyph));
  for (const char* text : {"V", "y"}) {
    BOOST_TEST((metrics.measure(text).error().code == ErrorCode::not_sent));
    BOOST_TEST((subset(metrics, {.text = text}).error().code == ErrorCode::not_sent));
  }
  const Measurement line = metrics.measure("AzV", {.skip_missing = true}).value();
  BOOST_TEST((line.doubts().size() == 2 && line.doubts()[1].offset == 2U));
  const FontResource again = subset(metrics, {.text = "AVz", .skip_missing = true}).value();
  BOOST_TEST((Metrics::of(again)->measure("V").error().code == ErrorCode::not_sent));
  BOOST_TEST((Metrics::of(again)->measure("z").error().code == ErrorCode::missing_glyph));
}

BOOST_FIXTURE_TEST_CASE(a_glyph_of_the_callers_is_exact_only_for_an_absent_character, ThreeParts) {
  const FontResource part = cut(font, {.text = "Az", .skip_missing = true}).value();
  const MeasureOptions table = {.glyph_for = [](char32_t) { return "A"; }};
  BOOST_TEST(Metrics::of(part)->measure("Az", table)->exact());
  BOOST_TEST(!Metrics::of(part)->measure("AV", table)->exact());
}

BOOST_AUTO_TEST_CASE(a_subset_keeps_the_glyph_that_marks_the_word_space) {
  FontResource font = plain_font();
  font.edit_modes()[0].set_max_letter_addition(300).edit_glyphs()[3].set_space_adjustment(
      SpaceAdjustment::word_space);
  const FontResource part = subset(*Metrics::decode(encoded(font)), {.text = "A\u00A0o"}).value();
  // As three letters they share the 0.6 em, and half of each share goes before the letter.
  BOOST_TEST(Metrics::of(part)->measure("A\u00A0o", {.fit = Fraction(21, 10)})->position(1).x ==
             Fraction(8, 10));
}

BOOST_FIXTURE_TEST_CASE(widths_alone_conform_and_stay_widths_in_later_parts_and_merges,
                        ThreeParts) {
  const FontResource widths = cut(font, {.text = "A", .widths_only = true}).value();
  BOOST_TEST((findings(widths).empty() &&
              check(*decode<FontReference>(encoded(widths))).findings.empty()));
  BOOST_TEST((!widths.description().family() && widths.modes()[0].min_line_spacing()));
  const FontResource more = cut_after(font, widths, "V");
  BOOST_TEST(!more.modes()[0].glyphs()[0].extents());
  int notes = 0;
  const MergeOptions counting = {.on_note = [&](const Note&) { ++notes; }};
  const FontResource at_once = cut(font, {.text = "AV", .widths_only = true}).value();
  BOOST_TEST((changes(merge({widths, more}, counting).value(), at_once).empty() && notes == 0));
  BOOST_TEST((changes(merge({more, first}, counting).value(), at_once).empty() && notes == 1));
}

BOOST_AUTO_TEST_CASE(any_choice_of_parts_is_right_or_told_and_asking_again_repairs_it) {
  int told = 0;
  for (std::uint64_t seed = 0; seed < share_of(120); ++seed) {
    BOOST_TEST_CONTEXT("seed " << seed) {
      Choices choices(seed);
      const FontResource font = kerned_font(choices);
      std::vector<FontResource> parts = {
          cut(font, {.text = some_letters(choices), .widths_only = choices.one_in(3)}).value()};
      for (int i = 0; i < 4; ++i) {
        const FontResource part =
            cut_after(font, merge({parts.begin(), parts.end()}).value(), some_letters(choices));
        parts.push_back(choices.one_in(2) ? part
                                          : decode(*encode(*compact(part), Form::der)).value());
      }
      FontResource held = parts[choices.index(parts.size())];
      for (int i = 0; i < 3; ++i) held = joined({parts[choices.index(parts.size())], held});
      std::string letters;
      for (const char letter : kerned_letters) {
        if (Metrics::of(held)->glyph_for(static_cast<char32_t>(letter))) letters += letter;
      }
      letters.resize(std::min<std::size_t>(letters.size(), 6));
      const FontResource repaired = joined({held, cut_after(font, held, letters)});
      BOOST_TEST((is_exact(repaired) && all_lines(repaired, letters) == all_lines(font, letters)));
      // One mode may have a letter that another lacks, as the result of a ligature.
      const auto has_in_each_mode = [&](char letter) {
        const std::vector<ModeMetrics> modes = Metrics::of(held)->modes();
        return std::ranges::all_of(modes, [&](const ModeMetrics& mode) {
          return mode.glyph_for(static_cast<char32_t>(letter)).has_value();
        });
      };
      std::erase_if(letters, std::not_fn(has_in_each_mode));
      if (is_exact(held)) BOOST_TEST(all_lines(held, letters) == all_lines(font, letters));
      told += is_exact(held) ? 0 : 1;
      for (const FontResource& part : parts) held = joined({held, part});
      BOOST_TEST(is_exact(held));
    }
  }
  BOOST_TEST((told > 10 && told < static_cast<int>(share_of(110))));
}

BOOST_AUTO_TEST_SUITE_END()
