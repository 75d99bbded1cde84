#include <boost/test/unit_test.hpp>

#include "fontwire/fontwire.hpp"
#include "support/files.hpp"
#include "support/fonts/second_edition.hpp"

BOOST_AUTO_TEST_SUITE(conformance)

using namespace fontwire;
using namespace support;

const std::string in_mode = "wrmodes.wrmode[0]";
const std::string in_glyph = in_mode + ".glyphmetrics.gmetric[0]";

// The sample font conforms. Each check below breaks one rule in a fresh copy of it.
struct Breaking {
  FontResource font = sample_font();

  DescriptionEditor description() { return font.edit_description(); }
  ModeEditor mode() { return font.edit_modes()[0]; }
  GlyphEditor glyph(std::size_t index = 0) { return mode().edit_glyphs()[index]; }
  AdjustmentEditor adjustment() {
    return mode().edit_adjustment_tables().add().edit_adjustments().add().set_name(
        {standard, "KERN"});
  }

  /// In place of the glyphs, so that any names will do for them.
  void list_a_collection() {
    description().edit_complement().clear_included_glyphs().edit_included_collections().push_back(
        "X//All");
  }

  void finds(Severity severity, const std::string& rule, const std::string& path,
             std::uint64_t count = 1) {
    Report report = check(std::exchange(font, sample_font()));
    // An error about a missing field may come with the warning that one edition expects it.
    std::erase_if(report.findings, [&](const Finding& finding) {
      return severity == Severity::error && finding.rule == "expected-field";
    });
    std::string found;
    for (const Finding& finding : report.findings) found += to_string(finding) + "\n";
    BOOST_TEST_CONTEXT(rule << " at " << path << ", found:\n" << found) {
      BOOST_REQUIRE(report.findings.size() == 1U);
      const Finding& finding = report.findings[0];
      BOOST_TEST((finding.severity == severity && finding.rule == rule && finding.path == path &&
                  finding.count == count));
      BOOST_TEST((!finding.clause.empty() && report.conforms() == (severity == Severity::warning)));
    }
  }
  void error(const std::string& rule, const std::string& path) {
    finds(Severity::error, rule, path);
  }
  void warning(const std::string& rule, const std::string& path) {
    finds(Severity::warning, rule, path);
  }

  template <class Editor>
  static void twice(ListEditor<Editor> list, const char* name) {
    list.add().set_name({standard, name});
    list.add().set_name(std::string("ISO/IEC 9541-1//") + name);
  }
};

BOOST_FIXTURE_TEST_CASE(the_minimum_subsets, Breaking) {
  description().clear_family();
  error("minimum-subset", "fontdescription.fontfamily");
  description().edit_complement().clear_included_glyphs();
  error("minimum-subset", "fontdescription.glyphcomp");
  list_a_collection();
  mode().clear_glyph_table();
  error("minimum-subset", "wrmodes.wrmode");
  list_a_collection();
  font.edit_modes().clear();
  error("minimum-subset", "wrmodes.wrmode");
  glyph(3).clear_escapement_x().clear_escapement_y();
  error("minimum-subset", in_mode + ".glyphmetrics.gmetric[3]");
  glyph(5).clear_extents();
  error("minimum-subset", in_mode + ".glyphmetrics.gmetric[5].ext");
}

BOOST_FIXTURE_TEST_CASE(repeated_names, Breaking) {
  font.edit_modes().push_back(mode());
  error("repeated-name", "wrmodes.wrmode[1]");
  mode().edit_glyphs().push_back(glyph(1));
  error("repeated-name", in_mode + ".glyphmetrics.gmetric[6]");
  adjustment();
  adjustment();
  error("repeated-name", in_mode + ".escadjs[1].adjust[0]");
  twice(glyph().edit_kerning(), "TIGHT");
  error("repeated-name", in_glyph + ".peas.pea[2]");
  twice(mode().edit_scores(), "KENDOT");
  error("repeated-name", in_mode + ".scores.Score[1]");
  twice(mode().edit_scripts(), "RUBY-VSCRIPT");
  error("repeated-name", in_mode + ".vscripts.vscript[1]");
  twice(mode().edit_alignments(), "TOP-ALIGN");
  error("repeated-name", in_mode + ".alignmodes.align[1]");
  for (int i = 0; i < 2; ++i) mode().edit_copyfits().add().set_name("X//Fit");
  error("repeated-name", in_mode + ".copyfits.copyfit[1]");
  glyph(2).edit_ligatures().push_back(glyph(2).ligatures()[0]);
  warning("repeated-ligature", in_mode + ".glyphmetrics.gmetric[2].lgs.lg[1]");
}

