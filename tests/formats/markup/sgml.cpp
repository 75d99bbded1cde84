#include <future>

#include "support/text_support.hpp"

BOOST_AUTO_TEST_SUITE(sgml)

using namespace text_support;
using enum ErrorKind;

std::string named(const std::string& declarations, const std::string& text) {
  return "<!DOCTYPE strucnm SYSTEM [" + declarations + "]>\n<objnm><obnc>" + text;
}

BOOST_AUTO_TEST_CASE(a_minimised_document_reads) {
  const auto font = read_as<FontResource>(sample("minimised.sgml"));
  const NameTable names(font);
  BOOST_TEST(names.to_string(font.name()) == "UNREGISTERED::Example//Fonts::Plain");
  BOOST_TEST(names.to_string(font.modes()[0].name()) == "ISO/IEC 9541-1//LEFT-TO-RIGHT");
  BOOST_TEST(names.to_string(font.modes()[0].glyphs()[1].name()) ==
             "UNREGISTERED::Example//Glyphs::V");
  BOOST_TEST(font.description().design_copyright().value().bytes() ==
             "Cut by Smith & Sons\nin two lines");
  BOOST_TEST(font.description().family().value() == Text("Plain"));
  const std::string json = written(font, Format::json);
  for (const char* part : {
           R"(-weight": 7)",
           R"({"major": 2, "timestamp": "910915120000Z"})",
           R"(-dsnsize": {"numerator": 35, "denominator": 10})",
           R"({"group-code": 4, "subgroup-code": 5, "specific-group-code": 1})",
           R"({"boolean": false})",
           R"("max-miny": {"numerator": -11})",
           R"({"object-name": ["V"]}}, "rel-rational": {"numerator": -135}})",
       }) {
    BOOST_TEST(contains(json, part), part);
  }
}

