#include <boost/test/unit_test.hpp>

#include "fontwire/fontwire.hpp"
#include "support/files.hpp"

BOOST_AUTO_TEST_SUITE(preferring)

using namespace fontwire;
using namespace support;

struct Face {
  const char* family = "";
  Weight weight = Weight::medium;
  Posture posture = Posture::upright;
  Width width = Width::medium;
  std::uint32_t weight_class = 0;
};

FontResource font_of(const Face& face) {
  FontBuilder builder("Font");
  DescriptionEditor description = builder.description();
  description.set_family(face.family).set_weight(face.weight);
  description.set_posture(face.posture).set_width(face.width);
  if (face.weight_class != 0) {
    description.edit_properties()
        .add()
        .set_name(builder.property_name("WeightClass"))
        .edit_value()
        .set_cardinal(face.weight_class);
  }
  ModeBuilder mode = builder.add_mode();
  mode.add_glyph("e", 400);
  mode.add_glyph("M", 900);
  return builder.finish().value();
}

FontReference wanting(const char* family) {
  FontReference reference;
  reference.edit_description().set_family(family);
  return reference;
}

/// Checks that each face ranks before all later ones, from a tree and from BER alike.
void check_order(const FontReference& wanted, std::initializer_list<Face> faces) {
  std::vector<Match> earlier;
  for (const Face& face : faces) {
    const FontResource font = font_of(face);
    const std::string bytes = encoded(font);
    const Match found = match(wanted, font);
    const Match of_bytes = match(wanted, bytes).value();
    BOOST_TEST((!(found < of_bytes) && !(of_bytes < found)));
    for (const Match& before : earlier)
      BOOST_TEST((before < found && !(found < before)), "at face " << earlier.size());
    earlier.push_back(found);
  }
}

BOOST_AUTO_TEST_CASE(the_same_widths_come_before_the_same_kind) {
  check_order(wanting("Helvetica"), {{"helvetica", Weight::bold},
                                     {"Nimbus Sans"},
                                     {"Liberation Sans"},
                                     {"Arimo", Weight::bold},
                                     {"DejaVu Sans"},
                                     {"Oak Grotesk"},
                                     {"Mathilde"},
                                     {"Oak Serif"},
                                     {"DejaVu Math TeX Gyre"}});
  check_order(wanting("TimesNewRomanPSMT"), {{"Times New Roman"}, {"Tinos"}, {"Nimbus Roman"}});
  check_order(wanting("monospace"), {{"Oak Sans Mono"}, {"Monotype Oak"}, {"Oak Sans"}});
}

BOOST_AUTO_TEST_CASE(a_design_group_gives_the_kind_of_an_unknown_family) {
  FontReference wanted = wanting("Oak");
  check_order(wanted, {{"Yew Sans"}, {"Ash Serif"}, {"Ash Mono"}});
  wanted.edit_description().edit_design_group().set_group(4);
  check_order(wanted, {{"Yew Serif"}, {"Ash Sans"}});
}

BOOST_AUTO_TEST_CASE(what_is_not_stated_is_taken_as_regular) {
  using enum Weight;
  const Posture upright = Posture::upright;
  check_order(wanting("Oak"), {{"Oak", medium, upright, Width::medium, 400},
                               {"Oak", medium, upright, Width::medium, 500},
                               {"Oak", medium, upright, Width::condensed},
                               {"Oak", medium, upright, Width::expanded},
                               {"Oak", light},
                               {"Oak", semi_bold},
                               {"Oak", bold},
                               {"Oak", medium, Posture::italic_forward}});
}

BOOST_AUTO_TEST_CASE(for_bold_the_heavier_neighbour_wins_as_in_css) {
  FontReference wanted = wanting("Oak");
  wanted.edit_description().set_weight(Weight::bold);
  check_order(wanted, {{"Oak", Weight::bold, Posture::italic_forward},
                       {"Oak", Weight::extra_bold},
                       {"Oak", Weight::semi_bold}});
}

BOOST_AUTO_TEST_CASE(a_preference_is_no_difference_and_no_distance) {
  const Match bold = match(wanting("Oak"), font_of({"Oak", Weight::bold}));
  BOOST_TEST((bold.exact() && std::ranges::count(bold.distance, 0.0) == std::ssize(bold.distance)));
  for (const char* family : {"Liberation Sans", "Oak Math"}) {
    const Match other = match(wanting("Arial"), font_of({family, Weight::bold}));
    BOOST_TEST((other.differences.size() == 1 && other.distance == decltype(other.distance){0, 1}));
  }
}

BOOST_AUTO_TEST_CASE(a_name_alone_gives_the_family_and_style) {
  FontReference wanted;
  wanted.set_name("Acme//Fonts::Helvetica-BoldOblique");
  check_order(wanted, {{"Nimbus Sans", Weight::bold, Posture::italic_forward},
                       {"Nimbus Sans"},
                       {"Nimbus Roman", Weight::bold, Posture::italic_forward}});
}

BOOST_AUTO_TEST_CASE(a_family_may_name_a_style) {
  check_order(wanting("Arial Black"), {{"Oak Sans", Weight::bold}, {"Oak Sans"}});
}

BOOST_AUTO_TEST_CASE(widths_outweigh_the_family) {
  FontResource arial = font_of({"Arial"});
  const FontReference wanted = reference_with_widths(Metrics::of(arial).value()).value();
  FontResource twin = font_of({"Liberation Sans"});
  twin.edit_modes()[0].edit_glyphs()[0].set_escapement_x(401);
  BOOST_TEST((match(wanted, font_of({"Oak Serif"})) < match(wanted, twin)));
}

BOOST_AUTO_TEST_CASE(a_caller_adds_families) {
  FontReference wanted = wanting("Helvetica");
  add_alike_families(wanted, {"Elm", "Yew"}).value();
  BOOST_TEST((wanted == wanting("Helvetica")));
  add_alike_families(wanted, {"Arial", "Oak"}).value();
  add_alike_families(wanted, {"Oak", "Ash"}).value();
  check_order(wanted, {{"Helvetica"}, {"Oak"}, {"Ash"}, {"DejaVu Sans"}});
  BOOST_TEST(match(wanted, font_of({"Helvetica"})).exact());
  BOOST_TEST(!match(wanted, font_of({"Oak"})).exact());
  BOOST_TEST((add_alike_families(wanted, {"Oak", "\xFF"}).error().kind == ErrorKind::usage));
  std::vector<std::string> many = {"Oak"};
  while (many.size() < 300) many.push_back("Elm " + std::to_string(many.size()));
  BOOST_TEST((add_alike_families(wanted, many).error().kind == ErrorKind::limit));
}

BOOST_AUTO_TEST_CASE(accents_may_be_composed_or_not) {
  BOOST_TEST(match(wanting("CAFE\u0301"), font_of({"Caf\u00E9"})).exact());
  BOOST_TEST(match(wanting("\u01F0 \uD55C"), font_of({"J\u030C \u1112\u1161\u11AB"})).exact());
  BOOST_TEST(!match(wanting("Cafe"), font_of({"Caf\u00E9"})).exact());
}

BOOST_AUTO_TEST_SUITE_END()
