#include <boost/test/unit_test.hpp>

#include "fontwire/formats.hpp"
#include "fontwire/metrics.hpp"

BOOST_AUTO_TEST_SUITE(dots)

using namespace fontwire;

constexpr std::string_view table =
    "kind,code,height\npunctuation,0030,3\npresentation,0030,2\nligature,017A,4\n";

// Each glyph's name and height, or the error.
std::string heights(std::string_view input, std::optional<std::string> listed = {}) {
  const Result<Document> document =
      read_document(input, {.format = Format::dots, .cell = {8, 4}, .heights = std::move(listed)});
  if (!document) return to_string(document.error());
  const Metrics metrics = Metrics::of(std::get<FontResource>(*document)).value();
  std::string text;
  for (std::size_t i = 0; i < metrics.glyph_count(); ++i) {
    const GlyphMetrics glyph = metrics.glyph_at(i);
    text.append(glyph.name()).append("=").append(to_string(glyph.advance().y * -4)).append(" ");
  }
  return text;
}

BOOST_AUTO_TEST_CASE(a_table_reads_the_same_however_it_is_typed) {
  std::string utf16 = "\xFF\xFE";
  for (const char c : table) utf16 += {c, '\0'};
  const auto reads_the_same = [](std::string_view typed) {
    BOOST_TEST(heights(typed) == "uni0030=3 presentation-0030=2 ligature-017A=4 ");
  };
  reads_the_same(table);
  reads_the_same(utf16);
  reads_the_same("class,code,height\ndigit,30,3.0\npresentation,30,0.2E+01\nligature,17A,4\n");
  reads_the_same(
      "Table "
      "C.1;;\r\n\r\nHEIGHT;Kind;Code;Note\r\n3,0;Punctuation;30;\r\n2;PRESENTATION;30;\"a;b\"\r\n4;"
      "Ligature;17a\r\n;;;\r\n");
  reads_the_same("Heights\npunctuation  U+0030\t3\npresentation 0x30 2\nligature 017A 4");
  reads_the_same(
      "sep=|\n\"kind\"|\"code\"|\"height "
      "(dots)\"\ndigit|0030|3\npresentation|0030|2\nligature|017A|4\n");
  reads_the_same("类别，代码，高度\n数字，００３０，３\n显现字符，0030，2\n合体字，017A，4\n");
  reads_the_same(
      "\xC0\xE0\xB1\xF0,\xB4\xFA\xC2\xEB,\xB8\xDF\xB6\xC8\n\xCA\xFD\xD7\xD6,30,3\npresentation,30,"
      "2\nligature,17A,4\n");
}

BOOST_AUTO_TEST_CASE(a_doubtful_table_is_refused_by_line) {
  for (const auto& [typed, message] :
       std::initializer_list<std::pair<std::string_view, std::string_view>>{
           {"code,height\n30,3\n0030,2\n", "line 3: height table: uni0030 is already on line 2"},
           {"nominl,1820,3\nnominal,1821,3\n", "line 1: height table: 'nominl' is not a kind"},
           {"kind,code,height\nnominal,1.80E+01,3\n",
            "line 2: height table: '1.80e+01' is not a hex"},
           {"kind,code,height\nnominal,1820,5\n", "line 2: height table: '5' is not a height"},
           {"kind,code,height\nnominal,1820,2,5\n", "line 2: height table: the row has 4 cells"},
           {"code,height,code\n1820,2,1821\n", "line 1: height table: each column of codes"},
           {"code,height\n1820,2,1,2\n", "line 2: height table: the row has 4 cells"},
           {"code height code height\n1820 2 1821\n",
            "line 2: height table: '' is not a height"}}) {
    BOOST_TEST(heights(typed).substr(0, message.size()) == message);
  }
}

BOOST_AUTO_TEST_CASE(a_printed_table_runs_down_each_pair_of_columns) {
  for (const std::string_view printed :
       {"代码\t高度\t代码\t高度\n1820\t1\t1822\t3\n1821\t2\t\t\n",
        "代码 高度\n1820 1 1822 3\n1821 2\n", "1820,1,1822,3\n1821,2\n",
        "代码|高度|代码|高度\n1820|1|1822|3\n\nGB 25906.2—2010\n7\n1821|2\n"}) {
    BOOST_TEST(heights(printed) == "uni1820=1 uni1821=2 uni1822=3 ");
  }
}