BOOST_AUTO_TEST_CASE(a_scale_is_over_relunits_when_read_and_has_its_denominator_when_written) {
  const std::string json = written(read_document(sample("minimised.sgml")).value(), Format::json);
  BOOST_TEST(contains(json, R"(-minanascale": {"numerator": 800, "denominator": 1000})"));
  BOOST_TEST(contains(json, R"(-maxanascale": {"numerator": 5, "denominator": 4})"));
  BOOST_TEST(contains(json, R"(-minsize": {"numerator": 2})"));
  const Document whole = read_document(replaced(json, R"(5, "denominator": 4)", "2")).value();
  BOOST_TEST(contains(written(whole, Format::sgml), "<maxanasc><relr><num>2</num><den>1</den>"));
  BOOST_TEST(contains(written(whole, Format::xml), "<maxanasc><ratl><num>2</num></ratl>"));
}

BOOST_AUTO_TEST_CASE(an_error_has_the_line_the_field_and_the_cause) {
  const std::string text = sample("minimised.sgml");
  check_refused(replaced(text, "<weight>7", "<weight>700"), out_of_range,
                "line 10: fontdescription.weight: 700 is outside 0..255");
  check_refused(replaced(text, "<ex>722", "<ex>wide"), malformed,
                "line 32: wrmodes.wrmode[0].glyphmetrics.gmetric[0].ex.numerator: \"wide\" is not");
  check_refused(replaced(text, "<escclass>1", "<class>1"), malformed,
                R"(line 26: wrmodes.wrmode[0].nomescdir.numerator: element "CLASS" undefined)");
  check_refused("<!DOCTYPE html SYSTEM><p>", malformed, "line 1: the document type is \"html\"");
  check_refused(text + "\n<weight>", malformed, "line 39: ");
  check_refused(named("", "&#7;"), malformed, "line 2: object-name: a control character");
}

BOOST_AUTO_TEST_CASE(lines_are_counted_across_named_character_references) {
  check_refused(named("", repeated("a&#SPACE;b<obnc>", 9000) + "\n\n<x>\n\n\n"), malformed,
                "line 4: ");
  BOOST_TEST(to_string(read_as<StructuredName>(
                 named("", repeated("a&#SPACE;", 9000) + "</obnc>"))) == repeated("a ", 9000));
}

BOOST_AUTO_TEST_CASE(white_space_before_an_omitted_end_tag_is_no_part_of_a_value) {
  for (const auto& [written_as, value] : std::initializer_list<std::pair<std::string, std::string>>{
           {"a b \t\n  <weight>7", "a b"},
           {"a \n  ", "a"},
           {"a <!-- c -->\n </fontdes>", "a"},
           {"a  </strvalue><weight>7", "a  "},
           {"a </>", "a "},
           {"a&#32; \n <weight>7", "a "}}) {
    const auto reference =
        read_as<FontReference>("<!DOCTYPE fontset SYSTEM><fontset><fontdes><fontfam>4<strvalue>" +
                               written_as + "</fontset>");
    BOOST_TEST(reference.description()->family()->bytes() == value);
  }
}

BOOST_AUTO_TEST_CASE(shapes_cost_nothing_else) {
  const auto plain = read_as<FontResource>(sample("minimised.sgml"));
  for (const char* shapes :
       {"<gshapes>x</gshapes>", "<GShapes id=a>\n<path><relr>&odd;<b>\n</GSHAPES\n>",
        "<!-- <gshapes> --><gshapes><path>1"}) {
    Notes notes;
    std::string text = sample("minimised.sgml");
    text.insert(std::min(text.find("<niprop", text.rfind("</wrmodes")), text.rfind("</")), shapes);
    BOOST_TEST((read_as<FontResource>(text, {.on_note = notes.collector()}) == plain));
    BOOST_TEST(contains(notes.lines.at(0), "<gshapes> is left out"));
  }
}

// The XML of a font is SGML too, but for its first lines and its empty elements.
BOOST_AUTO_TEST_CASE(the_added_properties_have_their_elements) {
  const auto font = read_as<FontResource>(sample("printed.xml"));
  const std::string xml = written(font, Format::xml);
  FontResource bare = font;
  bare.edit_description().clear_properties();
  bare.edit_modes()[0].clear_properties();
  std::string text = written(bare, Format::sgml);
  const auto copy = [&](const char* first, const char* end) {
    std::string part = xml.substr(xml.find(first), xml.find(end) - xml.find(first));
    while (contains(part, "/>")) part = replaced(part, "/>", ">");
    text.insert(text.find(end), part);
  };
  copy("<verticalunit-property>", "</fontdes>");
  copy("<averageesc-property>", "</wrmode>");
  BOOST_TEST(contains(text, "<ILC-rotation-value"));
  BOOST_TEST(written(read_document(text).value(), Format::sgml) == written(font, Format::sgml));
}

BOOST_AUTO_TEST_CASE(a_declaration_in_the_document_is_replaced_and_reported) {
  Notes notes;
  const std::string declaration = "<!SGML \"ISO 8879:1986\" -- it's > --\nQUANTITY \">\">\n";
  const std::string text = declaration + named("", "A");
  BOOST_TEST(to_string(read_as<StructuredName>(text, {.on_note = notes.collector()})) == "A");
  BOOST_TEST(notes.lines.at(0) == "line 1: the SGML declaration is replaced by fontwire's");
  check_refused(text + "<x>", malformed, "line 4: ");
  check_refused(declaration + text, malformed, "line 3: ");
}

BOOST_AUTO_TEST_CASE(entity_expansion_is_limited) {
  std::string general = "<!ENTITY e0 ''>";
  std::string parameters = "<!ENTITY % e0 ''>";
  std::string backwards;
  for (int i = 1; i < 10; ++i) {
    const std::string inner = "e" + std::to_string(i - 1) + ";";
    const std::string name = "e" + std::to_string(i) + " '";
    const std::string declaration = "<!ENTITY " + name + repeated("&" + inner, 10) + "'>";
    general += declaration;
    backwards.insert(0, declaration);
    parameters += "<!ENTITY % " + name + repeated("&#37;" + inner, 10) + "'>";
  }
  check_refused(named(general, "&e9;"), limit, "line 1: entities expand");
  check_refused(named(parameters + "<!ENTITY x '%e9;'>", ""), limit, "line 1: entities expand");
  check_refused(named(backwards, "&e9;"), limit, "line 1: an entity's text refers to \"&e8\"");
  check_refused(named("<!ENTITY a '" + repeated("x", 5000) + "'>", repeated("&a;", 5000)), limit,
                "line 1: entities expand");
  check_refused(named("<!ENTITY #DEFAULT 'x'>", "&a;"), unsupported, "line 1: a default entity");
  check_refused(named("<!ENTITY a SDATA '[a]'>", "&a;"), unsupported,
                "line 2: object-name: an SDATA");
}

BOOST_AUTO_TEST_CASE(threads_may_read_at_once) {
  const std::string text = sample("minimised.sgml");
  const auto work = [&] { return der_of(read_document(text).value()); };
  std::vector<std::future<std::string>> results(4);
  for (auto& result : results) result = std::async(std::launch::async, work);
  for (auto& result : results) BOOST_TEST((result.get() == work()));
}

BOOST_AUTO_TEST_SUITE_END()
