#include <boost/test/unit_test.hpp>

#include "fontwire/fontwire.hpp"
#include "fontwire/formats.hpp"
#include "support/files.hpp"
#include "support/fonts/sample_font.hpp"

BOOST_AUTO_TEST_SUITE(afm_forms)

using namespace fontwire;
using namespace support;

struct Small {
  std::string text = read_file(data_path("small.afm"));
  std::string notes;

  [[nodiscard]] std::string with(std::string_view old_text, std::string_view new_text) const {
    std::string changed = text;
    BOOST_REQUIRE(changed.find(old_text) != std::string::npos);
    for (std::size_t at = 0; (at = changed.find(old_text, at)) != std::string::npos;
         at += new_text.size()) {
      changed.replace(at, old_text.size(), new_text);
    }
    return changed;
  }

  FontResource read(const std::string& afm) {
    notes.clear();
    const ReadOptions options{
        .on_note = [&](const Note& note) { notes += to_string(note) + "\n"; }};
    FontResource font = std::get<FontResource>(read_document(afm, options).value());
    BOOST_TEST(check(font).conforms());
    return font;
  }

  Result<std::string> write(const FontResource& font, bool lossy = false) {
    std::string afm;
    const auto status = write_document(
        support::sink_into(afm), font,
        {Format::afm, {}, lossy, [&](const Note& note) { notes += to_string(note) + "\n"; }});
    return status ? Result<std::string>(afm) : status.error();
  }
};

BOOST_FIXTURE_TEST_CASE(the_header_maps_to_the_description, Small) {
  const FontResource font = read(text);
  const Description description = font.description();
  BOOST_TEST(notes.empty());
  BOOST_TEST(NameTable(font).to_string(font.name()) ==
             "UNREGISTERED::fontwire//Fonts::Small-BoldOblique");
  BOOST_TEST(
      (description.weight() == Weight::bold && description.posture() == Posture::oblique_forward));
  BOOST_TEST(description.posture_angle().value() == Rational(155, 2));
  BOOST_TEST((description.data_version()->major_number() == 1U &&
              description.data_version()->minor_number() == 7U));
  BOOST_TEST(description.design_copyright()->utf8().value() == "© The fontwire authors");
  BOOST_TEST((description.cap_height() == 700 && description.x_height() == 480 &&
              description.cap_stem_width() == 90));
  const Mode mode = font.modes()[0];
  BOOST_TEST((mode.min_line_spacing()->left() == 720 && mode.min_line_spacing()->right() == 210));
  BOOST_TEST(mode.glyphs()[0].escapement_x().value() == RelRational(277778, 1000000));
  BOOST_TEST(mode.glyphs()[0].extents()->min_x().value() == RelRational(0));
  const Metrics metrics = Metrics::of(font).value();
  BOOST_TEST(metrics.score("RIGHTSCORE").value().offset.y == Fraction(-1, 10));
  BOOST_TEST(metrics.measure("ÁVAfi")->advance().x == Fraction(25795, 10000));
  // 0.3 pt at 6 pt, and -1.8 pt at 72 pt.
  for (const auto& [size, width] : {std::pair{"6pt", 772}, {"72pt", 697}}) {
    BOOST_TEST(metrics.measure("A", {parse_size(size).value(), {"Track-1"}})->advance().x ==
               Fraction(width, 1000));
  }
  const FontResource again = read(write(font).value());
  BOOST_TEST((again.modes()[0] == mode));
}

BOOST_FIXTURE_TEST_CASE(other_ways_to_save_a_file_give_the_same_bytes, Small) {
  const std::string expected = encoded(read(text));
  std::string utf16 = "\xFF\xFE";
  for (const char c : with("©", "\xA9")) utf16.append({c, '\0'});
  for (const std::string& afm : {with("\n", "\r\n"),
                                 with("\n", "\r"),
                                 with("\n", " \n\n"),
                                 "\xEF\xBB\xBF" + text,
                                 utf16,
                                 text + "\x1A",
                                 with(" ; ", "\u00A0; "),
                                 with("Notice ", "Notice\u00A0"),
                                 "Comment first \xFF\n" + text,
                                 with(" ; ", "\t;\t"),
                                 with(" ; ", ";"),
                                 with(" ;\n", "\n"),
                                 with("KPX ", "kpx\t"),
                                 with("C 65 ; WX 722 ; N A ;", "N A ; WX 722 ; C 65 ;"),
                                 with("C 65", "CH <41>"),
                                 with("WX 722", "W0X 722"),
                                 with("WX 700", "W 700 0"),
                                 with("B 15 0 706 674", "B 15,0,706,674"),
                                 with(" B 125 0 125 0 ;", ""),
                                 with("WX 333", "WX +333.00"),
                                 with("WX 722 ;", "").insert(21, "CharWidth 722 0\n")}) {
    BOOST_TEST((encoded(read(afm)) == expected), afm);
    BOOST_TEST(notes == "");
  }
}

