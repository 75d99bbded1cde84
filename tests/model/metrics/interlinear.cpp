// Ruby, emphasis dots and alignments. Lengths are in thousandths, and worked out by hand from
// ISO/IEC 9541-1, 8.7.1.17, 8.9.5 and 8.10. In the sample font "AV" is 1200 long, and "if" 550.
#include <boost/test/unit_test.hpp>

#include "fontwire/fontwire.hpp"
#include "support/fonts/second_edition.hpp"

BOOST_AUTO_TEST_SUITE(interlinear)

using namespace fontwire;
using namespace support;

std::string shown(const Point& point) {
  return (point.x * 1000).to_decimal(3) + "," + (point.y * 1000).to_decimal(3);
}

/// "name:position*size" for each, or the error.
std::string shown(const Result<std::vector<Annotation>>& all) {
  if (!all) return all.error().message;
  std::string text;
  for (const Annotation& one : *all) {
    text.append(text.empty() ? "" : " ").append(one.glyph ? one.glyph->name() : "dot");
    text += ":" + shown(one.position) + "*" + one.scale.y.to_decimal(3);
  }
  return text;
}

std::string ruby(const FontResource& font, std::string_view text = "if",
                 const MeasureOptions& options = {}) {
  return shown(Metrics::of(font)->measure("AV", options)->ruby(text));
}

std::string kendots(const FontResource& font, std::string_view text = "A V") {
  return shown(Metrics::of(font)->measure(text)->kendots());
}

FontResource font_running(Direction direction) {
  FontBuilder builder("Letters");
  ModeBuilder mode = builder.add_mode(direction);
  for (const auto& [name, advance] : {std::pair("A", 700), {"V", 600}, {"i", 250}, {"f", 300}})
    mode.add_glyph(name, advance);
  return builder.finish().value();
}

FontResource with_ruby(FontResource font, const char* formatting, std::uint32_t rotation = 0) {
  const Properties object = add_group(font, "ILCOBJ");
  add_object(object, "Ruby", 500, 900);
  add_length(object, "ILCWRITINGOFFSET", 100);
  add_standard(object, "ILCROTATION").edit_value().set_cardinal(rotation);
  if (formatting != nullptr)
    add_standard(object, "ILCFORMATTINGTYPE").edit_value().set_match_string(formatting);
  return font;
}

BOOST_AUTO_TEST_CASE(the_formatting_type_overrides_the_writing_offset) {
  const auto set = [](const char* formatting, std::string_view text = "if") {
    return ruby(with_ruby(sample_font(), formatting), text);
  };
  BOOST_TEST(set(nullptr) == "i:100,900*0.5 f:225,900*0.5");
  BOOST_TEST(set("HEAD") == "i:0,900*0.5 f:125,900*0.5");
  BOOST_TEST(set("CENTER") == "i:462.5,900*0.5 f:587.5,900*0.5");
  BOOST_TEST(set("TAIL") == "i:925,900*0.5 f:1050,900*0.5");
  BOOST_TEST(set("JUSTIFICATION") == "i:231.25,900*0.5 f:818.75,900*0.5");
  BOOST_TEST(set("JUSTIFICATION", "AAAA").starts_with("A:-100,900*0.5 A:250,"));
  BOOST_TEST(set("JUSTIFICATION", "").empty());
  BOOST_TEST(set("HEAD", "x") == "the font has no glyph for U+0078 'x'");
}

BOOST_AUTO_TEST_CASE(ruby_is_turned_clockwise) {
  BOOST_TEST(ruby(with_ruby(sample_font(), "HEAD", 90)) == "i:0,900*0.5 f:0,775*0.5");
  BOOST_TEST(ruby(with_ruby(sample_font(), "HEAD", 180)) == "i:275,900*0.5 f:150,900*0.5");
  BOOST_TEST(ruby(with_ruby(sample_font(), "TAIL", 270)) == "i:1200,900*0.5 f:1200,1025*0.5");
}

BOOST_AUTO_TEST_CASE(ruby_follows_the_writing_direction) {
  BOOST_TEST(ruby(with_ruby(font_running(Direction::top_to_bottom), "TAIL")) ==
             "i:900,-1025*0.5 f:900,-1150*0.5");
  BOOST_TEST(ruby(with_ruby(font_running(Direction::top_to_bottom), nullptr)) ==
             "i:900,-100*0.5 f:900,-225*0.5");
  BOOST_TEST(ruby(with_ruby(font_running(Direction::right_to_left), "CENTER")) ==
             "i:-512.5,900*0.5 f:-637.5,900*0.5");
}

