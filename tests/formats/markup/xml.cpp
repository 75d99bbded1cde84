#include "fontwire/added_properties.hpp"
#include "support/text_support.hpp"

BOOST_AUTO_TEST_SUITE(xml)

using namespace text_support;
using enum ErrorKind;

const std::string glyphs = "UNREGISTERED::Example//Glyphs::";

std::string described(const std::string& elements) {
  return "<fontset>\n<fontdes>\n" + elements + "\n</fontdes></fontset>";
}

std::string named(const std::string& declarations, const std::string& text) {
  return "<!DOCTYPE strucnm [" + declarations + "]>\n<strucnm><objnm><obnc>" + text +
         "</obnc></objnm></strucnm>";
}

void check_added_properties(const FontResource& font) {
  const NameTable names(font);
  const AddedDescription added = added_description(font.description().properties(), names);
  BOOST_TEST(added.vertical_units.value() == 1000U);
  BOOST_TEST(added.horizontal_units.value() == 500U);
  BOOST_TEST(added.typeface_class.value() == glyphs + "Mincho");
  BOOST_TEST(added.kind.value() == glyphs + "Text");
  BOOST_TEST(added.serif_style.value() == glyphs + "Wedge");
  BOOST_TEST(added.fill_ratios.at(0).glyph == Text("f"));
  BOOST_TEST(added.fill_ratios.at(0).ratio == Rational(1, 4));
  BOOST_TEST(added.design_areas.at(0).glyph_set == Text("kana"));
  BOOST_TEST(added.design_areas.at(0).height == RelRational(800));
  BOOST_TEST(added.design_areas.at(0).width == RelRational(790));

  const AddedMode mode = added_mode(font.modes()[0].properties(), names);
  BOOST_TEST(mode.average_lengths.at(0).height == RelRational(700));
  BOOST_TEST(mode.average_lengths.at(0).width == RelRational(520));
  const Kendot kendot = mode.kendot.value();
  BOOST_TEST(kendot.offset_x.value() == RelRational(11));
  BOOST_TEST(kendot.offset_y.value() == RelRational(12));
  BOOST_TEST(kendot.thickness.value() == RelRational(13));
  BOOST_TEST(kendot.shape.value() == glyphs + "sesame");
  const InterlinearObject& ruby = mode.interlinear_objects.at(0);
  BOOST_TEST(ruby.type.value() == glyphs + "Ruby");
  BOOST_TEST(ruby.typeface.value() == glyphs + "Gothic");
  BOOST_TEST(ruby.rotation.value() == 270U);
  BOOST_TEST(ruby.formatting.value() == "CENTER");
  BOOST_TEST(ruby.font_size.value().relative);
  BOOST_TEST(ruby.font_size.value().amount == RelRational(1, 2));
  BOOST_TEST(!ruby.writing_offset.value().relative);
  BOOST_TEST(ruby.writing_offset.value().amount == RelRational(21));
  BOOST_TEST(ruby.line_offset.value().relative);
  BOOST_TEST(ruby.line_offset.value().amount == RelRational(22));
}

BOOST_AUTO_TEST_CASE(a_document_from_the_printed_schema_reads) {
  const auto font = read_as<FontResource>(sample("printed.xml"));
  const NameTable names(font);
  BOOST_TEST(names.to_string(font.name()) == "UNREGISTERED::Example//Fonts::Plain");
  BOOST_TEST(font.description().design_copyright().value() == Text("© Müller & <Söhne>"));
  BOOST_TEST(font.description().family().value() == Text("Plain"));
  const Glyph f = font.modes()[0].glyphs()[0];
  BOOST_TEST(names.to_string(f.name()) == glyphs + "f");

  // The fields behind the slips, and the other readings.
  const std::string json = written(font, Format::json);
  for (const char* part : {
           R"({"owner-name": {"objectIdentifier": "1.0.9541.1"}})",
           R"("owner-description": {"visible": "An example"})",
           R"({"major": 2, "minor": 1, "timestamp": "110929093000+0900"})",
           R"(-postureangle": {"numerator": 90})",
           R"(-lcheight": {"numerator": 450})",
           R"(-numglyphs": 2)",
           R"(-maxsize": {"numerator": 25})",
           R"(-lgn": {"prefix-index": 1, "name-value": {"object-name": ["fi"]}})",
           R"({"rational": {"numerator": 3}, "rel-rational": {"numerator": -5}})",
           R"("property-name": {"prefix-index": 1, "name-value": {"object-name": ["Drawn"]}})",
           R"("property-name": {"prefix-index": 0, "name-value": {"object-name": ["Done"]}})",
           R"({"boolean": true})",
           R"({"octetString": "1B2842"})",
       }) {
    BOOST_TEST(contains(json, part), part);
  }
}

