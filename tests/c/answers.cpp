// Names, checks, metrics, matches and subsets from C. The numbers are those of sample_font().
#include <boost/test/unit_test.hpp>

#include "fontwire/asn1c.hpp"
#include "support/c_job.hpp"
#include "support/files.hpp"
#include "support/fonts/second_edition.hpp"

BOOST_AUTO_TEST_SUITE(c_answers)

using namespace support;

struct InC : CValue {
  explicit InC(const fontwire::FontResource& font) {
    BOOST_REQUIRE(fontwire_value_from_structure(FONTWIRE_RESOURCE, fontwire::to_c(font), output(),
                                                nullptr) == FONTWIRE_OK);
  }
};

struct SampleMetrics : CMetrics {
  explicit SampleMetrics(const fontwire::FontResource& font = sample_font()) {
    BOOST_REQUIRE(fontwire_metrics_new(InC(font), output(), nullptr) == FONTWIRE_OK);
  }
};

std::string shown(const fontwire_fraction& value) {
  return std::to_string(value.numerator) + "/" + std::to_string(value.denominator);
}

std::string width(const fontwire_metrics* metrics, std::string_view text,
                  const fontwire_measure_options* options = nullptr) {
  CLine line;
  fontwire_error error = {};
  if (fontwire_measure(metrics, text.data(), text.size(), options, line.output(), &error) !=
      FONTWIRE_OK) {
    return "status " + std::to_string(error.status);
  }
  return shown(fontwire_line_advance(line).x);
}

BOOST_AUTO_TEST_CASE(a_string_comes_as_utf8_in_a_buffer_that_must_fit) {
  fontwire::FontResource font = sample_font();
  // T.61 has the acute accent before its letter.
  font.edit_description().set_family({fontwire::StringType::teletex,
                                      "Caf\xC2"
                                      "e"});
  font.edit_description().set_typeface({fontwire::StringType::general, "\x1B$(9ab"});
  const Fw_Font_Description& description = fontwire::to_c(font)->iso_standard_9541_fontdescription;
  std::array<char, 6> text = {'x'};
  std::size_t size = 0;
  const auto family = [&](char* buffer, std::size_t capacity) {
    return fontwire_match_string_utf8(description.iso_standard_9541_fontfamily, nullptr, buffer,
                                      capacity, &size, nullptr);
  };
  BOOST_TEST((family(nullptr, 0) == FONTWIRE_OK && size == 5));
  BOOST_TEST((family(text.data(), 5) == FONTWIRE_LIMIT && size == 5 && text[0] == '\0'));
  BOOST_TEST((family(text.data(), 6) == FONTWIRE_OK && std::string(text.data()) == "Café"));
  BOOST_TEST(fontwire_message_utf8(description.iso_standard_9541_typeface, nullptr, text.data(), 6,
                                   &size, nullptr) != FONTWIRE_OK);
  BOOST_TEST(fontwire_message_utf8(nullptr, nullptr, text.data(), 6, &size, nullptr) ==
             FONTWIRE_NOT_FOUND);
}

BOOST_AUTO_TEST_CASE(a_name_comes_in_its_string_form) {
  const InC font(sample_font());
  const auto* fields = static_cast<const Fw_Font_Resource*>(fontwire_value_structure(font));
  const Fw_Global_Name* mode =
      &fields->iso_standard_9541_wrmodes.iso_standard_9541_wrmode.list.array[0]
           ->iso_standard_9541_wrmodename;
  std::array<char, 64> text = {};
  BOOST_TEST(fontwire_global_name_string(mode, font, text.data(), text.size(), nullptr, nullptr) ==
             FONTWIRE_OK);
  BOOST_TEST(text.data() == "ISO/IEC 9541-1//LEFT-TO-RIGHT");
  CValue name;
  BOOST_REQUIRE(fontwire_name_parse("ISO/IEC 10036/RA//Glyphs::65", nullptr, name.output(),
                                    nullptr) == FONTWIRE_OK);
  fontwire_name_string(static_cast<const Fw_Structured_Name*>(fontwire_value_structure(name)),
                       nullptr, text.data(), text.size(), nullptr, nullptr);
  BOOST_TEST(text.data() == "ISO/IEC 10036/RA//Glyphs::65");
  BOOST_TEST(fontwire_global_name_short(mode, name, text.data(), text.size(), nullptr, nullptr) ==
             FONTWIRE_USAGE);
  BOOST_TEST(fontwire_name_parse("a//b c", nullptr, name.output(), nullptr) == FONTWIRE_MALFORMED);
}