BOOST_FIXTURE_TEST_CASE(prefixes_and_names, Breaking) {
  font.edit_prefixes().push_back(font.prefixes()[0]);
  error("repeated-prefix", "name-prefixes[3]");
  font.set_name({99, "A"});
  error("unknown-prefix", "fontname");
  for (const char* name : {"O//f_i", "O//007"}) {
    font.set_name(name);
    error("bad-name", "fontname.name-value.object-name[0]");
  }
  font.edit_name().clear_prefix().edit_value().edit_owner().edit_components().push_back("a::b");
  error("bad-name", "fontname.name-value.owner-name.ownerNameComponent[0]");
  for (const std::string& name : {std::string(121, 'o') + "//A", std::string()}) {
    font.set_name(name);
    error("bad-name", "fontname");
  }
  font.set_name({glyphs, std::string(93, 'x')});  // With "Glyphs::" it has 101 characters.
  error("bad-name", "fontname");
  font.set_name("Ownerless");
  warning("no-owner", "fontname");
}

BOOST_FIXTURE_TEST_CASE(an_owner_is_as_long_as_it_is_spelled, Breaking) {
  for (const std::string start : {"1.3.1.7::", "1.3.9999.7::", "ICD0001/7::", "ICD0001::7::"}) {
    const std::string longest = start + std::string(120 - start.size(), 'o');
    // Another spelling of the same owner comes first.
    font.edit_prefixes()
        .add()
        .set_index(static_cast<std::uint8_t>(100 + font.prefixes().size()))
        .set_name("ICD0001::7//A");
    BOOST_TEST(check(parse_name(longest + "//A").value()).conforms(), start);
    font.set_name(longest + "//A");
    BOOST_TEST(check(font).conforms(), start);
    font.set_name(longest + "o//A");
    error("bad-name", "fontname");
  }
}

BOOST_FIXTURE_TEST_CASE(lists_and_numbers, Breaking) {
  glyph().edit_kerning()[0].edit_pairs_x().clear();
  error("empty-list", in_glyph + ".peas.pea[0].peax");
  description().edit_complement().edit_included_glyphs().clear();
  error("empty-list", "fontdescription.glyphcomp.incglyphs");
  description().set_units_per_em(0);
  error("zero-relunits", "fontdescription.relunits");
  description().set_posture_angle({-720, 2});
  error("angle-range", "fontdescription.postureangle");
  description().set_weight(static_cast<Weight>(10));
  error("reserved-code", "fontdescription.weight");
  description().edit_design_group().set_group(9);
  error("reserved-code", "fontdescription.dsngroup.group-code");
  description().set_min_size(4);
  error("size-order", "fontdescription.minsize");
  description().set_max_size(3);
  error("size-order", "fontdescription.dsnsize");
  mode().set_min_adjustment_size(5).set_max_adjustment_size({9, 2});
  error("size-order", in_mode + ".minescadjsze");
  auto points = adjustment().edit_scale_correction().edit_x();
  points.add().set_size(5);
  points.add().set_size(4);
  error("size-order", in_mode + ".escadjs[0].adjust[0].sec.secx[1]");
  font.set_name({1, "A"}).edit_description().set_design_size({1, 0});
  error("syntax", "fontdescription.dsnsize.denominator");
}

BOOST_FIXTURE_TEST_CASE(classes_and_sectors, Breaking) {
  adjustment().edit_class_kerning().set_forward_count(2).set_backward_count(3).edit_x().push_back(
      1);
  error("class-matrix", in_mode + ".escadjs[0].adjust[0].cpea.cpeax");
  adjustment().edit_class_kerning().set_forward_count(1).set_backward_count(1).edit_x().push_back(
      1);
  glyph().edit_kerning_classes().set_forward(0).set_backward(1);
  error("class-range", in_glyph + ".cpeai");
  adjustment().edit_class_kerning().set_forward_count(1).edit_y().push_back(1);
  error("class-matrix", in_mode + ".escadjs[0].adjust[0].cpea.cpeay");
  glyph().edit_kerning()[0].edit_forward_sectors_x().push_back(1);
  error("sector-count", in_glyph + ".peas.pea[0].speaforwdx");
  mode().edit_sectors().add().set_left(300);
  mode().edit_sectors().add().set_left({1, 2});
  error("sector-order", in_mode + ".sectors.sector[1]");
}

