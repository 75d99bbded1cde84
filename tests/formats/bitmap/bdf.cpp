#include <boost/test/unit_test.hpp>

#include "fontwire/check.hpp"
#include "fontwire/formats.hpp"
#include "fontwire/metrics.hpp"
#include "support/files.hpp"

BOOST_AUTO_TEST_SUITE(bdf)

using namespace fontwire;

// Both directions, a repeated name, a glyph without a code and a box larger than its dots.
constexpr std::string_view sample = R"(STARTFONT 2.2
COMMENT a test
CONTENTVERSION 3
FONT -Test-Tiny-Bold-O-Condensed--8-80-72-72-P-40-ISO8859-2
SIZE 8 72 72
FONTBOUNDINGBOX 9 3 -1 -1
METRICSSET 2
STARTPROPERTIES 3
COPYRIGHT "say ""hi"""
FONT_ASCENT 6
FONT_DESCENT 2
ENDPROPERTIES
CHARS 2
STARTCHAR a b
ENCODING 163
SWIDTH 501 0
DWIDTH 4 1
SWIDTH1 0 -1000
DWIDTH1 0 -8
VVECTOR 2 7
BBX 9 3 -1 -1
ATTRIBUTES 01C0
BITMAP
0000
4080
2000
ENDCHAR
STARTCHAR a b
ENCODING -1 300
SWIDTH 250 0
DWIDTH 2 0
SWIDTH1 0 -999
DWIDTH1 0 -8
VVECTOR 0 0
BBX 0 0 0 0
BITMAP
ENDCHAR
ENDFONT
)";

std::string changed(std::string_view from, std::string_view to) {
  std::string text(sample);
  return text.replace(text.find(from), from.size(), to);
}

FontResource read(std::string_view text, const ReadOptions& options = {}) {
  return std::get<FontResource>(read_document(text, options).value());
}

Result<std::string> written(const FontResource& font, bool lossy = false) {
  std::string text;
  const auto sink = support::sink_into(text);
  const Result<void> status = write_document(sink, font, {.format = Format::bdf, .lossy = lossy});
  return status ? Result<std::string>(text) : status.error();
}

BOOST_AUTO_TEST_CASE(comes_back_byte_for_byte) {
  BOOST_TEST(written(read(support::encoded(read(sample)))).value() == sample);
}

BOOST_AUTO_TEST_CASE(gives_the_description_and_both_modes) {
  const FontResource font = read(sample);
  BOOST_TEST(check(font).conforms());
  BOOST_TEST(font.description().units_per_em() == 8U);
  BOOST_TEST(to_string(font.description().family().value_or("")) == "Tiny");
  BOOST_TEST(to_string(font.description().design_copyright().value_or("")) == "say \"hi\"");
  BOOST_CHECK(font.description().weight() == Weight::bold);
  BOOST_CHECK(font.description().posture() == Posture::oblique_forward);
  BOOST_CHECK(font.description().width() == Width::condensed);
  const Metrics metrics = Metrics::of(font).value();
  const GlyphMetrics across = metrics.glyph_for(U'Ł').value();
  BOOST_CHECK(across.advance() == Point({{4, 8}, {1, 8}}));
  BOOST_CHECK(across.extents() == Rectangle({{0, {-1, 8}}, {1, {1, 8}}}));
  const GlyphMetrics down = metrics.mode("TOP-TO-BOTTOM").value().glyph_for(U'Ł').value();
  BOOST_CHECK(down.advance() == Point({0, -1}));
  BOOST_CHECK(down.extents() == Rectangle({{{-2, 8}, -1}, {{6, 8}, {-6, 8}}}));
}

BOOST_AUTO_TEST_CASE(reads_what_real_files_have) {
  for (const std::string& text :
       {changed("CHARS 2", "\n\nCHARS 2000000000\r\n"), changed("4080", "408"),
        changed("4080", "40800000"), changed("\"say \"\"hi\"\"\"", "say \"hi\""),
        changed("BBX 9 3", "bbx\t9  +3"), changed("ENDFONT", ""),
        changed("BITMAP\nENDCHAR", "ENDCHAR"), "\xEF\xBB\xBF" + std::string(sample)}) {
    BOOST_TEST(written(read(text)).value() == sample);
  }
}