BOOST_FIXTURE_TEST_CASE(oddities_give_the_same_bytes_and_a_warning, Small) {
  const std::string expected = encoded(read(text));
  for (const auto& [afm, note] : std::initializer_list<std::pair<std::string, std::string>>{
           {with("©", "\xA9"), "line 8: the line is not UTF-8"},
           {with("277.778", "277,778"), "line 18: WX: a comma"},
           {with("Metrics 7", "Metrics 9"), "line 17: StartCharMetrics: says 9, and 7 follow"},
           {with("Pairs 2", "Pairs"), "line 30: StartKernPairs: has no count"},
           {with("StdVW", "Colour blue\nStdVW"), "line 14: Colour: an unknown key"},
           {with("N V ;", "N V ; Q 1 ;"), "line 20: Q: an unknown key"},
           {with("Pairs 2\n", "Pairs 3\nKPX A V -1\n"),
            "line 32: KPX: a pair is listed twice, and the last amount is used: A V"},
           {with("Pairs 2\n", "Pairs 3\nKPX Q V -1\n"),
            "line 31: KPX: a pair is left out, since its first glyph"},
           {with("EndFontMetrics\n", ""), "line 37: EndFontMetrics: is missing"}}) {
    BOOST_TEST((encoded(read(afm)) == expected), note);
    BOOST_TEST(notes.starts_with(note), notes);
  }
}

BOOST_FIXTURE_TEST_CASE(names_may_be_numeric_missing_or_repeated, Small) {
  const FontResource font = read(
      "StartFontMetrics 4.1\nFontName CID\nVersion\nStartCharMetrics 5\nC -1 ; W0X 1 ; N 0\n"
      "C -1 ; W0X 2 ; N 17\nCH <8140> ; WX 3\nC 1 ; WX 4 ; N 17\nC 2 ; WX 5 ; N "
      "17.2\nEndCharMetrics\n"
      "KPH <30> <8140> -1 2\nKPY 17 0 7\nKP 17 absent 1 1\nEndFontMetrics\n");
  const Metrics metrics = Metrics::of(font).value();
  const std::vector<std::string> line = {"17", "0", "gid2", "17.3", "17.2"};
  for (std::size_t i = 0; i < line.size(); ++i)
    BOOST_TEST(metrics.glyph(line[i]).has_value(), line[i]);
  BOOST_TEST((metrics.measure_glyphs(line)->advance() == Point{{14, 1000}, {9, 1000}}));
  BOOST_TEST(!font.description().data_version());
  BOOST_TEST(notes.find("line 8: N: two different glyphs have one name, so the later one gets a "
                        "number after it: 17.3") != std::string::npos,
             notes);
}

BOOST_FIXTURE_TEST_CASE(direction_1_becomes_a_vertical_mode, Small) {
  const FontResource font = read(
      "StartFontMetrics 4.1\nFontName Tate\nWeight Regular\nVersion 1\nEncodingScheme "
      "X\nIsFixedPitch true\nFontBBox 0 -20 900 800\n"
      "Ascender 800\nDescender -200\nVVector 500 880\nStartDirection 1\nCharWidth 0 "
      "-1000\nUnderlinePosition 550\nEndDirection\nStartCharMetrics 2\n"
      "C 1 ; WX 1000 ; N a ; B 100 -20 900 800 ;\nC 2 ; WX 1000 ; W1Y -500 ; VV 400 700 ; N b "
      ";\nEndCharMetrics\n"
      "StartKernPairs1 1\nKPY a b 30\nEndKernPairs\nEndFontMetrics\n");
  const Metrics metrics = Metrics::of(font).value();
  const ModeMetrics down = metrics.mode("TOP-TO-BOTTOM").value();
  BOOST_TEST((down.measure("ab")->advance() == Point{0, {-1470, 1000}}));
  BOOST_TEST((metrics.measure("ab")->advance() == Point{2, 0}));
  BOOST_TEST((down.glyph("a")->extents() == Rectangle{{{-2, 5}, {-9, 10}}, {{2, 5}, {-2, 25}}}));
  BOOST_TEST((down.glyph("b")->position() == Point{{2, 5}, {7, 10}} &&
              down.score("RIGHTSCORE")->offset.x == Fraction(11, 20)));
  BOOST_TEST((read(write(font).value()) == font));
}

