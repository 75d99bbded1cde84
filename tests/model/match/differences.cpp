#include <boost/test/unit_test.hpp>
#include <set>

#include "support/effort.hpp"
#include "support/files.hpp"
#include "support/fonts/kerned_font.hpp"
#include "support/fonts/sample_font.hpp"
#include "support/fonts/tangled_font.hpp"
#include "support/random_value.hpp"
#include "support/transport/parts.hpp"
#include "tree/places.hpp"

BOOST_AUTO_TEST_SUITE(differences)

using namespace fontwire;
using namespace support;
using detail::Place;
using detail::TypeId;

BOOST_AUTO_TEST_CASE(each_difference_is_a_line_with_both_values) {
  const FontResource font = sample_font();
  FontResource other = font;
  other.edit_description().set_weight(Weight::bold).set_cap_height({2001, 2000});
  auto all = other.edit_modes()[0].edit_glyphs();
  all[0].set_escapement_x({1, 3}).edit_kerning()[0].edit_pairs_x()[0].set_amount(-90);
  all[1].edit_extents().set_max_y(671);
  all[2].clear_ligature_table();
  all.erase(5);
  BOOST_TEST(changes(font, other) ==
             "fontdescription.weight: medium -> bold\n"
             "fontdescription.capheight: none -> 1000.5\n"
             "LEFT-TO-RIGHT: A: ex: 700 -> 1000/3\n"
             "LEFT-TO-RIGHT: V: ext.maxy: 670 -> 671\n"
             "LEFT-TO-RIGHT: f: lgs.lg[i]: fi -> none\n"
             "LEFT-TO-RIGHT: space: only in the first\n"
             "LEFT-TO-RIGHT: A: KERN before V: -100 -> -90\n");
  int calls = 0;
  BOOST_TEST(diff(font, other, [&](const Change&) { return ++calls < 2; }).value());
  BOOST_TEST(calls == 2);
}

BOOST_AUTO_TEST_CASE(an_item_that_one_font_lacks_is_shown_by_its_value) {
  const FontResource font = sample_font();
  FontResource other = font;
  const std::array<std::uint8_t, 33> zeros = {};
  auto properties = other.edit_description().edit_properties();
  properties.add().set_name("Acme//Mood").edit_value().set_message("calm");
  properties.add().set_name("Acme//Data").edit_value().set_octets(zeros);
  other.edit_modes()[0]
      .edit_scores()
      .add()
      .set_name("Acme//Wavy")
      .set_offset_y(-90)
      .set_thickness(40);
  BOOST_TEST(changes(font, other) ==
             "fontdescription.non-iso-properties[Mood]: none -> \"calm\"\n"
             "fontdescription.non-iso-properties[Data]: none -> 33 bytes with checksum D985589F\n"
             "LEFT-TO-RIGHT: scores.Score[Wavy]: none -> scoreoffsety -90, scorethick 40\n");
}

BOOST_AUTO_TEST_CASE(classes_are_no_different_from_the_pairs_that_they_imply) {
  const FontResource pairs = sample_font();
  FontResource classes = pairs;
  ModeEditor mode = classes.edit_modes()[0];
  mode.edit_glyphs()[0].clear_kerning_table().edit_kerning_classes().set_forward(1);
  mode.edit_glyphs()[1].edit_kerning_classes().set_backward(1);
  ClassKerningEditor matrix = mode.edit_adjustment_tables()
                                  .add()
                                  .edit_adjustments()
                                  .add()
                                  .set_name("ISO/IEC 9541-1//KERN")
                                  .edit_class_kerning();
  for (const RelRational amount : {{0}, {0}, {0}, RelRational(-1, 10)})
    matrix.set_forward_count(2).set_backward_count(2).edit_x().push_back(amount);
  BOOST_TEST(changes(pairs, classes) == "");
  matrix.edit_x().set(0, 4);
  BOOST_TEST(changes(pairs, classes) == "LEFT-TO-RIGHT: V: KERN before A: 0 -> 4\n");
}

BOOST_AUTO_TEST_CASE(a_pair_with_an_absent_glyph_is_compared_too) {
  FontResource font = sample_font();
  font.edit_modes()[0]
      .edit_glyphs()[0]
      .edit_kerning()[0]
      .edit_pairs_y()
      .add()
      .set_successor({glyphs, "Q"})
      .set_amount(3);
  BOOST_TEST(changes(font, sample_font()) == "LEFT-TO-RIGHT: A: KERN in y before Q: 3 -> 0\n");
  BOOST_TEST(changes(font, compact(font).value()) == "");
}