BOOST_AUTO_TEST_CASE(the_added_properties_survive_every_form) {
  const auto font = read_as<FontResource>(sample("printed.xml"));
  for (const Format format : {Format::ber, Format::json, Format::xml, Format::sgml}) {
    const auto again = read_as<FontResource>(written(font, format));
    check_added_properties(again);
    const std::string text = written(again, Format::xml);
    for (const char* part :
         {"<namencd><octstr>1B2842<", "<time>12:30:00</time>", "<time>2011-09-29T00:30:00Z<",
          "<postang>", "<verticalunit-value><card>1000<", "<kind>", "<blackness>", "<letter-face>",
          "<plist>", "<averlen-height>", "<genkendot-shape-value>",
          R"(<ILC-rotation-value value="270"/>)", R"(<ILC-font-size-value-type type="RELATIVE"/>)",
          R"(<ILC-line-progression-direction-offset-value-type value="RELATIVE"/>)"}) {
      BOOST_TEST(contains(text, part), part);
    }
  }
}

BOOST_AUTO_TEST_CASE(a_property_outside_its_layout_is_a_plain_niprop) {
  const std::string json = written(read_document(sample("printed.xml")).value(), Format::json);
  const std::array<std::array<const char*, 3>, 4> cases = {{
      {R"({"cardinal": 1000})", R"({"integer": 1000})", "<verticalunit-property>"},
      {R"({"cardinal": 270})", R"({"cardinal": 45})", "<ILC-property>"},
      {R"("RELATIVE")", R"("relative")", "<ILC-property>"},
      {R"({"message": {"visible": "kana"}},)", "", "<designareas-property>"},
  }};
  for (const auto& [from, to, element] : cases) {
    const auto font = read_as<FontResource>(replaced(json, from, to));
    const std::string text = written(font, Format::xml);
    BOOST_TEST(!contains(text, element), element);
    BOOST_TEST(same_meaning(font, read_as<FontResource>(text)));
  }
}

BOOST_AUTO_TEST_CASE(another_name_for_an_added_property_is_reported_and_kept) {
  Notes notes;
  const auto font = read_as<FontResource>(replaced(sample("printed.xml"), "VUNITS", "Tate"),
                                          {.on_note = notes.collector()});
  check_added_properties(font);
  BOOST_TEST(contains(notes.lines.at(0), "<verticalunit-property> has another name"));
  BOOST_TEST(contains(written(font, Format::xml), "<mvalue>ISO/IEC 9541-1//Tate</mvalue>"));
}

FontResource with_shapes(const std::string& element) {
  const std::string text =
      replaced(sample("printed.xml"), "<fontres ", "<fontres xmlns:p='urn:p' ");
  return read_as<FontResource>(replaced(text, "</wrmodes>", "</wrmodes>" + element));
}