BOOST_FIXTURE_TEST_CASE(self_contradictions_are_warnings, Breaking) {
  description().edit_complement().set_glyph_count(7);
  warning("glyph-count", "fontdescription.glyphcomp.numglyphs");
  mode().edit_max_extents().set_max_x(689);
  warning("max-extents", in_mode + ".maxfontext");
  mode().set_spacing(Spacing::monospace);
  warning("escapement-class", in_mode + ".escclass");
  glyph().edit_kerning()[0].edit_pairs_x()[0].set_successor({glyphs, "W"});
  warning("absent-glyph", in_glyph + ".peas.pea[0].peax[0]");
  glyph(2).edit_ligatures()[0].edit_successors().push_back({glyphs, "l"});
  warning("absent-glyph", in_mode + ".glyphmetrics.gmetric[2].lgs.lg[0]");
  description().set_nominal_mode({standard, "TOP-TO-BOTTOM"});
  warning("absent-mode", "fontdescription.nomwrmode");
  glyph().clear_escapement_y();
  warning("expected-field", in_glyph + ".ey");
  description().set_typeface(Text(StringType::printable, "a@b"));
  warning("repertoire", "fontdescription.typeface.printable");
  description().set_typeface(
      Text(StringType::general, "Gr\xC3\xBC\xC3\x9F"));  // UTF-8 needs an escape
  warning("unreadable-string", "fontdescription.typeface");
}

BOOST_FIXTURE_TEST_CASE(a_fault_on_every_glyph_is_one_finding, Breaking) {
  for (GlyphEditor each : mode().edit_glyphs()) each.clear_escapement_y();
  finds(Severity::warning, "expected-field", in_glyph + ".ey", 6);
}

BOOST_AUTO_TEST_CASE(a_reference_has_no_minimum_but_keeps_the_other_rules) {
  FontReference reference;
  reference.edit_modes().add().set_name("X//M").edit_glyphs().add().set_name("X//A");
  BOOST_TEST(check(reference).findings.empty());
  reference.edit_description().set_posture_angle(360);
  BOOST_TEST(check(reference).findings.at(0).rule == "angle-range");
  BOOST_TEST(check(StructuredName()).findings.at(0).rule == "bad-name");
}

BOOST_AUTO_TEST_CASE(spellings_become_warnings_with_their_offset) {
  Report report;
  decode<FontReference>(hex("3006 A204 8B020005"),
                        {.on_note = [&](const Note& note) { report.add(note); }})
      .value();
  decode<FontReference>(hex("3002 A400"), {.on_note =
                                               [&](const Note& note) {
                                                 report.add(note);
                                                 report.add(note);
                                               }})
      .value();
  BOOST_REQUIRE(report.findings.size() == 2U);
  BOOST_TEST((report.findings[0].rule == "padded-integer" && report.findings[0].offset == 4U));
  BOOST_TEST((report.findings[1].rule == "alternative-spelling" && report.findings[1].count == 2 &&
              report.conforms()));
}

BOOST_AUTO_TEST_CASE(a_shape_needs_one_of_its_references) {
  FontResource font = support::sample_font();
  ShapeEditor shape = font.edit_shapes().add().set_octet_aligned(std::string("x"));
  BOOST_TEST(check(font).findings.at(0).rule == "shape-reference");
  shape.set_indirect_reference(1);
  BOOST_TEST(check(font).findings.empty());
}

BOOST_FIXTURE_TEST_CASE(unsigned_properties_are_not_negative, Breaking) {
  description().set_cap_height(-1);
  error("negative-value", "fontdescription.capheight");
  description().set_min_size(-1);
  error("negative-value", "fontdescription.minsize");
  mode().edit_scores().add().set_name({standard, "RIGHTSCORE"}).set_thickness(-1).set_offset_y(-9);
  error("negative-value", in_mode + ".scores.Score[0].scorethick");
  mode().set_average_advance_y(-1);
  warning("negative-average", in_mode + ".avgescy");
  mode().set_min_word_addition(10).set_max_word_addition(5);
  warning("limit-order", in_mode + ".maxwordadd");
}