BOOST_FIXTURE_TEST_CASE(a_damaged_line_costs_only_itself, Small) {
  for (const auto& [afm, note] : std::initializer_list<std::pair<std::string, std::string>>{
           {with("WX 700", "WX wide"), "line 20: WX: 'wide' is not a number"},
           {with("WX 700 ;", ""), "line 20: WX: the glyph 'V' has no width"},
           {with("697 662", "697"), "line 20: B: takes 4 number(s)"},
           {with("C 86", "C -2"), "line 20: C: must be a whole number"},
           {with("C 86", "CH <5G>"), "line 20: CH: '5G' is not hexadecimal"}}) {
    const FontResource font = read(afm);
    BOOST_TEST((notes.starts_with(note) && notes.find("is left out") != std::string::npos), notes);
    const Metrics metrics = Metrics::of(font).value();
    BOOST_TEST((metrics.glyph_count() == 6 && !metrics.glyph("V")));
  }
  const FontResource without_angle = read(with("-12.5", "400"));
  BOOST_TEST(
      (!without_angle.description().posture_angle() && notes.starts_with("line 6: ItalicAngle")),
      notes);
  const FontResource without_pair = read(with("V -135", "V"));
  BOOST_TEST(without_pair.modes()[0].glyphs().size() == 7U);
  BOOST_TEST(notes.starts_with("line 31: KPX: takes 2 name(s)"), notes);
}

BOOST_FIXTURE_TEST_CASE(a_number_with_too_many_digits_is_rounded, Small) {
  for (const std::string& width :
       {std::string("700.12345678901"), "700.123456" + std::string(200, '9')}) {
    const FontResource font = read(with("WX 700", "WX " + width));
    BOOST_TEST(Metrics::of(font)->glyph("V")->advance().x == Fraction(700123457, 1000000000));
    BOOST_TEST(notes.starts_with("line 20: WX: a number with too many digits is rounded"), notes);
  }
  const FontResource font = read(with("-12.5", "-14.036243467926479"));
  BOOST_TEST(Fraction(font.description().posture_angle().value()) == Fraction(75963757, 1000000));
}

BOOST_FIXTURE_TEST_CASE(what_cannot_be_read_is_refused_by_line_and_key, Small) {
  for (const auto& [afm, error] : std::initializer_list<std::pair<std::string, std::string>>{
           {with("WX 700", "WX 3000000001"), "line 20: WX: 3000000001 is too large"},
           {with("WX ", "WX x"), "line 24: WX: 'x722' is not a number"},
           {with("N V ;", "N " + std::string(95, 'V') + " ;"), "line 20: N: the name"},
           {text.substr(0, text.find("706 890")), "line 24: B: takes 4 number(s)"},
           {"StartCompFontMetrics 4.1\n",
            "line 1: StartCompFontMetrics: these are the metrics of a composite font"},
           {"Comment x\nStartMasterFontMetrics 4.0\n" + text,
            "line 2: StartMasterFontMetrics: these are the metrics of a multiple-master"},
           {with("6 0.3 72", "80 0.3 72"), "line 28: TrackKern: its first size is negative"},
           {text.substr(0, text.find("C 102")),
            "line 20: StartCharMetrics: the file ends after 3 of 7"},
           {text + text, "line 39: StartFontMetrics: a second font"}}) {
    const auto result = read_document(afm);
    BOOST_TEST((!result && to_string(result.error()).starts_with(error)),
               error << " / " << (result ? "read" : to_string(result.error())));
  }
}

BOOST_FIXTURE_TEST_CASE(a_negative_size_is_left_out, Small) {
  const FontResource font = read(with("UnderlineThickness 50", "UnderlineThickness -50\nStdVW -1"));
  BOOST_TEST((!font.modes()[0].scores()[0].thickness() && !font.description().cap_stem_width()));
  BOOST_TEST(notes.find("scorethick: left out: -50 is negative") != std::string::npos, notes);
}

BOOST_FIXTURE_TEST_CASE(one_glyph_at_two_codes_stays_one, Small) {
  const std::string space = "C 32 ; WX 277.778 ; N space ; B 125 0 125 0 ;\n";
  const FontResource font = read(with(space, space + "C 160" + space.substr(4) + space));
  BOOST_TEST(font.modes()[0].glyphs().size() == 7U);
  BOOST_TEST(notes.find("line 20: N: a glyph is listed twice alike, and is read once") !=
                 std::string::npos,
             notes);
  const std::string afm = write(read(encoded(font, {Form::der}))).value();
  for (const char* line :
       {"StartCharMetrics 8\n", "C 32 ; WX 277.778 ; N space ;", "C 160 ; WX 277.778 ; N space ;"})
    BOOST_TEST(afm.find(line) != std::string::npos, line);
}

BOOST_FIXTURE_TEST_CASE(an_unencoded_font_gets_no_codes, Small) {
  const FontResource font =
      read("StartFontMetrics 4.1\nFontName U\nC -1 ; WX 5 ; N A ;\nEndFontMetrics\n");
  const std::string afm = write(font).value();
  BOOST_TEST((afm.find("C -1 ; WX 5 ; N A ;") != std::string::npos &&
              afm.find("Encoding") == std::string::npos),
             afm);
}

