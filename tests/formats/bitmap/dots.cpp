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
           {"code,height,code,height\n1820,2,1821,3\n",
            "line 1: height table: a heading is repeated"}}) {
    BOOST_TEST(heights(typed).substr(0, message.size()) == message);
  }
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