struct Heard {
  explicit Heard(const std::string& text)
      : font(read(text,
                  {.on_note = [this](const Note& note) { notes += to_string(note) + "\n"; }})) {}
  std::string notes;
  FontResource font;
};

BOOST_AUTO_TEST_CASE(any_one_line_may_be_doubled) {
  for (std::size_t start = sample.find("CONTENTVERSION"); start < sample.size();) {
    const std::size_t end = sample.find('\n', start) + 1;
    const Heard heard(std::string(sample.substr(0, end)).append(sample.substr(start)));
    BOOST_TEST(written(heard.font).value() == sample);
    BOOST_TEST(heard.notes.find("doubled") != std::string::npos, sample.substr(start, end - start));
    start = end;
  }
}

BOOST_AUTO_TEST_CASE(a_defect_that_loses_nothing_is_a_warning) {
  const auto without_end = [](const std::string& text) {
    return text.substr(0, text.find("ENDFONT"));
  };
  for (const auto& [text, note] : std::initializer_list<std::pair<std::string, std::string>>{
           {without_end(changed("CHARS 2\n", "")), "ENDFONT is missing"},
           {without_end(changed("CHARS 2", "CHARS")), "ENDFONT is missing"},
           {without_end(changed("CHARS 2", "CHARS 1")), "ENDFONT is missing"},
           {changed("ENDFONT", "ENDFONT\n-- \nsent by mail"),
            "line 39: --: left out: what follows"},
           {changed("CHARS 2", "CHARS two"),
            "CHARS: 'two' is not a whole number; the line is left out"},
           {changed("SWIDTH 250 0", "SWIDTH 250.5 0"), "line 30: SWIDTH: '250.5' is not"},
           {changed("ENDPROPERTIES\n", ""), "ENDPROPERTIES is missing"},
           {changed("ENDCHAR\n", ""),
            "line 27: STARTCHAR: the glyph before this has no ENDCHAR"}}) {
    const Heard heard(text);
    BOOST_TEST(written(heard.font).value() == sample);
    BOOST_TEST(heard.notes.find(note) != std::string::npos, heard.notes);
  }
}

BOOST_AUTO_TEST_CASE(a_damaged_glyph_costs_only_itself) {
  for (const auto& [text, note] : std::initializer_list<std::pair<std::string, std::string>>{
           {changed("4080", "40"), "line 25: BITMAP: a row of the glyph 'a b' is narrower"},
           {changed("4080", "40G0"),
            "line 25: BITMAP: a row of the glyph 'a b' is not hexadecimal"},
           {changed("BBX 9 3", "BBX 9 30000"), "line 27: ENDCHAR: the glyph 'a b' has fewer rows"},
           {changed("BBX 9 3", "BBX 9 2"), "line 27: ENDCHAR: the glyph 'a b' has more rows"},
           {changed("BBX 9 3", "BBX 9 99999"), "line 21: BBX: 99999 is beyond 32767"},
           {changed("DWIDTH 4 1", "DWIDTH 4.5 1"), "line 17: DWIDTH: '4.5' is not a whole number"},
           {changed("DWIDTH 4 1", ""), "line 14: DWIDTH: is missing"},
           {changed("STARTCHAR a b", ""), "line 15: ENCODING: is outside a glyph"}}) {
    const Heard heard(text);
    BOOST_TEST((heard.notes.starts_with(note) && heard.notes.ends_with("the glyph is left out\n")),
               heard.notes);
    BOOST_REQUIRE(heard.font.modes()[0].glyphs().size() == 1U);
    BOOST_TEST(heard.font.modes()[0].glyphs()[0].escapement_x().value() == RelRational(2));
  }
}