BOOST_AUTO_TEST_CASE(absolute_lengths_are_millimetres) {
  FontResource font = sample_font();
  const Properties object = add_group(font, "ILCOBJ");
  add_length(object, "ILCFONTSIZE", {2, 1}, "ABS");
  add_length(object, "ILCLINEOFFSET", {3, 1}, "ABS");
  BOOST_TEST(ruby(font, "i", {.size = 4}) == "i:537.5,750*0.5");
  BOOST_TEST(ruby(font, "i", {.size = 10}) == "i:575,300*0.2");
}

BOOST_AUTO_TEST_CASE(the_variant_script_gives_what_no_object_does) {
  FontResource font = sample_font();
  add_group(font, "ILCOBJ");
  add_standard(add_group(font, "ILCOBJ"), "ILCTYPE").edit_value().set_match_string("Kendot");
  BOOST_TEST(ruby(font).starts_with("the mode says nothing of ruby"));
  auto scripts = font.edit_modes()[0].edit_scripts();
  scripts.add().set_name({standard, "RUBY-VSCRIPT"}).set_offset_x(50).set_offset_y(800);
  scripts[0].set_scale_x({2, 5}).set_scale_y({2, 5});
  BOOST_TEST(ruby(font, "i") == "i:550,800*0.4");
  // The ruby of a line in a variant script is scaled and moved with it.
  BOOST_TEST(ruby(font, "i", {.script = "ruby"}) == "i:270,1120*0.16");
  add_length(add_group(font, "ILCOBJ"), "ILCFONTSIZE", 200);
  BOOST_TEST(ruby(font, "i") == "i:575,800*0.2");
  font.edit_modes()[0].clear_min_line_spacing().edit_scripts().clear();
  BOOST_TEST(ruby(font, "i") == "i:575,1000*0.2");
  font.edit_modes()[0].edit_min_line_spacing().set_left(800).set_right(200);
  BOOST_TEST(ruby(font, "i") == "i:575,840*0.2");
}

BOOST_AUTO_TEST_CASE(one_list_describes_several_objects) {
  FontResource font = sample_font();
  const Properties list = add_group(font, "ILCOBJ");
  add_object(list, "Kendot", 250, -300);
  add_object(list, "Ruby", 500, 900);
  BOOST_TEST(added_mode(font.modes()[0].properties(), NameTable(font)).interlinear_objects.size() ==
             2U);
  BOOST_TEST(ruby(font, "i") == "i:537.5,900*0.5");
  BOOST_TEST(kendots(font, "A") == "dot:350,-300*0.25");
}

BOOST_AUTO_TEST_CASE(a_dot_is_centred_on_each_glyph_but_a_space) {
  BOOST_TEST(kendots(sample_font()).starts_with("the mode says nothing of emphasis dots"));
  FontResource font = annotated_font();
  BOOST_TEST(kendots(font) == "dot:350,850*0.08 dot:1200,850*0.08");
  BOOST_TEST(kendots(font, "fi") == "dot:260,850*0.08");
  const Properties generic = add_group(font, "GENKENDOT");
  add_standard(generic, "GENKENDOTOFFSETX").edit_value().set_rel_rational(10);
  add_standard(generic, "GENKENDOTTHICK").edit_value().set_rel_rational(100);
  BOOST_TEST(kendots(font, "A") == "dot:360,850*0.1");
  FontResource sized = font;
  add_object(add_group(sized, "ILCOBJ"), "Kendot", 300, 700);
  BOOST_TEST(kendots(sized, "A") == "dot:360,700*0.3");
  add_standard(generic, "GENKENDOTSHAPE").edit_value().set_global_name({glyphs, "i"});
  BOOST_TEST(kendots(font, "A") == "i:235,850*1");
  const Properties object = add_group(font, "ILCOBJ");
  add_object(object, "Kendot", 400, 950);
  add_standard(object, "ILCFORMATTINGTYPE").edit_value().set_match_string("TAIL");
  BOOST_TEST(kendots(font) == "i:600,950*0.4 i:1400,950*0.4");

  FontResource vertical = font_running(Direction::top_to_bottom);
  vertical.edit_modes()[0].edit_scores().add().set_name({standard, "KENDOT"}).set_offset_x(600);
  BOOST_TEST(kendots(vertical, "AV") == "dot:600,-350*0.1 dot:600,-1000*0.1");
}

