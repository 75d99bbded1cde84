// The order of a SET OF has no meaning, so shuffling every one must change no answer.
#include <boost/test/unit_test.hpp>
#include <set>

#include "fontwire/fontwire.hpp"
#include "support/effort.hpp"
#include "support/fonts/kerned_font.hpp"
#include "tree/places.hpp"

BOOST_AUTO_TEST_SUITE(any_order)

using namespace fontwire;
using namespace support;

template <class Value>
Value shuffled(Value value, Choices& choices) {
  using namespace detail;
  for_each_value(place_of(value), [&](Place place) {
    if (type_of(place.type).kind != Kind::set_of) return true;
    auto** items = peek<std::byte**>(place.data);
    for (std::size_t count = item_count(place); count > 1; --count)
      std::swap(items[count - 1], items[choices.index(count)]);
    return true;
  });
  return value;
}

/// It names no nominal mode, has glyphs of other owners with the short names "a" and "l3", and has
/// a glyph that states its character twice.
FontResource font_with_ties(Choices& choices) {
  FontResource font = kerned_font(choices);
  font.edit_description().clear_nominal_mode();
  if (choices.one_in(2)) font.edit_modes()[0].set_name("UNREGISTERED::Test//ACROSS");
  for (const char* mode : {"TOP-TO-BOTTOM", ""}) {
    for (const char* name :
         {"UNREGISTERED::One//a", "UNREGISTERED::Two//a", "UNREGISTERED::One//l3"})
      add_glyph(font, {.name = name, .advance = static_cast<int>(choices.below(900)), .mode = mode})
          .value();
  }
  for (ModeEditor mode : font.edit_modes()) {
    GlyphEditor twice = mode.edit_glyphs()[kerned_letters.size()];
    for (const std::uint32_t character : {U'x', U'y'}) {
      PropertyEditor property = twice.edit_properties().add();
      property.set_name("UNREGISTERED::fontwire//Properties::Char");
      property.edit_value().set_cardinal(character);
    }
    for (GlyphEditor glyph : mode.edit_glyphs()) {
      if (glyph.ligatures().empty()) continue;
      glyph.edit_ligatures().push_back(glyph.ligatures()[0]);
      glyph.edit_ligatures()[0].set_name("UNREGISTERED::One//l3");
    }
  }
  return font;
}

std::string verdict_on(const FontResource& font) {
  std::multiset<std::string> rules;
  for (const Finding& finding : check(font).findings) rules.insert(finding.rule);
  std::string all;
  for (const std::string& rule : rules) all += rule + " ";
  return all;
}

BOOST_AUTO_TEST_CASE(shuffling_changes_no_measurement_verdict_or_ranking) {
  for (std::uint64_t seed = 0; seed < share_of(40); ++seed) {
    BOOST_TEST_INFO_SCOPE("seed " << seed);
    Choices choices(seed);
    const FontResource font = font_with_ties(choices);
    const FontResource other = shuffled(font, choices);
    BOOST_TEST((encode(other).value() != encode(font).value() && same_meaning(other, font) &&
                !diff(other, font).value()));
    BOOST_TEST(Metrics::of(other)->name() == Metrics::of(font)->name());
    const std::string letters = "a" + some_letters(choices);
    BOOST_TEST(all_lines(other, letters + "xy") == all_lines(font, letters + "xy"));
    BOOST_TEST(verdict_on(other) == verdict_on(font));
    const auto cut = [&](const FontResource& whole) {
      return subset(Metrics::of(whole).value(), {.text = letters}).value();
    };
    BOOST_TEST(!diff(cut(other), cut(font)).value());

    const FontResource rival = font_with_ties(choices);
    const FontReference wanted = reference_with_widths(Metrics::of(rival).value()).value();
    const FontReference reordered = shuffled(wanted, choices);
    const Substitute plain = as_substitute(wanted, font);
    const Substitute mixed = as_substitute(reordered, other);
    BOOST_TEST((!(plain < mixed) && !(mixed < plain) && plain.exact() == mixed.exact()));
    BOOST_TEST(
        as_substitute(reference_with_widths(Metrics::of(other).value()).value(), font).exact());
  }
}

BOOST_AUTO_TEST_CASE(without_a_nominal_mode_left_to_right_is_the_default) {
  FontBuilder builder("Two");
  for (const Direction direction : {Direction::top_to_bottom, Direction::left_to_right})
    builder.add_mode(direction).add_glyph("A", 500);
  FontResource font = builder.finish().value();
  BOOST_TEST(Metrics::of(font)->name() == "TOP-TO-BOTTOM");
  font.edit_description().clear_nominal_mode();
  BOOST_TEST(Metrics::of(font)->name() == "LEFT-TO-RIGHT");
}

BOOST_AUTO_TEST_SUITE_END()
