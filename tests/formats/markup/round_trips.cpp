// What holds for XML and SGML alike, and for the limits of all three forms.
#include "support/text_support.hpp"
#include "tree/schema.hpp"

BOOST_AUTO_TEST_SUITE(round_trips)

using namespace text_support;
using namespace fontwire::detail;

constexpr std::array markups = {Format::xml, Format::sgml};
constexpr std::array text_forms = {Format::json, Format::xml, Format::sgml};

// Edits away what docs/text-forms.md lists as beyond the vocabularies, and nothing else.
void keep_what_markup_holds(Place place) {
  const Type& type = type_of(place.type);
  const auto member = [&](std::string_view label) { return member_index(place.type, label); };
  if (place.type == TypeId::font_resource) remove_child(place, member(field::shapes));
  if (place.type == TypeId::data_version && child(place, field::minor)) make_child(place, 0);
  if (place.type == TypeId::proprietary_data) make_child(place, member(field::prop_data));
  if (place.type == TypeId::adjusts_set && item_count(place) > 1) {
    erase_items(place, 1, item_count(place) - 1);
  }
  if (place.type == TypeId::global_name_sequence && item_count(place) == 0) {
    insert_item(place, 0, make_blank_member(place, 0));
  }
  for (std::size_t i = 0; i < (type.is_list() ? item_count(place) : type.members.size()); ++i) {
    const Node part = type.is_list() ? item(place, i) : child(place, i);
    if (part) keep_what_markup_holds(writable(part, place.arena));
  }
}

FontReference nested(int depth) {
  const std::string open = R"([{"property-name": {}, "property-value": {"property-list": )";
  const auto count = static_cast<std::size_t>(depth);
  return read_as<FontReference>(R"({"Font-Attribute-Set": {"non-iso-properties": )" +
                                    repeated(open, count) + "[]" + repeated("}}]", count) + "}}",
                                {.limits = {.max_depth = 4096}});
}

BOOST_AUTO_TEST_CASE(random_values_within_the_vocabularies_keep_their_meaning) {
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    Document value = random_document(seed, {.any_bytes = false});
    keep_what_markup_holds(std::visit([](Owner& owner) { return place_of(owner); }, value));
    for (const Format format : markups) {
      const std::string text = written(value, format);
      const Document again = read_document(text).value();
      BOOST_TEST(mean_the_same(value, again), "seed " << seed);
      // Descriptions and string types are no part of the meaning, but they are in the text.
      BOOST_TEST((written(again, format) == text), "seed " << seed);
    }
  }
}

BOOST_AUTO_TEST_CASE(any_random_value_keeps_its_meaning_or_is_refused_by_field) {
  std::array<int, 2> outcomes = {};
  for (std::uint64_t seed = 1000; seed < 1300; ++seed) {
    const Document value = random_document(seed, {.budget = seed % 2 == 0 ? 10 : 200});
    for (const Format format : markups) {
      const Result<std::string> strict = try_write(value, {.format = format});
      Notes notes;
      const WriteOptions lossy = {.format = format, .lossy = true, .on_note = notes.collector()};
      const Document again = read_document(try_write(value, lossy).value()).value();
      ++outcomes.at(strict ? 0 : 1);
      BOOST_TEST_REQUIRE(notes.lines.empty() == static_cast<bool>(strict), "seed " << seed);
      if (strict) {
        BOOST_TEST(mean_the_same(value, again), "seed " << seed);
        continue;
      }
      BOOST_TEST((strict.error().kind == ErrorKind::unsupported));
      BOOST_TEST(!strict.error().path.empty());
      BOOST_TEST(notes.lines[0].starts_with(strict.error().path.substr(0, 100)));
    }
  }
  BOOST_TEST(outcomes[0] > 20);
  BOOST_TEST(outcomes[1] > 20);
}

BOOST_AUTO_TEST_CASE(a_loss_names_its_field) {
  const auto refusal = [](const std::string& member) {
    const Document value = read_as<FontReference>(
        R"({"Font-Attribute-Set": {"iso-standard-9541-fontdescription": {"iso-standard-9541-)" +
        member + "}}}");
    return to_string(try_write(value, {.format = Format::xml}).error());
  };
  BOOST_TEST(
      refusal(R"(dataversion": {"minor": 1})") ==
      "fontdescription.dataversion.minor: XML cannot hold a minor version without a major one");
  BOOST_TEST(refusal(R"(typeface": {"ia5": "a\u0007"})") ==
             "fontdescription.typeface: XML cannot hold a control character or noncharacter");
  BOOST_TEST(refusal(R"(dsnsource": {"name-value": {"object-name": ["a", {"hex": "FF"}]}})") ==
             "fontdescription.dsnsource.name-value.object-name[1]: XML cannot hold a byte that is "
             "not UTF-8");
}

BOOST_AUTO_TEST_CASE(markup_characters_stay_text) {
  const std::string hostile = R"( </msgvalue><!-- ]]> &amp; &#60; %a; <?x?> "'\ </obnc>/ )";
  const std::string notice = "\n" + hostile + "\r\n\t\u00A9\u0085\u4E2D\U0001F600\n";
  FontReference reference;
  reference.edit_name().edit_value().edit_components().push_back(hostile);
  reference.edit_description().set_design_copyright(notice);
  for (const Format format : text_forms) {
    BOOST_TEST((read_as<FontReference>(written(reference, format)) == reference));
  }
}

