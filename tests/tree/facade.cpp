#include <boost/test/unit_test.hpp>
#include <thread>

#include "fontwire/fontwire.hpp"
#include "support/asn1c_peer.hpp"
#include "support/files.hpp"
#include "support/fonts/sample_font.hpp"

BOOST_AUTO_TEST_SUITE(facade)

using namespace fontwire;
using namespace support;

BOOST_AUTO_TEST_CASE(fields_are_read_by_their_plain_names) {
  const FontReference reference =
      decode<FontReference>(read_file(data_path("vectors/oda-font.der"))).value();
  const ReferenceDescription description = reference.description().value();
  BOOST_TEST(description.family().value() == Text(StringType::printable, "Nimbus Roman"));
  BOOST_TEST((description.posture() == Posture::upright));
  BOOST_TEST((description.weight() == Weight::medium));
  BOOST_TEST(!description.width());
  BOOST_TEST(description.units_per_em() == 1U);
  BOOST_TEST((reference.modes().empty() && !reference.modes().present()));
  BOOST_TEST(to_string(Weight::semi_bold) == "semi-bold");
  BOOST_TEST(to_string(static_cast<Weight>(200)) == "200");
}

BOOST_AUTO_TEST_CASE(a_value_is_built_from_nothing) {
  FontReference reference;
  reference.edit_description()
      .set_weight(Weight::medium)
      .set_posture(Posture::upright)
      .set_family(Text(StringType::printable, "Nimbus Roman"));
  BOOST_TEST(encoded(reference) == read_file(data_path("vectors/oda-font.der")));
  reference.edit_description()
      .clear_family()
      .clear_posture()
      .set_design_size({3, 2})
      .set_cap_height(-129);
  BOOST_TEST(encoded(reference) == hex("3013 A211 8B0105 AF06 800103 810102 B204 8002FF7F"));
  reference.clear_description().edit_modes();
  BOOST_TEST(encoded(reference) == hex("3004 A302 A000"));
}

BOOST_AUTO_TEST_CASE(a_decoded_value_is_edited_apart_from_its_input_and_its_copies) {
  std::string bytes = encoded(sample_font());
  FontResource font = decode(bytes).value();
  bytes.assign(bytes.size(), '\0');
  const FontResource copy = font;
  auto list = font.edit_modes()[0].edit_glyphs();
  const Glyph second = list[1];
  list.erase(0);
  list.insert(1, copy.modes()[0].glyphs()[0]);
  list.set(2, list[0]);
  for (GlyphEditor glyph : list) glyph.set_position_x(5);
  std::string order;
  const FontResource again = decode(encoded(font)).value();
  for (const Glyph glyph : again.modes()[0].glyphs()) {
    order += NameTable(font).short_name(glyph.name()) + " ";
  }
  BOOST_TEST(order == "V A V i fi space ");
  BOOST_TEST(second.position_x().value() == RelRational(5));
  BOOST_TEST((copy == sample_font() && font != copy));
  list.clear();
  BOOST_TEST((font.modes()[0].glyphs().empty() && font.modes()[0].glyphs().present()));
}

BOOST_AUTO_TEST_CASE(a_field_can_be_set_from_a_view_of_itself) {
  FontResource font = sample_font();
  font.set_description(font.description()).set_name(font.name()).set_modes(font.modes());
  BOOST_TEST((font == sample_font()));
}

BOOST_AUTO_TEST_CASE(views_and_editors_outlive_a_move_of_their_owner) {
  FontResource font = sample_font();
  DescriptionEditor description = font.edit_description();
  FontResource other;
  other = std::move(font);
  description.set_typeface("Moved");
  BOOST_TEST(other.description().typeface().value() == Text("Moved"));
  font = other;
  BOOST_TEST((font == other));
}

BOOST_AUTO_TEST_CASE(setting_an_alternative_replaces_the_last) {
  FontReference reference;
  PropertyEditor property = reference.edit_properties().add().set_name("X");
  BOOST_TEST((property.kind() == Property::Kind::none));
  property.edit_value()
      .set_message("long enough to leave something behind")
      .edit_proprietary_data()
      .set_data(hex("07"));
  BOOST_TEST(
      (property.value()->kind() == Value::Kind::proprietary_data && !property.value()->message()));
  BOOST_TEST(encoded(reference).ends_with(hex("A109 A007 AB05 3003 820107")));
  property.edit_property_list();
  BOOST_TEST((!property.value() && encoded(reference).ends_with(hex("A104 A302 3100"))));
}

BOOST_AUTO_TEST_CASE(equality_is_that_of_der) {
  FontResource reordered = sample_font();
  auto list = reordered.edit_modes()[0].edit_glyphs();
  list.push_back(list[0]);
  list.erase(0);
  BOOST_TEST((reordered == sample_font() && encoded(reordered) != encoded(sample_font())));
  reordered.edit_description().set_design_size({254, 72});
  BOOST_TEST((reordered != sample_font() && same_meaning(reordered, sample_font())));
}