BOOST_AUTO_TEST_CASE(a_report_has_each_finding) {
  fontwire::FontResource font = sample_font();
  CReport report;
  BOOST_REQUIRE(fontwire_check(InC(font), report.output(), nullptr) == FONTWIRE_OK);
  BOOST_TEST(
      (fontwire_report_conforms(report) == 1 && fontwire_report_finding(report, 0) == nullptr));
  font.edit_modes()[0].edit_glyphs()[1].set_name({glyphs, "A"});
  BOOST_REQUIRE(fontwire_check(InC(font), report.output(), nullptr) == FONTWIRE_OK);
  BOOST_TEST(fontwire_report_conforms(report) == 0);
  std::string errors;
  for (std::size_t i = 0; const fontwire_finding* finding = fontwire_report_finding(report, i);
       ++i) {
    if (finding->is_error != 0) errors += finding->rule;
  }
  BOOST_TEST(errors == "repeated-name");
}

BOOST_AUTO_TEST_CASE(only_der_passes_for_der) {
  for (const auto& [file, status] : {std::pair{"resource-1.der", FONTWIRE_OK},
                                     {"resource-1-indefinite.ber", FONTWIRE_MALFORMED}}) {
    const std::string bytes = read_file(data_path(std::string("vectors/") + file));
    BOOST_TEST(fontwire_check_syntax(FONTWIRE_RESOURCE, bytes.data(), bytes.size(), nullptr,
                                     nullptr) == FONTWIRE_OK);
    BOOST_TEST(fontwire_check_der(FONTWIRE_RESOURCE, bytes.data(), bytes.size(), nullptr,
                                  nullptr) == status);
  }
}

BOOST_AUTO_TEST_CASE(a_glyph_is_found_by_name_character_and_index) {
  const SampleMetrics metrics;
  std::array<fontwire_glyph, 3> found = {};
  BOOST_REQUIRE(fontwire_metrics_glyph(metrics, "V", found.data(), nullptr) == FONTWIRE_OK);
  BOOST_REQUIRE(fontwire_metrics_glyph_for(metrics, 'V', &found[1], nullptr) == FONTWIRE_OK);
  BOOST_REQUIRE(fontwire_metrics_glyph_at(metrics, 1, &found[2], nullptr) == FONTWIRE_OK);
  for (const fontwire_glyph& glyph : found) {
    BOOST_TEST((glyph.index == 1 && std::string(glyph.name) == "V" && glyph.character_count == 1 &&
                glyph.characters[0] == 'V'));
    BOOST_TEST(shown(glyph.advance.x) + " " + shown(glyph.min.y) + " " + shown(glyph.max.x) ==
               "3/5 -1/100 119/200");
    BOOST_TEST(glyph.advance.x.value == 0.6);
  }
  BOOST_TEST(fontwire_metrics_glyph_count(metrics) == 6U);
  BOOST_TEST(fontwire_metrics_glyph(metrics, "B", found.data(), nullptr) == FONTWIRE_NOT_FOUND);
  BOOST_TEST(fontwire_metrics_glyph_for(metrics, 'B', found.data(), nullptr) == FONTWIRE_NOT_FOUND);
  BOOST_TEST(fontwire_metrics_glyph_at(metrics, 6, found.data(), nullptr) == FONTWIRE_NOT_FOUND);
  CMetrics other;
  BOOST_TEST(fontwire_metrics_mode(metrics, "TOP-TO-BOTTOM", other.output(), nullptr) ==
             FONTWIRE_NOT_FOUND);
}