BOOST_AUTO_TEST_CASE(shapes_pass_through_by_way_of_ber) {
  const FontResource font = with_shapes(
      "<gshapes xmlns='urn:x'><p:a b='1&#10;\"' "
      "p:c='&lt;'>é<![CDATA[<&]]></p:a><!--n--><Ig/></gshapes>");
  const std::string xml = written(read_document(der_of(font)).value(), Format::xml);
  BOOST_TEST(contains(xml, R"(<gshapes xmlns="urn:x" xmlns:p="urn:p")"), xml);
  BOOST_TEST(
      contains(xml,
               R"(><p:a b="1&#10;&#34;" p:c="&lt;">é&lt;&amp;</p:a><!--n--><Ig></Ig></gshapes>)"),
      xml);
  BOOST_TEST(written(read_document(xml).value(), Format::xml) == xml);
  BOOST_TEST(try_write(font, {.format = Format::sgml}).error().message ==
             "SGML cannot hold glyph shapes");
}

BOOST_AUTO_TEST_CASE(a_shape_cannot_bring_other_markup) {
  const std::string bytes =
      der_of(with_shapes("<gshapes xmlns='urn:x'>" + repeated("x", 30) + "</gshapes>"));
  for (const char* other : {"</gshapes><niprop/><gshapes>  ", "<unclosed>                    ",
                            "</gshapes></fontres><!--      "}) {
    const Document font = read_document(replaced(bytes, repeated("x", 30), other)).value();
    BOOST_TEST(try_write(font, {.format = Format::xml}).error().message ==
               "XML cannot hold glyph shapes");
  }
}

BOOST_AUTO_TEST_CASE(an_error_has_the_line_the_field_and_the_cause) {
  const std::string at = "line 3: fontdescription";
  const auto refused = [&](const std::string& elements, ErrorKind kind, const std::string& rest) {
    check_refused(described(elements), kind, at + rest);
  };
  refused("<weight><code>256</code></weight>", out_of_range, ".weight: 256 is outside 0..255");
  refused("<weight><code>7a</code></weight>", malformed, R"(.weight: "7a" is not a whole number)");
  refused("<weight>7</weight>", malformed, R"(.weight: expected <code>, not the text "7")");
  refused("<weight><card>7</card></weight>", malformed, ".weight: expected <code>, not <card>");
  refused("<weight u='1'><code>7</code></weight>", malformed, ".weight: <weight> has no attribute");
  refused("<weight xmlns='urn:x'/>", malformed, ".weight: <weight> is in the namespace");
  refused("<wieght/>", malformed, R"(: <wieght> does not belong here; did you mean "weight"?)");
  refused(repeated("<weight><code>7</code></weight>", 2), malformed, ": <weight> is repeated");
  refused("<weight><code>7</weight>", malformed, ".weight: not well-formed XML");
  refused("<minsize><ratl><num>1</num><den>0</den></ratl></minsize>", out_of_range,
          ".minsize.denominator: 0 is outside");
  refused("<fontfam><str><strtype><code>8</code></strtype>a</str></fontfam>", out_of_range,
          ".fontfamily: the string type");
  refused("<dataver><time>2050-01-01T00:00:00Z</time></dataver>", out_of_range,
          ".dataversion.timestamp: a timestamp's year");
  refused("<dataver><time>2023-02-29T00:00:00Z</time></dataver>", malformed,
          ".dataversion.timestamp: ");
  check_refused("<fontres xmlns='urn:x'/>", malformed,
                "line 1: <fontres> belongs in the namespace");
  check_refused("<strucnm><objnm>a\nb</objnm></strucnm>", malformed,
                "line 1: object-name: the component");
  check_refused("<strucnm" + repeated(" a=''", 9000) + "/>", limit, "line 1: a start tag is");
  check_refused("<svg/>", malformed, "line 1: expected <fontres>, <fontset> or <strucnm>");
  check_refused("<strucnm/>\n<strucnm/>", malformed, "line 2: not well-formed XML");
  check_refused("<strucnm>\n<objnm>", truncated, "line 2: object-name: the document ends");

  const Error error = read_document(replaced(sample("printed.xml"),
                                             "<nescdir><ang><num>0</num></ang></nescdir>", ""))
                          .error();
  BOOST_TEST(error.path == "wrmodes.wrmode[0].nomescdir");
  BOOST_TEST(error.message.starts_with("<nescdir> is missing"));
}

BOOST_AUTO_TEST_CASE(internal_entities_are_expanded_each_time) {
  const std::string text = named("<!ENTITY a 'x&amp;'><!ENTITY c '<obnc>&a;&a;</obnc>'>", "&a;");
  const auto name = read_as<StructuredName>(replaced(text, "</objnm>", "&c;&c;</objnm>"));
  BOOST_TEST(to_string(name) == "x&::x&x&::x&x&");
  check_refused("<!DOCTYPE strucnm SYSTEM 'x'><strucnm><objnm>&a;</objnm></strucnm>", malformed,
                "line 1: object-name: not well-formed XML", {.format = Format::xml});
}

BOOST_AUTO_TEST_CASE(what_is_well_formed_is_read) {
  const std::string plain = der_of(read_document(named("", "a")).value());
  for (const std::string& text :
       {named("<?pi don't ?>", "a"), named("<?pi \"]> <!-- ?><!ENTITY a \"a\"><?pi '?>", "&a;"),
        "<!-- [ ' --><?pi '?>" + named("<!ENTITY b '<?x ]'><!-- ' --><?pi '?>", "a"),
        replaced(named("", "a"), "<strucnm>", "<strucnm xmlns:x='urn:caf\u00E9'>"),
        "<?xml version='1.0' encoding='UTF-7'?>" + named("", "+AGE-")})
    BOOST_TEST((der_of(read_document(text).value()) == plain), text);
  // The text is 1.2 MB, which is more than ten times the document, and within the limit on
  // expansion.
  const std::string spaces =
      named("<!ENTITY b '" + repeated(" ", 1000) + "'><!--" + repeated("x", 100000) + "-->", "a");
  const std::string expanding = replaced(spaces, "<objnm>", repeated("&b;", 1200) + "<objnm>");
  BOOST_TEST((der_of(read_document(expanding).value()) == plain));
}

BOOST_AUTO_TEST_CASE(a_comment_of_over_ten_megabytes_exceeds_a_limit) {
  const std::string comment = "<!--" + std::string(11 << 20, 'x') + "-->";
  check_refused(named("", comment), limit, "line 2: object-name: a DTD, comment");
}

BOOST_AUTO_TEST_CASE(entity_expansion_is_limited) {
  for (const char* innermost : {"ha", ""}) {
    std::string nested = "<!ENTITY e0 '" + std::string(innermost) + "'>";
    for (int i = 1; i < 10; ++i) {
      nested += "<!ENTITY e" + std::to_string(i) + " '" +
                repeated("&e" + std::to_string(i - 1) + ";", 10) + "'>";
    }
    check_refused(named(nested, "&e9;"), limit, "line 2: ");
    check_refused(replaced(named(nested, ""), "<obnc>", "<obnc value='&e9;'>"), limit, "line 2: ");
  }
  check_refused(named("<!ENTITY a '" + repeated("x", 5000) + "'>", repeated("&a;", 5000)), limit,
                "line 2: object-name: entities");
  check_refused(named("<!ENTITY a '&a;'>", "&a;"), limit, "line 2: ");
}

BOOST_AUTO_TEST_SUITE_END()