BOOST_AUTO_TEST_CASE(a_file_that_is_cut_short_is_refused) {
  for (std::size_t size = 0; size < sample.rfind("ENDCHAR") + 7; ++size)
    BOOST_TEST(!read_document(sample.substr(0, size), {.format = Format::bdf}), size);
  BOOST_TEST(to_string(read_document(sample.substr(0, sample.rfind("STARTCHAR"))).error()) ==
             "line 27: the file ends before ENDFONT, after 1 glyphs of 2");
  BOOST_TEST(to_string(read_document(changed("SIZE 8 72 72", "SIZE 8 72 72 4")).error())
                 .starts_with("line 5: SIZE: grey levels"));
}

// By Technical Note 5005, a dot is 72 / (size × resolution) of the body size along each axis.
BOOST_AUTO_TEST_CASE(dots_need_not_be_square) {
  const std::string text = changed("SIZE 8 72 72", "SIZE 8 108 72");
  const FontResource font = read(support::encoded(read(text)));
  const Metrics metrics = Metrics::of(font).value();
  BOOST_CHECK(metrics.glyph_for(U'Ł')->advance() == Point({{4, 12}, {1, 8}}));
  BOOST_CHECK(metrics.glyph_for(U'Ł')->extents() == Rectangle({{0, {-1, 8}}, {{8, 12}, {1, 8}}}));
  BOOST_CHECK(metrics.mode("TOP-TO-BOTTOM")->glyph_for(U'Ł')->position() ==
              Point({{2, 12}, {7, 8}}));
  BOOST_TEST(written(font).value() == text);
  // Release 1.0 kept the SIZE, and took the dots as square.
  FontResource old = read(sample);
  old.edit_description().edit_properties()[2].edit_ordered_value_list()[1].set_integer(108);
  BOOST_TEST(written(old).value().find("SIZE 8 108 72\n") != std::string::npos);
}

BOOST_AUTO_TEST_CASE(a_repaired_size_is_reported) {
  const Heard heard(changed("SIZE 8", "SIZE -1"));
  BOOST_TEST(heard.notes.starts_with("line 5: SIZE: is not positive"));
  std::string text;
  std::string note;
  const WriteOptions options = {.format = Format::bdf,
                                .on_note = [&](const Note& said) { note = to_string(said); }};
  write_document(support::sink_into(text), heard.font, options).value();
  BOOST_TEST(text == sample);
  BOOST_TEST(note == "SIZE: -1 72 72 is unusable, and is written as 8 72 72");
}

BOOST_AUTO_TEST_CASE(a_header_can_be_completed_however_extreme_the_font_is) {
  const auto rewritten = [](const std::string& header, const std::array<std::string, 2>& heights) {
    std::string text = "STARTFONT 2.1\nFONT x\n" + header + "CHARS 2\n";
    for (const std::string& y : heights) {
      text.append("STARTCHAR at").append(y).append("\nENCODING -1\nSWIDTH 1 0\nDWIDTH 1 0\n");
      text.append("BBX 1 1 0 ").append(y).append("\nBITMAP\n80\nENDCHAR\n");
    }
    return written(read(text + "ENDFONT\n"), true).value();
  };
  const auto resolutions = [](const std::string& x, const std::string& y) {
    return "STARTPROPERTIES 3\nPIXEL_SIZE 8\nRESOLUTION_X " + x + "\nRESOLUTION_Y " + y +
           "\nENDPROPERTIES\n";
  };
  for (const auto& [text, line] :
       {std::pair{rewritten("SIZE 8 72 72\n", {"0", "32767"}), "FONT_ASCENT 32768\n"},
        {rewritten("", {"-30000", "30000"}), "SIZE 32767 72 72\n"},
        {rewritten(resolutions("1", "1000"), {"0", "1"}), "SIZE 8 1 72\n"},
        {rewritten(resolutions("1000", "1"), {"0", "1"}), "SIZE 8 32767 72\n"}}) {
    BOOST_TEST(text.find(line) != std::string::npos, text);
    const FontResource again = read(text);
    BOOST_TEST(again.modes()[0].glyphs().size() == 2U);
  }
}