BOOST_AUTO_TEST_CASE(scores_scripts_and_alignments_have_their_defaults) {
  fontwire::FontResource font = sample_font();
  auto mode = font.edit_modes()[0];
  mode.edit_scores().add().set_name({standard, "RIGHTSCORE"}).set_offset_y(-100).set_thickness(50);
  mode.edit_scripts()
      .add()
      .set_name({standard, "LEFT-VSCRIPT"})
      .set_offset_y(400)
      .set_scale_x({2, 3});
  mode.edit_alignments().add().set_name({standard, "TOP-ALIGN"}).set_offset_y(-800);
  const SampleMetrics metrics(font);
  fontwire_point offset = {};
  fontwire_point scale = {};
  BOOST_TEST(fontwire_metrics_score(metrics, "RIGHTSCORE", &offset, &scale.x, nullptr) ==
             FONTWIRE_OK);
  BOOST_TEST(shown(offset.y) + " " + shown(scale.x) == "-1/10 1/20");
  BOOST_TEST(fontwire_metrics_script(metrics, "LEFT-VSCRIPT", &offset, &scale, nullptr) ==
             FONTWIRE_OK);
  BOOST_TEST(shown(offset.y) + " " + shown(scale.x) + " " + shown(scale.y) == "2/5 2/3 1/1");
  BOOST_TEST(fontwire_metrics_alignment(metrics, "TOP-ALIGN", &offset, &scale, nullptr) ==
             FONTWIRE_OK);
  BOOST_TEST(shown(offset.x) + " " + shown(offset.y) == "0/1 -4/5");
  BOOST_TEST(fontwire_metrics_script(metrics, "TOP-ALIGN", &offset, &scale, nullptr) ==
             FONTWIRE_NOT_FOUND);
}

BOOST_AUTO_TEST_CASE(a_line_follows_its_options_and_outlives_its_font) {
  fontwire_measure_options options = {};
  options.size = sizeof options;
  BOOST_TEST(width(SampleMetrics(), "AVfi", &options) == "43/25");
  options.no_ligatures = 1;
  BOOST_TEST(width(SampleMetrics(), "AVfi", &options) == "7/4");
  options.no_adjustments = 1;
  BOOST_TEST(width(SampleMetrics(), "AVfi", &options) == "37/20");
  const std::array<const char*, 2> tight = {"TIGHT", nullptr};
  options.no_adjustments = 0;
  options.adjustments = tight.data();
  BOOST_TEST(width(SampleMetrics(), "AV", &options) == "status 9");
  options.body_size.value = 12;
  BOOST_TEST(width(SampleMetrics(), "AV", &options) == "status 6");
  options.body_size = {-12, 1, 0};
  BOOST_TEST(width(SampleMetrics(), "AV", &options) == "status 6");

  CLine line;
  const std::array<const char*, 3> names = {"A", "V", nullptr};
  BOOST_REQUIRE(fontwire_measure_glyphs(SampleMetrics(), names.data(), nullptr, line.output(),
                                        nullptr) == FONTWIRE_OK);
  fontwire_glyph glyph = {};
  fontwire_point pen = {};
  BOOST_TEST(fontwire_line_glyph_count(line) == 2U);
  BOOST_REQUIRE(fontwire_line_glyph(line, 1, &glyph, &pen, nullptr) == FONTWIRE_OK);
  BOOST_TEST(glyph.name + (" " + shown(pen.x)) == "V 3/5");
  BOOST_TEST(fontwire_line_glyph(line, 2, &glyph, &pen, nullptr) == FONTWIRE_NOT_FOUND);
}

