#include "fontwire/input.hpp"

#include <boost/test/unit_test.hpp>

#include "fontwire/gzip.hpp"
#include "fontwire/io.hpp"
#include "fontwire/summary.hpp"
#include "support/files.hpp"
#include "support/fonts/sample_font.hpp"

BOOST_AUTO_TEST_SUITE(inputs)

using namespace fontwire;
using namespace support;

/// A reference that asks for a bold font.
const std::string bold = hex("3005 A203 8B0107");

std::string gzipped(const std::string& bytes) {
  std::string packed;
  Gzip gzip([&](Bytes piece) { return !packed.append(piece.chars()).empty(); });
  gzip.write(bytes).value();
  gzip.finish().value();
  return packed;
}

BOOST_AUTO_TEST_CASE(metrics_come_from_any_format_and_outlive_the_input) {
  std::string json;
  const Sink keep = [&](Bytes piece) { return !json.append(piece.chars()).empty(); };
  write_document(keep, sample_font(), {.format = Format::json}).value();
  for (const std::string& bytes : {encoded(sample_font()), json, gzipped(json)}) {
    const Metrics metrics = Input::of(std::string(bytes))->metrics().value();
    BOOST_TEST(metrics.measure("AV")->advance().x == Fraction(12, 10));
  }
}

BOOST_AUTO_TEST_CASE(only_ber_that_no_option_changes_has_a_feed) {
  const std::string bytes = gzipped(encoded(sample_font()));
  Input plain = Input::of(bytes).value();
  BOOST_TEST(summarize(plain.feed())->modes[0].glyphs == 6U);
  Input changed = Input::of(bytes, {.settings = {{"weight", "bold"}}}).value();
  BOOST_TEST(!changed.feed());
  const Metrics metrics = changed.metrics().value();
  BOOST_TEST((metrics.description().weight() == Weight::bold));
  BOOST_TEST(!Input::open(data_path("small.afm"))->feed());
}

BOOST_AUTO_TEST_CASE(every_way_of_reading_checks_the_options) {
  const std::string bytes = encoded(sample_font());
  BOOST_TEST((Input::of(bytes, {.face = 3}).error().kind == ErrorKind::usage));
  BOOST_TEST((match_document({}, bytes, {.face = 3}).error().kind == ErrorKind::usage));
  BOOST_TEST((check_document(bytes, {.heights = ""}).error().kind == ErrorKind::usage));
  BOOST_TEST(!!read_document(bytes, {.face = 3, .mixed_formats = true}));
}

BOOST_AUTO_TEST_CASE(a_reference_is_read_as_one_unless_a_resource_is_expected) {
  std::vector<ErrorCode> notes;
  const ReadOptions options = {.on_note = [&](const Note& note) { notes.push_back(note.code); }};
  BOOST_TEST(std::holds_alternative<FontReference>(Input::of(bold, options)->document().value()));
  BOOST_TEST((notes == std::vector{ErrorCode::read_as_reference}));
  BOOST_TEST(!Input::of(bold, {.type = ValueType::resource})->document());
  BOOST_TEST(!read_document(bold));
}

BOOST_AUTO_TEST_CASE(a_reference_or_a_name_in_ber_is_no_substitute) {
  for (const std::string& bytes : {bold, gzipped(bold), encoded(parse_name("A//B").value())})
    BOOST_TEST(!match_document({}, bytes).value());
  BOOST_TEST((match_document({}, bold.substr(0, 3)).error().code == ErrorCode::cut_short));
}

BOOST_AUTO_TEST_CASE(offsets_count_in_the_data_around_the_value) {
  const std::string host = "head" + hex("A106 A204 8B020007") + "tail";
  const ReadOptions options = {.type = ValueType::reference, .embedding = {4, Tag{1}}};
  BOOST_TEST(check_document(host, options)->findings.at(0).offset.value() == 8U);
  BOOST_TEST(read_document(host.substr(0, 9), options).error().offset.value() == 9U);
}

BOOST_AUTO_TEST_CASE(a_feed_from_a_file_starts_again_each_time) {
  BOOST_TEST(
      (detect_type(feed_from_file(data_path("release-1.0/name.der"))).value() == ValueType::name));
}

BOOST_AUTO_TEST_SUITE_END()