BOOST_FIXTURE_TEST_CASE(an_edited_field_wins_over_the_kept_text, Small) {
  FontResource font = read(
      "StartFontMetrics 4.1\nFontName M\nVersion 001.007\nIsFixedPitch true\nCharacters 2\n"
      "FontBBox -9 -9 500 700\nC 65 ; WX 600 ; N A ; B 0 0 500 700 ;\nC 66 ; WX 600 ; N B "
      ";\nEndFontMetrics\n");
  const auto says = [&](const std::string& line) {
    const std::string afm = write(font).value();
    BOOST_TEST(afm.find("\n" + line + "\n") != std::string::npos, afm);
  };
  for (const char* line :
       {"Version 001.007", "IsFixedPitch true", "Characters 2", "FontBBox -9 -9 500 700"})
    says(line);
  font.edit_description().edit_data_version().set_minor_number(8);
  font.edit_description().edit_complement().set_glyph_count(3);
  font.edit_modes()[0].edit_max_extents().set_max_x(800);
  font.edit_modes()[0].edit_glyphs()[0].set_escapement_x(900);
  for (const char* line :
       {"Version 1.8", "IsFixedPitch false", "Characters 3", "FontBBox 0 0 800 700"})
    says(line);
  BOOST_TEST(notes.find("IsFixedPitch: true no longer describes the glyphs") != std::string::npos);
}

BOOST_FIXTURE_TEST_CASE(a_name_that_afm_cannot_hold_becomes_its_characters, Small) {
  FontBuilder builder("Names");
  ModeBuilder mode = builder.add_mode();
  for (const auto& [name, character] :
       {std::pair{"e acute", U'é'}, {"one;", U'一'}, {"A", U'A'}, {"also A", U'A'}}) {
    mode.add_glyph(name, 500, {});
    mode.set_characters(name, {&character, 1});
  }
  mode.add_glyph("no\ncharacter", 500, {});
  mode.add_kerning("e acute", "one;", -20);
  const FontResource font = builder.finish().value();
  BOOST_TEST(to_string(write(font).error()) == "wrmodes: AFM cannot hold the glyph name 'e acute'");
  const std::string afm = write(font, true).value();
  for (const char* part : {" N A ;", " N A.2 ;", " N no_character ;", "KPX eacute uni4E00 -20\n"})
    BOOST_TEST(afm.find(part) != std::string::npos, part);
}

BOOST_FIXTURE_TEST_CASE(export_refuses_what_afm_cannot_hold_unless_lossy, Small) {
  FontResource font = sample_font();
  font.edit_modes()[0].edit_glyphs()[1].set_space_adjustment(SpaceAdjustment::no_adjust);
  BOOST_TEST(to_string(write(font).error()) ==
             "wrmodes.wrmode[0].glyphmetrics.gmetric[1].eai: AFM cannot hold this field");
  font.edit_description().set_typeface("Two\nEndFontMetrics");
  const std::string afm = write(font, true).value();
  BOOST_TEST((notes.find("gmetric[1].eai: dropped") != std::string::npos &&
              notes.find("typeface: replaced") != std::string::npos));
  BOOST_TEST(afm.find("FullName Two EndFontMetrics\n") != std::string::npos);
  BOOST_TEST(afm.find("C 65 ; WX 700 ; N A ; B 10 0 690 680 ;\n") != std::string::npos);
}

// An object name has at most 100 characters, and "Collections::" takes 13 of them.
BOOST_FIXTURE_TEST_CASE(export_shortens_a_font_name_of_any_length, Small) {
  FontResource font = sample_font();
  const std::string name(1'000'000, 'a');
  font.set_name({standard, name});
  BOOST_TEST(!write(font));
  BOOST_TEST(write(font, true).value().find("FontName " + name.substr(0, 87) + "\n") !=
             std::string::npos);
}

BOOST_FIXTURE_TEST_CASE(export_spells_classes_out_as_pairs, Small) {
  FontResource font = sample_font();
  ModeEditor mode = font.edit_modes()[0];
  mode.edit_adjustment_tables()
      .add()
      .edit_adjustments()
      .add()
      .set_name({standard, "KERN"})
      .edit_class_kerning()
      .set_forward_count(1)
      .set_backward_count(1)
      .edit_x()
      .push_back(-5);
  mode.edit_glyphs()[0].edit_kerning_classes();
  mode.edit_glyphs()[1].edit_kerning_classes();
  BOOST_TEST(
      write(font).value().find("Pairs 4\nKPX A V -100\nKPX A A -5\nKPX V A -5\nKPX V V -5\n") !=
      std::string::npos);
}

BOOST_AUTO_TEST_SUITE_END()