BOOST_AUTO_TEST_CASE(the_font_of_a_reference_is_its_best_match) {
  fontwire::FontResource bold = sample_font();
  bold.edit_description().set_weight(fontwire::Weight::bold);
  const std::string bold_bytes = encoded(bold);
  const InC font(sample_font());
  CValue reference;
  CMatch exact;
  CMatch other;
  BOOST_REQUIRE(fontwire_reference_to(font, reference.output(), nullptr) == FONTWIRE_OK);
  BOOST_REQUIRE(fontwire_match_new(reference, font, exact.output(), nullptr) == FONTWIRE_OK);
  BOOST_REQUIRE(fontwire_match_decode(reference, bold_bytes.data(), bold_bytes.size(), nullptr,
                                      other.output(), nullptr) == FONTWIRE_OK);
  BOOST_TEST((fontwire_match_difference(exact, 0) == nullptr &&
              fontwire_match_difference(other, 1) == nullptr));
  BOOST_TEST(fontwire_match_difference(other, 0)->path == "fontdescription.weight");
  BOOST_TEST(fontwire_match_difference(other, 0)->found == "bold");
  BOOST_TEST(
      (fontwire_match_compare(exact, other) < 0 && fontwire_match_compare(other, exact) > 0));
  BOOST_TEST(
      (fontwire_match_compare(other, nullptr) < 0 && fontwire_match_compare(other, other) == 0));
  BOOST_TEST(fontwire_match_new(font, reference, exact.output(), nullptr) == FONTWIRE_USAGE);
}

BOOST_AUTO_TEST_CASE(parts_that_are_merged_measure_as_the_font) {
  const SampleMetrics whole;
  fontwire_subset_options options = {sizeof options, "AB", 2, {}, {}, {}, 0, 0, {}, {}, 0};
  CValue first;
  CValue second;
  CValue both;
  CValue small;
  CMetrics received;
  BOOST_TEST(fontwire_subset(whole, &options, first.output(), nullptr) == FONTWIRE_NOT_FOUND);
  options.skip_missing = 1;
  BOOST_REQUIRE(fontwire_subset(whole, &options, first.output(), nullptr) == FONTWIRE_OK);
  BOOST_REQUIRE(fontwire_metrics_new(first, received.output(), nullptr) == FONTWIRE_OK);
  BOOST_TEST(width(received, "AV") == "status 9");
  const std::array<const char*, 2> more = {"V", nullptr};
  options.glyphs = more.data();
  options.after = received;
  BOOST_REQUIRE(fontwire_subset(whole, &options, second.output(), nullptr) == FONTWIRE_OK);
  const std::array<const fontwire_value*, 2> parts = {first, second};
  BOOST_REQUIRE(fontwire_merge(parts.data(), parts.size(), both.output(), nullptr) == FONTWIRE_OK);
  BOOST_REQUIRE(fontwire_compact(both, small.output(), nullptr) == FONTWIRE_OK);
  BOOST_REQUIRE(fontwire_metrics_new(small, received.output(), nullptr) == FONTWIRE_OK);
  BOOST_TEST((width(received, "AV") == "6/5" && fontwire_metrics_glyph_count(received) == 2));
}

BOOST_AUTO_TEST_CASE(a_line_is_fitted_and_says_where_its_glyphs_start) {
  const SampleMetrics metrics;
  std::string notes;
  fontwire_measure_options options = {};
  options.size = sizeof options;
  options.fit = {2, 1, 0};
  BOOST_TEST(width(metrics, "A V", &options) == "2/1");
  BOOST_TEST(width(metrics, "AV", &options) == "status 3");
  options.nearest = options.skip_missing = 1;
  options.context = &notes;
  options.on_note = [](void* context, const char* message, const char* /*path*/,
                       std::uint64_t /*offset*/) {
    *static_cast<std::string*>(context) += message;
  };
  options.glyph_for = [](void* /*context*/, std::uint32_t character) {
    return character == 'W' ? "V" : nullptr;
  };
  CLine line;
  BOOST_REQUIRE(fontwire_measure(metrics, "AéW", 4, &options, line.output(), nullptr) ==
                FONTWIRE_OK);
  BOOST_TEST(shown(fontwire_line_advance(line).x) == "6/5");
  BOOST_TEST((fontwire_line_cluster(line, 1) == 3 && fontwire_line_cluster(line, 9) == 4));
  BOOST_TEST(notes == "skipped: the font has no glyph for U+00E9 'é'");
  options.script = "super";
  BOOST_TEST(width(metrics, "A", &options) == "status 9");
}