BOOST_FIXTURE_TEST_CASE(the_standards_names_and_groups_are_reserved, Breaking) {
  mode().set_name({standard, "DIAGONAL"});
  description().clear_nominal_mode();
  warning("reserved-name", in_mode + ".wrmodename");
  mode().edit_scores().add().set_name({standard, "KERN"});
  warning("reserved-name", in_mode + ".scores.Score[0].scorename");
  mode().set_direction(270);
  warning("mode-direction", in_mode + ".nomescdir");
  for (const char* name : {"Glyphs::x", "Glyphs::4294967296", "Letters::65"}) {
    list_a_collection();
    glyph(5).set_name(std::string("ISO/IEC 10036/RA//") + name);
    warning("reserved-name", in_mode + ".glyphmetrics.gmetric[5].gname");
  }
  description().edit_design_group().set_group(4).set_subgroup(13);
  warning("reserved-group", "fontdescription.dsngroup");
  description().edit_design_group().set_group(5).set_subgroup(4).set_specific_group(4);
  warning("reserved-group", "fontdescription.dsngroup");
  description().edit_design_group().set_group(7).set_subgroup(5).set_specific_group(1);
  warning("reserved-group", "fontdescription.dsngroup");
  mode().set_nominal_alignment({standard, "KERN"});
  warning("reserved-name", in_mode + ".nomalign");
  glyph().edit_kerning()[0].set_name({standard, "SNUG"});
  warning("reserved-name", in_glyph + ".peas.pea[0].pean");
  add_standard(font.edit_properties(), "NOSUCH").edit_value().set_global_name({standard, "KERN"});
  add_standard(font.edit_properties(), "WEIGHT").edit_value().set_global_name({standard, "VUNITS"});
  warning("reserved-name", "non-iso-properties[0].property-name");
  for (const char* name : {"ISO/IEC 9541-1//Fonts::KERN", "ISO/IEC 10036/RA//Collections::Latin",
                           "1.1.10036.1.4294967296//"}) {
    font.set_name(name);
    warning("reserved-name", "fontname");
  }
  description().set_design_source("ISO/IEC 10036/RA//Collections::7");
  description().edit_design_group().set_group(4).set_subgroup(2).set_specific_group(2);
  list_a_collection();
  glyph(5).set_name("ISO/IEC 10036/RA//Glyphs::4294967295");
  BOOST_TEST(check(font).findings.empty());
}

BOOST_FIXTURE_TEST_CASE(the_complement_and_the_modes_have_the_same_glyphs, Breaking) {
  const auto complement = [&] { return description().edit_complement().clear_glyph_count(); };
  complement().edit_included_glyphs().erase(5);
  warning("outside-complement", in_mode + ".glyphmetrics.gmetric[5].gname");
  complement().edit_excluded_glyphs().push_back({glyphs, "A"});
  warning("outside-complement", in_glyph + ".gname");
  complement().edit_included_glyphs().push_back({glyphs, "B"});
  warning("unmeasured-glyph", "fontdescription.glyphcomp.incglyphs[6]");
  // One glyph is excluded again, and the other has metrics in a second mode.
  complement().edit_included_glyphs().push_back({glyphs, "B"});
  complement().edit_excluded_glyphs().push_back({glyphs, "B"});
  complement().edit_included_glyphs().push_back({glyphs, "C"});
  font.edit_modes().push_back(mode());
  font.edit_modes()[1].set_name("X//Other").edit_glyphs()[5].set_name({glyphs, "C"});
  font.edit_properties().add().set_name("X//Empty").edit_value_list();
  BOOST_TEST(check(font).findings.empty());
}

BOOST_FIXTURE_TEST_CASE(bounds_are_the_right_way_round, Breaking) {
  glyph(3).edit_extents().set_min_x(241);
  warning("reversed-bounds", in_mode + ".glyphmetrics.gmetric[3].ext.minx");
  glyph(3).edit_extents().set_min_y({2, 3});
  warning("reversed-bounds", in_mode + ".glyphmetrics.gmetric[3].ext.miny");
  glyph().set_min_escapement_x(700).set_max_escapement_x(500);
  glyph(1).set_min_escapement_y(-500).set_max_escapement_y(-700);
  warning("reversed-bounds", in_glyph + ".minex");
  mode().edit_sectors().add().set_left(0).set_right(700);
  warning("reversed-bounds", in_mode + ".sectors.sector[0].sector-right");
  mode().set_min_anamorphic_scale(2);
  warning("reversed-bounds", in_mode + ".minanascale");
}