BOOST_AUTO_TEST_CASE(a_title_or_annex_b_gives_the_kind) {
  BOOST_TEST(
      heights("表 C.3 单个变形显现字符点阵字型字高数据\n序号 高度\n0030 1\n"
              "表 C. 4 强制性合体字点阵字型字高数据\n序号 高度\n0030 2\n代码 高度\n0030 3\n") ==
      "presentation-0030=1 ligature-0030=2 uni0030=3 ");
  BOOST_TEST(heights("Table 2 Ligatures\n序号 高度\n0030 1\n表 3\n序号 高度\n0031 2\n") ==
             "ligature-0030=1 presentation-0031=2 ");
  BOOST_TEST(heights("序号 高度 序号 高度\n009E 1 0100 2\n") ==
             "presentation-009E=1 ligature-0100=2 ");
}

BOOST_AUTO_TEST_CASE(a_printed_listing_has_glyphs_side_by_side) {
  const std::string listing =
      "D.3 举例\n1820\t017A\n18\tFF\n18 FF\n\n9\n00 FF\n00 FF\n1821\n00\n00\n01\n00\n";
  BOOST_TEST(heights(listing) == "uni1820=2 uni017A=4 uni1821=3 ");
  BOOST_TEST(heights(listing, "序号,高度\n017A,4\n") == "ligature-017A=4 uni1820=2 uni1821=3 ");
  for (const auto& [typed, message] :
       std::initializer_list<std::pair<std::string, std::string_view>>{
           {listing + "00\n", "line 14: expected the codes of the next glyphs"},
           {listing + "1822\n00\n", "line 15: the glyphs of line 14 have 1 rows"},
           {listing + "1822\n00 00\n", "line 15: the row has 2 bytes"},
           {listing + "1822\n0O\n", "line 15: the row is not all hexadecimal"}}) {
    BOOST_TEST(heights(typed).substr(0, message.size()) == message);
  }
}

// As unifont(5) has it: 16 rows, with the baseline two above the lowest.
BOOST_AUTO_TEST_CASE(unifont_runs_left_to_right) {
  const std::string narrow = "0041:" + std::string(30, '0') + "7E\n";
  const std::string wide = "01F600:FFFE" + std::string(60, '0') + "\n";
  std::string notes;
  const Document document =
      read_document("0042:7E\n" + narrow + wide,
                    {.on_note = [&](const Note& note) { notes += to_string(note); }})
          .value();
  const Metrics metrics = Metrics::of(std::get<FontResource>(document)).value();
  BOOST_CHECK(metrics.measure("A😀")->advance() == Point({{3, 2}, 0}));
  BOOST_CHECK(metrics.glyph_for('A')->extents() ==
              Rectangle({{{1, 16}, {-2, 16}}, {{7, 16}, {-1, 16}}}));
  BOOST_TEST(notes.starts_with("line 1: expected a character's code"));
  // With a cell of its own, the same line is a glyph of a vertical font.
  const Document cell = read_document(narrow, {.cell = {8, 16}}).value();
  BOOST_TEST(std::get<FontResource>(cell).modes()[0].direction() == Rational(270));
}

BOOST_AUTO_TEST_CASE(lines_find_their_rows) {
  BOOST_TEST(heights("# dots\n17a:FF000000\npresentation-0030: ff 00 00 00\n1820:00180000\n",
                     std::string(table)) ==
             "uni0030=3 presentation-0030=2 ligature-017A=4 uni1820=2 ");
  BOOST_TEST(
      heights("30:FF000000\n30:FF000000\n").starts_with("line 2: uni0030 is already on line 1"));
  BOOST_TEST(
      heights("30:FF0000\n").starts_with("line 1: there are 6 digits, but a cell of 8x4 takes 8"));
}

BOOST_AUTO_TEST_CASE(records_without_a_table_are_as_high_as_their_dots) {
  BOOST_TEST(heights(std::string_view("\x18\0\0\0\0\0\x18\0\0\0\0\0", 12)) ==
             "gid0=1 gid1=3 gid2=4 ");
}

BOOST_AUTO_TEST_SUITE_END()