BOOST_AUTO_TEST_CASE(widths_come_for_many_texts_from_a_view) {
  const std::string bytes = encoded(sample_font());
  CMetrics metrics;
  BOOST_REQUIRE(fontwire_metrics_view(bytes.data(), bytes.size(), nullptr, metrics.output(),
                                      nullptr) == FONTWIRE_OK);
  const std::array texts = {"AV", "fi", "VB"};
  const std::array<std::size_t, 3> sizes = {1, 2, 1};
  std::array<fontwire_width, 3> widths = {};
  fontwire_error error = {};
  BOOST_TEST(fontwire_measure_widths(metrics, texts.data(), sizes.data(), 3, nullptr, widths.data(),
                                     &error) == FONTWIRE_OK);
  BOOST_TEST(shown(widths[0].width) + " " + shown(widths[1].width) + " " + shown(widths[2].width) ==
             "7/10 13/25 3/5");
  BOOST_TEST(fontwire_measure_widths(metrics, texts.data(), nullptr, 3, nullptr, widths.data(),
                                     &error) == FONTWIRE_NOT_FOUND);
  BOOST_TEST((shown(widths[0].width) == "6/5" && widths[0].exact == 1));
  BOOST_TEST((std::string(error.path) == "[2]" && error.offset == 1));
  BOOST_TEST(fontwire_measure_widths(metrics, nullptr, nullptr, 1, nullptr, widths.data(),
                                     nullptr) == FONTWIRE_USAGE);
}

BOOST_AUTO_TEST_CASE(a_reference_with_widths_says_how_near_a_font_is) {
  CValue reference;
  BOOST_REQUIRE(fontwire_reference_with_widths(SampleMetrics(), reference.output(), nullptr) ==
                FONTWIRE_OK);
  fontwire::FontResource narrow = sample_font();
  narrow.edit_description().set_units_per_em(2000);
  CMatch match;
  BOOST_REQUIRE(fontwire_match_new(reference, InC(narrow), match.output(), nullptr) == FONTWIRE_OK);
  BOOST_TEST(fontwire_match_line_ratio(match) == 0.5);
}

BOOST_AUTO_TEST_CASE(ruby_and_dots_go_to_a_handler) {
  const SampleMetrics metrics(annotated_font());
  CLine line;
  BOOST_REQUIRE(fontwire_measure(metrics, "AV", 2, nullptr, line.output(), nullptr) == FONTWIRE_OK);
  const auto append = [](void* text, const fontwire_annotation* one) {
    *static_cast<std::string*>(text) += (one->glyph != nullptr ? one->glyph->name : "dot") +
                                        (" " + shown(one->position.x)) + " " +
                                        shown(one->position.y) + " " + shown(one->scale.x) + "; ";
  };
  std::string text;
  BOOST_TEST(fontwire_line_ruby(line, "V", 1, nullptr, append, &text, nullptr) == FONTWIRE_OK);
  BOOST_TEST(fontwire_line_kendots(line, append, &text, nullptr) == FONTWIRE_OK);
  BOOST_TEST(text == "V 9/20 9/10 1/2; dot 7/20 17/20 2/25; dot 9/10 17/20 2/25; ");
  BOOST_TEST(fontwire_line_ruby(line, "x", 1, nullptr, append, &text, nullptr) ==
             FONTWIRE_NOT_FOUND);
  BOOST_TEST(fontwire_line_kendots(line, nullptr, nullptr, nullptr) == FONTWIRE_USAGE);
  fontwire_point scale = {};
  BOOST_TEST(fontwire_line_scale(line, 1, &scale, nullptr) == FONTWIRE_OK);
  BOOST_TEST(shown(scale.y) == "1/1");
  BOOST_TEST(fontwire_line_scale(line, 2, &scale, nullptr) == FONTWIRE_NOT_FOUND);
}

BOOST_AUTO_TEST_SUITE_END()
