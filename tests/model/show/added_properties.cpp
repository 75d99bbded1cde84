#include <boost/test/unit_test.hpp>

#include "fontwire/fontwire.hpp"
#include "support/files.hpp"
#include "support/fonts/sample_font.hpp"

BOOST_AUTO_TEST_SUITE(showing)

using namespace fontwire;
using namespace support;

BOOST_AUTO_TEST_CASE(added_properties_have_typed_access) {
  FontResource font = sample_font();
  const auto add = [](ListEditor<PropertyEditor> list, const char* name) {
    return list.add().set_name({standard, name});
  };
  const auto in_description = font.edit_description().edit_properties();
  add(in_description, "VUNITS").edit_value().set_cardinal(1000);
  add(in_description, "HUNITS").edit_value().set_message("not a cardinal");
  add(in_description, "SERIFSTYLE").edit_value().set_global_name("X//Slab");
  auto ratios = add(in_description, "FILLRATIO").edit_ordered_value_list();
  ratios.add().set_message("永");
  ratios.add().set_rational({701, 2});
  auto area = add(add(in_description, "DSNAREAS").edit_ordered_property_list(), "DSNAREA")
                  .edit_ordered_value_list();
  area.add().set_message("kana");
  area.add().set_rel_rational(800);
  area.add().set_rel_rational(850);
  const AddedDescription added = added_description(in_description, NameTable(font));
  BOOST_TEST(
      (added.vertical_units == 1000U && !added.horizontal_units && added.serif_style == "X//Slab"));
  BOOST_TEST(
      (added.fill_ratios.at(0).glyph == "永" && added.fill_ratios[0].ratio == Rational(701, 2)));
  BOOST_TEST((added.design_areas.at(0).height == 800 && added.design_areas[0].width == 850));

  const auto in_mode = font.edit_modes()[0].edit_properties();
  add(add(in_mode, "GENKENDOT").edit_ordered_property_list(), "GENKENDOTTHICK")
      .edit_value()
      .set_rel_rational(90);
  const auto ruby = add(in_mode, "ILCOBJ").edit_ordered_property_list();
  add(ruby, "ILCROTATION").edit_value().set_cardinal(90);
  add(ruby, "ILCFORMATTINGTYPE").edit_value().set_match_string("CENTER");
  auto size = add(ruby, "ILCFONTSIZE").edit_ordered_value_list();
  size.add().set_match_string("RELATIVE");
  size.add().set_rel_rational({1, 2});
  const AddedMode modal = added_mode(in_mode, NameTable(font));
  BOOST_TEST((modal.kendot.value().thickness == 90 && !modal.kendot->offset_x));
  const InterlinearObject object = modal.interlinear_objects.at(0);
  BOOST_TEST((object.rotation == 90U && object.formatting == "CENTER" &&
              object.font_size.value().relative));
}

BOOST_AUTO_TEST_CASE(design_groups_are_named_at_all_three_levels) {
  FontResource font;
  const auto name = [&](std::uint8_t a, std::uint8_t b, std::uint8_t c) {
    return to_string(
        font.edit_description().edit_design_group().set_group(a).set_subgroup(b).set_specific_group(
            c));
  };
  BOOST_TEST(name(4, 5, 1) == "serifs / legibility / rounded (traditional)");
  BOOST_TEST(name(5, 1, 2) == "sans serifs / gothic / neo-grotesque");
  BOOST_TEST(name(6, 0, 0) == "scripts");
  BOOST_TEST(name(4, 99, 0) == "serifs / 99");
  BOOST_TEST(name(0, 0, 0) == "not stated");
}

BOOST_AUTO_TEST_SUITE_END()