BOOST_AUTO_TEST_CASE(a_value_that_cannot_be_written_is_reported_with_its_field) {
  const auto fault = [](auto edit) {
    FontResource font = sample_font();
    edit(font);
    BOOST_TEST((!encoded_size(font) && !Encoder().encode(font)));
    return to_string(encode(font).error());
  };
  BOOST_TEST(
      fault([](FontResource& font) {
        font.edit_modes()[0].edit_glyphs()[2].set_escapement_x({1, 0});
      }) == "wrmodes.wrmode[0].glyphmetrics.gmetric[2].ex.denominator: 0 is outside 1..2147483647");
  BOOST_TEST(fault([](FontResource& font) {
               font.edit_description().set_cap_height(1LL << 31);
             }).starts_with("fontdescription.capheight."));
  BOOST_TEST(fault([](FontResource& font) { font.edit_properties().add(); }) ==
             "non-iso-properties[0]: has no value");
  BOOST_TEST(fault([](FontResource& font) { font.edit_shapes().add(); }) ==
             "shapes[0]: has no value");
  BOOST_TEST(fault([](FontResource& font) {
               font.edit_shapes().add().set_single_asn1_type(hex("3005 00"));
             }) == "shapes[0].single-ASN1-type: not exactly one BER value");
  BOOST_TEST(fault([](FontResource& font) {
               font.edit_shapes().add().set_arbitrary({{}, 3});
             }).starts_with("shapes[0].arbitrary: "));
  BOOST_TEST(fault([](FontResource& font) {
               font.edit_shapes().add().set_octet_aligned({}).set_direct_reference(
                   ObjectIdentifier(hex("81")));
             }).starts_with("shapes[0].direct-reference: "));
  BOOST_TEST(fault([](FontResource& font) {
               PropertyEditor property = font.edit_properties().add();
               for (int i = 0; i < 50000; ++i) property = property.edit_property_list().add();
               font = FontResource(font);
             }).ends_with("nested more than 1024 deep"));
}

BOOST_AUTO_TEST_CASE(a_result_throws_only_when_asked_for_a_value_it_lacks) {
  const Result<FontResource> font = decode(hex("3001"));
  BOOST_CHECK_THROW((void)font->memory_used(), Exception);
  BOOST_CHECK_EXCEPTION(font.value(), Exception, [&](const Exception& thrown) {
    return thrown.error() == font.error() && thrown.what() == to_string(font.error());
  });
}

BOOST_AUTO_TEST_CASE(the_c_structure_is_handed_out_and_taken_in) {
  const FontResource font = decode(encoded(sample_font())).value();
  const Fw_Font_Resource_t* structure = to_c(font);
  const Fw_Font_Description_t& description = structure->iso_standard_9541_fontdescription;
  BOOST_TEST(*description.iso_standard_9541_relunits == 1000U);
  BOOST_TEST(ASN_SET_ISPRESENT(&description, Fw_Font_Description_PR_iso_standard_9541_relunits) !=
             0U);
  BOOST_TEST(ASN_SET_ISPRESENT(&description, Fw_Font_Description_PR_iso_standard_9541_typeface) ==
             0U);
  BOOST_TEST(asn_check_constraints(&asn_DEF_Fw_Font_Resource, structure, nullptr, nullptr) == 0);
  std::string xer;
  xer_encode(&asn_DEF_Fw_Font_Resource, const_cast<Fw_Font_Resource_t*>(structure), XER_F_CANONICAL,
             append_to_string, &xer);
  BOOST_TEST(xer.starts_with("<Font-Resource><name-prefixes><Name-Prefix>"));
  BOOST_TEST(xer.find("<iso-standard-9541-weight>5<") != std::string::npos);

  Fw_Font_Resource_t theirs = *structure;
  BOOST_TEST((from_c(theirs).value() == font));
  theirs.iso_standard_9541_fontdescription.iso_standard_9541_weight = 256;
  BOOST_TEST(
      asn_check_constraints(&asn_DEF_Fw_Weight_Code,
                            &theirs.iso_standard_9541_fontdescription.iso_standard_9541_weight,
                            nullptr, nullptr) != 0);
  BOOST_TEST(from_c(theirs).error().path == "fontdescription.weight");
  theirs = *structure;
  theirs.iso_standard_9541_wrmodes.iso_standard_9541_wrmode.list.array = nullptr;
  BOOST_TEST(from_c(theirs).error().path == "wrmodes.wrmode");
}

BOOST_AUTO_TEST_CASE(many_threads_read_one_value) {
  const std::string bytes = encoded(sample_font());
  const FontResource font = decode(bytes).value();
  const Metrics metrics = Metrics::of(font).value();
  std::array<int, 4> agreed = {};
  std::vector<std::thread> threads;
  threads.reserve(agreed.size());
  for (int& count : agreed) {
    threads.emplace_back([&] {
      for (int i = 0; i < 20; ++i) {
        const bool same = encoded(font) == bytes && decode(bytes).value() == font &&
                          check(font).conforms() && FontResource(font) == font &&
                          metrics.measure("AV fi")->advance().x == Fraction(1920, 1000) &&
                          match(reference_to(font).value(), font).exact();
        count += same ? 1 : 0;
      }
    });
  }
  for (std::thread& thread : threads) thread.join();
  for (const int count : agreed) BOOST_TEST(count == 20);
}

BOOST_AUTO_TEST_SUITE_END()