// The advances are from 200 to 700.
BOOST_FIXTURE_TEST_CASE(an_average_lies_among_the_advances, Breaking) {
  mode().set_average_advance_x(702);
  warning("average-range", in_mode + ".avgescx");
  mode().set_average_advance_x(0);
  warning("average-range", in_mode + ".avgescx");
  mode().set_average_advance_y(5);
  warning("average-range", in_mode + ".avgescy");
  mode().set_average_advance_x(700);
  BOOST_TEST(check(font).findings.empty());
  BOOST_TEST(check(subset(Metrics::of(font).value(), {.text = "i"}).value()).findings.empty());
}

BOOST_FIXTURE_TEST_CASE(the_second_editions_properties_have_types_and_ranges, Breaking) {
  const auto described = [&] { return description().edit_properties(); };
  const std::string in_description = "fontdescription.non-iso-properties[0]";
  const std::string in_group = in_mode + ".non-iso-properties[0].ordered-property-list[0]";
  add_standard(described(), "VUNITS").edit_value().set_cardinal(0);
  error("added-range", in_description);
  add_standard(described(), "HUNITS").edit_value().set_message("wide");
  warning("added-layout", in_description);
  add_standard(described(), "GENKENDOTTHICK").edit_value().set_rel_rational(5);
  warning("added-layout", in_description);
  add_fill_ratios(described(), {{"A", 1001}});
  error("added-range", in_description);
  add_fill_ratios(described(), {{"A", 0}, {"a capital I", 1000}, {"米", 300}});
  warning("absent-glyph", in_description);
  auto area = add_standard(add_group(font, "AVRESC"), "AVRLEN").edit_ordered_value_list();
  area.add().set_message("kana");
  area.add().set_rel_rational(800);
  area.add().set_rel_rational(-1);
  error("added-range", in_group);
  add_standard(add_group(font, "GENKENDOT"), "GENKENDOTTHICK").edit_value().set_rel_rational(-9);
  error("added-range", in_group);
  add_standard(add_group(font, "GENKENDOT"), "GENKENDOTSHAPE").edit_value().set_global_name("X//o");
  warning("absent-glyph", in_group);
  add_standard(add_group(font, "ILCOBJ"), "ILCROTATION").edit_value().set_cardinal(45);
  error("added-range", in_group);
  add_standard(add_group(font, "ILCOBJ"), "ILCFORMATTINGTYPE").edit_value().set_match_string("MID");
  error("added-range", in_group);
  add_length(add_group(font, "ILCOBJ"), "ILCFONTSIZE", 0);
  error("added-range", in_group);
  add_length(add_group(font, "ILCOBJ"), "ILCLINEOFFSET", 5, "PERCENT");
  error("added-range", in_group);
  add_standard(add_group(font, "ILCOBJ"), "ILCLINEOFFSET").edit_value().set_rel_rational(5);
  warning("added-layout", in_group);
  add_object(add_group(font, "ILCOBJ"), "Ruby", 500, -900);
  BOOST_TEST(check(font).findings.empty());
  for (const char* name : {"VUNITS", "HUNITS"})
    add_standard(described(), name).edit_value().set_cardinal(0);
  BOOST_TEST(check(font).findings.size() == 2U);
}

BOOST_FIXTURE_TEST_CASE(nested_fields_give_a_bounded_number_of_findings, Breaking) {
  const std::function<void(ListEditor<PropertyEditor>, int)> branch = [&](auto list, int depth) {
    if (depth == 0) return;
    branch(list.add().set_name({99, "A"}).edit_property_list(), depth - 1);
    branch(list.add().set_name({99, "B"}).edit_ordered_property_list(), depth - 1);
  };
  branch(font.edit_properties(), 10);
  const Report report = check(font);
  std::uint64_t count = 0;
  for (const Finding& finding : report.findings) count += finding.count;
  BOOST_TEST((report.findings.size() == 32U && count == 2046));
}

BOOST_AUTO_TEST_SUITE_END()