BOOST_AUTO_TEST_CASE(an_edited_description_reaches_the_header) {
  const std::vector<std::array<std::string, 3>> edits = {
      {"weight", "semi-bold", "WEIGHT_NAME \"SemiBold\""},
      {"weight", "light", "FONT -Test-Tiny-Light-O-Condensed--8-80-72-72-P-40-ISO8859-2"},
      {"name", "UNREGISTERED::fontwire//Fonts::New", "FONT New"},
      {"name", "UNREGISTERED::fontwire//Fonts::New", "CHARSET_ENCODING \"2\""},
      {"typeface", "Tiny Text", "FULL_NAME \"Tiny Text\""},
      {"cap-height", "5", "CAP_HEIGHT 5"},
      {"x-height", "4", "X_HEIGHT 4"},
      {"postureangle", "78.5", "ITALIC_ANGLE 5024"},
      {"size", "10.5pt", "POINT_SIZE 105"}};
  for (const auto& [field, value, line] : edits) {
    const std::string text = written(read(sample, {.settings = {{field, value}}})).value();
    BOOST_TEST(text.find("\n" + line + "\n") != std::string::npos, text);
  }
  const FontResource level = read(sample, {.settings = {{"cap-height", "5"}, {"x-height", "5"}}});
  BOOST_TEST(written(level).value().find("X_HEIGHT 5\n") != std::string::npos);
  FontResource font = read(sample);
  font.edit_modes()[0].edit_min_line_spacing().set_left(7);
  BOOST_TEST(written(font).value() == changed("FONT_ASCENT 6", "FONT_ASCENT 7"));
}

BOOST_AUTO_TEST_CASE(an_edit_that_bdf_cannot_hold_is_refused) {
  for (const auto& [field, value] :
       std::initializer_list<std::pair<std::string, std::string>>{{"structure", "outline"},
                                                                  {"dataversion", "2.1"},
                                                                  {"dsngroup", "4.5.1"},
                                                                  {"dsnsize", "4mm"},
                                                                  {"postureangle", "78.3"},
                                                                  {"maxsize", "20mm"}}) {
    const FontResource font = read(sample, {.settings = {{field, value}}});
    const Result<std::string> refused = written(font);
    BOOST_TEST((!refused && refused.error().path == "fontdescription." + field), field);
    BOOST_TEST(written(font, true).value() == sample);
  }
}

BOOST_AUTO_TEST_CASE(no_property_or_comment_becomes_a_keyword) {
  for (const char* name : {"CHARS", "COMMENTARY", "ENDPROPERTIES2", "ENDFONT"}) {
    const FontResource font = read(changed("FONT_ASCENT", name + std::string(" 9\nFONT_ASCENT")));
    BOOST_TEST(written(font).error().message ==
               "BDF cannot hold a property named '" + std::string(name) + "'");
    BOOST_TEST(written(font, true).value() == sample);
  }
  const std::string text = changed("COMMENT a test", "COMMENT\tfontwire: ENDFONT");
  BOOST_TEST(written(read(text)).value() == text);
}

BOOST_AUTO_TEST_CASE(the_rows_of_a_pcf_glyph_must_lie_in_their_table) {
  std::string pcf = support::read_file(support::data_path("../../fuzz/seeds/pcf/cell.pcf"));
  char& offset = pcf.at(0x233);  // The second glyph's rows are the last 16 of 32 bytes.
  BOOST_TEST_REQUIRE(offset == 16);
  for (const char beyond : {'\x11', '\x20', '\x21'}) {
    offset = beyond;
    const Result<Document> font = read_document(pcf);
    BOOST_TEST((!font && font.error().message.ends_with("is too small for a glyph's rows")));
  }
}

BOOST_AUTO_TEST_CASE(drops_a_fraction_of_a_dot_only_when_lossy) {
  FontResource font = read(sample);
  font.edit_modes()[0].edit_glyphs()[0].set_escapement_x({33, 64});
  BOOST_CHECK(written(font).error().kind == ErrorKind::unsupported);
  BOOST_TEST(written(font, true).value() == sample);
}

BOOST_AUTO_TEST_SUITE_END()