BOOST_AUTO_TEST_CASE(texts_in_other_character_sets_are_written_as_their_characters) {
  FontReference reference;
  reference.edit_description().set_design_copyright(Text(StringType::general, "\x1B$)A\xD6\xD0"));
  BOOST_TEST(contains(written(reference, Format::xml), "<msgvalue>\u4E2D</msgvalue>"));
  BOOST_TEST(contains(written(reference, Format::sgml), "<msgvalue>&#20013;</msgvalue>"));
}

BOOST_AUTO_TEST_CASE(nesting_is_limited_where_ber_limits_it) {
  // The reference and its list are two levels, and each list inside adds four.
  const FontReference value = nested(20);
  for (const Format format : {Format::ber, Format::json, Format::xml, Format::sgml}) {
    const std::string text = written(value, format);
    ReadOptions options = {.type = ValueType::reference, .limits = {.max_depth = 82}};
    BOOST_TEST(static_cast<bool>(read_document(text, options)));
    options.limits.max_depth = 81;
    BOOST_TEST((read_document(text, options).error().kind == ErrorKind::limit));
  }
}

BOOST_AUTO_TEST_CASE(the_deepest_tree_survives) {
  const FontReference value = nested(1023);
  for (const Format format : text_forms) {
    const std::string text = written(value, format);
    BOOST_TEST(same_meaning(value, read_as<FontReference>(text, {.limits = {.max_depth = 9999}})));
    BOOST_TEST((read_document(text).error().kind == ErrorKind::limit));
  }
}

BOOST_AUTO_TEST_CASE(memory_is_limited_while_reading) {
  StructuredName name;
  for (int i = 0; i < 5000; ++i) name.edit_components().push_back("component");
  for (const Format format : text_forms) {
    const Error error =
        read_document(written(name, format), {.limits = {.max_memory = 20000}}).error();
    BOOST_TEST((error.kind == ErrorKind::limit));
    BOOST_TEST(error.path.starts_with("object-name["));
  }
}

BOOST_AUTO_TEST_CASE(no_cut_of_a_document_is_read) {
  for (const char* name : {"reference.json", "reference.xml", "reference.sgml"}) {
    const std::string text = sample(name);
    // SGML lets the last tag go unclosed.
    for (std::size_t size = 0; size + 2 < text.size(); ++size) {
      BOOST_TEST(!read_document(text.substr(0, size)), name << " cut at " << size);
    }
  }
}

BOOST_AUTO_TEST_CASE(a_time_keeps_its_instant_at_the_ends_of_the_century) {
  const auto stamped = [](const char* time) {
    FontReference reference;
    reference.edit_description().edit_data_version().set_timestamp(time);
    return reference;
  };
  using Case = std::array<const char*, 3>;
  for (const auto& [time, in_xml, a_century_off] :
       {Case{"491231233000-0100", ">2049-12-31T23:30:00-01:00<", "500101003000Z"},
        Case{"500101003000+0100", ">1950-01-01T00:30:00+01:00<", "491231233000Z"},
        Case{"4912311200-2300", ">4912311200-2300<", "500101110000Z"}}) {
    const FontReference reference = stamped(time);
    BOOST_TEST((reference != stamped(a_century_off)));
    BOOST_TEST(encode(reference, Form::der).error().path ==
               "fontdescription.dataversion.timestamp");
    for (const Format format : {Format::ber, Format::json, Format::xml, Format::sgml}) {
      std::string text;
      write_document(support::sink_into(text), reference, {format}).value();
      BOOST_TEST((format != Format::xml || text.find(in_xml) != std::string::npos));
      const Document again = read_document(text, {.type = ValueType::reference}).value();
      BOOST_TEST((std::get<FontReference>(again) == reference));
    }
  }
  BOOST_TEST((stamped("991231233000-0100") == stamped("000101003000Z")));
}

BOOST_AUTO_TEST_CASE(a_time_that_is_no_utc_time_passes_through_every_form) {
  for (const std::string time : {"10:20:30", "10:20:30.5+09:00", "1991-09-15T12:00:00.25Z"}) {
    const std::string version = "<dataver><card>1</card><time>" + time + "</time></dataver>";
    Notes notes;
    const Document first = read_document("<fontset><fontdes>" + version + "</fontdes></fontset>",
                                         {.on_note = notes.collector()})
                               .value();
    BOOST_TEST(notes.lines.empty());
    for (const Format format : {Format::ber, Format::json, Format::xml, Format::sgml}) {
      const Document again =
          read_document(written(first, format), {.type = ValueType::reference}).value();
      const std::string xml = written(again, Format::xml);
      BOOST_TEST((contains(xml, version) && !contains(xml, "niprop")), xml);
    }
    // A timestamp that is set later is not hidden by the text that was kept.
    FontReference edited =
        std::get<FontReference>(read_document(written(first, Format::xml)).value());
    edited.edit_description().edit_data_version().set_timestamp("200101000000Z");
    BOOST_TEST(contains(written(edited, Format::xml), "<time>2020-01-01T00:00:00Z<"));
  }
}

BOOST_AUTO_TEST_SUITE_END()