BOOST_AUTO_TEST_CASE(text_from_a_font_is_safe_to_show) {
  FontResource font = sample_font();
  font.edit_modes()[0].edit_glyphs()[5].edit_name().edit_value().edit_components().set(0, "\x1B[m");
  font.edit_description().set_family("a\nb");
  const std::string text = changes(font, sample_font());
  BOOST_TEST(text.find("\\x1B[m: only in the first") != std::string::npos);
  BOOST_TEST(text.find("a\\x0Ab") != std::string::npos);
}

template <class T>
void compare_with_der(const T& value) {
  const T sorted = decode<T>(der(value)).value();
  // Of two prefixes with one index the first counts, so there the order has a meaning.
  BOOST_TEST(diff(value, sorted).value() == !same_meaning(value, sorted));
}

BOOST_AUTO_TEST_CASE(nothing_differs_where_the_meaning_is_the_same) {
  for (std::uint64_t seed = 0; seed < 150; ++seed) {
    BOOST_TEST_INFO_SCOPE("seed " << seed);
    Choices choices(seed);
    compare_with_der(kerned_font(choices));
    compare_with_der(random_value<FontReference>(choices));
    compare_with_der(random_value<StructuredName>(choices));
    FontResource font = tangled_font(choices);
    compare_with_der(font);
    if (const Result<FontResource> smaller = compact(font))
      BOOST_TEST(changes(font, *smaller) == "");
  }
}

/// Changes one number or string, and tells whether that is within the kerning.
bool change_one_value(Place root, Choices& choices) {
  std::vector<Place> leaves;
  std::set<const std::byte*> of_kerning;
  const auto note_kerning = [&](Place value) {
    of_kerning.insert(value.data);
    return true;
  };
  detail::for_each_value(root, [&](Place value) {
    if (value.type == TypeId::p_adjust || value.type == TypeId::c_indicator ||
        value.type == TypeId::adjust) {
      detail::for_each_value(value, note_kerning);
    }
    const detail::Kind kind = detail::type_of(value.type).kind;
    if (kind == detail::Kind::integer || kind == detail::Kind::text) leaves.push_back(value);
    return true;
  });
  const Place leaf = leaves[choices.index(leaves.size())];
  const detail::Type& type = detail::type_of(leaf.type);
  if (type.kind == detail::Kind::text) {
    store_bytes(leaf, std::string(load_bytes(leaf).chars()) + "1");
  } else {
    const std::int64_t number = load_integer(leaf);
    store_integer(leaf, number == type.max ? number - 1 : number + 1);
  }
  return of_kerning.contains(leaf.data);
}

/// Every two glyphs of each mode, under each adjustment.
std::vector<Point> all_spacings(const FontResource& font) {
  std::vector<Point> all;
  for (const ModeMetrics& mode : Metrics::of(font).value().modes()) {
    std::vector<std::string> line;
    for (std::size_t i = 0; i < mode.glyph_count() * mode.glyph_count(); ++i) {
      line.emplace_back(mode.glyph_at(i / mode.glyph_count()).name());
      line.emplace_back(mode.glyph_at(i % mode.glyph_count()).name());
    }
    for (const char* name : {"KERN", "TIGHT"}) {
      const auto set = mode.measure_glyphs(line, {.adjustments = {name}, .ligatures = false});
      for (std::size_t i = 0; set && i < set->size(); ++i) all.push_back(set->position(i));
    }
  }
  return all;
}

// In the kerning, a value may be overruled by another, and then it means nothing.
BOOST_AUTO_TEST_CASE(any_one_changed_value_is_found) {
  std::size_t found = 0;
  for (std::uint64_t seed = 0; seed < share_of(600); ++seed) {
    Choices choices(seed);
    const bool sound = seed % 2 == 0;
    const FontResource font = sound ? kerned_font(choices) : random_value<FontResource>(choices);
    FontResource other = font;
    const bool in_kerning = change_one_value(place_of(other), choices);
    const bool must_differ = in_kerning && Metrics::of(other)
                                 ? sound && all_spacings(font) != all_spacings(other)
                                 : !same_meaning(font, other);
    if (!must_differ) continue;
    ++found;
    BOOST_TEST(diff(font, other).value(), "seed " << seed);
  }
  BOOST_TEST(found > share_of(350));
}

BOOST_AUTO_TEST_SUITE_END()