BOOST_AUTO_TEST_CASE(every_kind_of_part_can_set_ruby_and_dots) {
  FontResource font = annotated_font();
  font.edit_modes()[0].edit_scores().add().set_name({standard, "RIGHTSCORE"});
  add_standard(add_group(font, "GENKENDOT"), "GENKENDOTSHAPE")
      .edit_value()
      .set_global_name({glyphs, "f"});
  const Metrics metrics = Metrics::of(font).value();
  for (const bool widths_only : {false, true}) {
    SubsetOptions options = {.text = "AV"};
    options.widths_only = widths_only;
    const FontResource part = subset(metrics, options).value();
    BOOST_TEST(kendots(part, "A") == "f:200,850*1");
    BOOST_TEST(ruby(part, "V") == "V:450,900*0.5");
    BOOST_TEST(check(part).findings.empty());
  }
  FontResource edited = font;
  remove_glyphs(edited, {"f"}).value();
  BOOST_TEST((kendots(edited, "A") == "dot:350,850*0.08" && check(edited).findings.empty()));
  font.edit_modes()[0].edit_glyphs()[2].set_name({glyphs, "g"});
  BOOST_TEST(kendots(font, "A") == "the font has no glyph 'f' for its emphasis dots");
}

BOOST_AUTO_TEST_CASE(a_fallback_is_set_on_the_line_of_its_own_alignment) {
  FontBuilder builder("Other");
  builder.add_mode().add_glyph("x", 500);
  builder.add_mode(Direction::top_to_bottom).add_glyph("x", 1000);
  FontResource other = builder.finish().value();
  FontResource font = sample_font();
  const auto set = [&](std::optional<Fraction> fit = {}) {
    const Metrics fallback = Metrics::of(other).value();
    const Measurement line =
        Metrics::of(font)->measure("x A", {.fit = std::move(fit), .fallback = {fallback}}).value();
    return shown(line.position(0)) + "*" + line.scale(0).x.to_decimal(3) + " " +
           shown(line.position(2)) + " " + shown(line.advance());
  };
  font.edit_modes()[0].set_nominal_alignment({standard, "CENTRE-ALIGN"});
  other.edit_modes()[0].set_nominal_alignment({standard, "BASE-ALIGN"});
  BOOST_TEST(Metrics::of(font)->alignment("CENTRE-ALIGN").value().scale.x == 1);
  BOOST_TEST(!Metrics::of(font)->alignment("BASE-ALIGN"));
  BOOST_TEST(set() == "0,0*1 700,0 1400,0");
  auto theirs = other.edit_modes()[0].edit_alignments().add().set_name({standard, "CENTRE-ALIGN"});
  theirs.set_offset_y(400).set_scale_x(2).set_scale_y(2);
  BOOST_TEST(set() == "0,-200*0.5 450,0 1150,0");
  auto own = font.edit_modes()[0].edit_alignments().add().set_name({standard, "BASE-ALIGN"});
  own.set_offset_y(-380).set_scale_x({6, 5}).set_scale_y({6, 5});
  BOOST_TEST(set() == "0,-380*1.2 800,0 1500,0");
  // The fallback's letter may grow by 100 of its own units, half of which go before it.
  font.edit_modes()[0].set_max_word_addition(0);
  other.edit_modes()[0].set_max_letter_addition(100);
  BOOST_TEST(set(Fraction(1620, 1000)) == "60,-380*1.2 920,0 1620,0");
}

BOOST_AUTO_TEST_CASE(a_size_outside_the_range_gets_a_note) {
  FontResource font = sample_font();
  font.edit_description().set_min_size(3).set_max_size(6);
  const Metrics metrics = Metrics::of(font).value();
  for (const int size : {2, 3, 6, 7}) {
    int notes = 0;
    const MeasureOptions options = {.size = size, .on_note = [&](const Note& note) {
                                      notes += note.code == ErrorCode::outside_size_range ? 1 : 10;
                                    }};
    BOOST_TEST((metrics.measure("A", options)->exact() && metrics.width("A", options)->exact));
    BOOST_TEST(notes == (size == 2 || size == 7 ? 2 : 0));
  }
  FontBuilder builder("Other");
  builder.add_mode().add_glyph("x", 500);
  const FontResource other = builder.finish().value();
  std::string told;
  const MeasureOptions options = {
      .size = 7, .on_note = [&](const Note& note) { told += note.message; }, .fallback = {metrics}};
  Metrics::of(other)->measure("x", options).value();
  Metrics::of(other)->measure("xA", options).value();
  BOOST_TEST(told == "the size 7 mm is outside the range of fallback 1, 3 to 6 mm");
}

BOOST_AUTO_TEST_SUITE_END()
