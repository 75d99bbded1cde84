#include <boost/test/unit_test.hpp>

#include "support/effort.hpp"
#include "support/outcome.hpp"

BOOST_AUTO_TEST_SUITE(manifest)

using namespace fontwire;
using namespace support;

BOOST_AUTO_TEST_CASE(every_row_gives_its_der_or_its_refusal) {
  BOOST_TEST(vectors().size() == 75U);
  for (const Vector& row : vectors()) {
    with_type(row.type, [&]<class T>(const T&) {
      const Result<T> value = decode<T>(row.bytes);
      BOOST_TEST(static_cast<bool>(value) == !row.der.empty(), row.file);
      BOOST_TEST(static_cast<bool>(check_syntax<T>(row.bytes)) == !row.der.empty(), row.file);
      if (value) BOOST_TEST((der(*value) == row.der), row.file);
      if (!value) BOOST_TEST(value.error().offset.has_value(), row.file);
    });
  }
}

BOOST_AUTO_TEST_CASE(every_split_and_single_bytes_give_the_same_value_or_error) {
  for (const Vector& row : vectors()) {
    with_type(row.type, [&]<class T>(const T&) {
      const std::string expected = whole<T>(row.bytes);
      BOOST_TEST((slowly<T>(row.bytes) == expected), row.file);
      BOOST_TEST((in_pieces<T>(row.bytes, [] { return 1U; }) == expected), row.file);
      // Under a sanitizer or an emulator every split of the long rows would take minutes.
      const std::size_t step = slow_build && row.bytes.size() > 1000 ? 37 : 1;
      for (std::size_t split = 0; split <= row.bytes.size(); split += step) {
        std::size_t size = split;
        if (in_pieces<T>(row.bytes, [&] { return std::exchange(size, SIZE_MAX); }) == expected)
          continue;
        BOOST_FAIL(row.file << " split at " << split);
      }
    });
  }
}

BOOST_AUTO_TEST_CASE(every_truncation_of_a_valid_row_is_refused_as_truncated) {
  for (const Vector& row : vectors()) {
    with_type(row.type, [&]<class T>(const T&) {
      Decoder<T> decoder;
      for (std::size_t size = 0; size < row.bytes.size() && !row.der.empty(); ++size) {
        const std::vector<char> start(row.bytes.data(), row.bytes.data() + size);
        const Result<void> status = decoder.decode(start);
        if (!status && status.error().kind == ErrorKind::truncated && status.error().offset == size)
          continue;
        BOOST_FAIL(row.file << " cut to " << size);
      }
      BOOST_TEST(static_cast<bool>(decoder.decode(row.bytes)) == !row.der.empty(), row.file);
    });
  }
}

BOOST_AUTO_TEST_CASE(the_embedded_reference_is_read_and_written_under_its_tag) {
  const std::string profile =
      read_file(data_path("vectors/oda-profile.ber")) + "the host's next bytes";
  const std::string expected = read_file(data_path("vectors/oda-font.der"));
  Decoder<FontReference> decoder({.tag = Tag{1}});
  BOOST_TEST(decoder.feed(Bytes(profile).subspan(58)).value() == expected.size());
  const FontReference reference = decoder.release().value();
  BOOST_TEST(der(reference) == expected);
  BOOST_TEST(encoded(reference, {.tag = Tag{1}}) == profile.substr(58, expected.size()));
  BOOST_TEST(!decode<FontReference>(expected, {.tag = Tag{1}}));
}

BOOST_AUTO_TEST_CASE(a_high_tag_takes_more_octets) {
  const Tag tag{300, TagClass::application};
  BOOST_TEST(encoded(FontReference(), {.tag = tag}) == hex("7F 82 2C 00"));
  BOOST_TEST(!!decode<FontReference>(hex("7F 82 2C 80 00 00"), {.tag = tag}));
  BOOST_TEST((encode(FontReference(), {.tag = Tag{0, TagClass::universal}}).error().kind ==
              ErrorKind::usage));
}

BOOST_AUTO_TEST_CASE(the_itu_dialect_writes_the_itu_rows) {
  for (const std::string name : {"vectors/itu-resource-tag-2", "vectors/itu-explicit-nomalign"}) {
    const std::string itu = read_file(data_path(name + ".ber"));
    const FontResource font = decode(itu).value();
    BOOST_TEST((encoded(font, {.dialect = Dialect::itu}) == itu && encoded(font) != itu), name);
  }
}

BOOST_AUTO_TEST_CASE(unusual_spellings_are_noted_and_usual_ones_are_not) {
  for (const Vector& row : vectors()) {
    with_type(row.type, [&]<class T>(const T&) {
      std::vector<Note> notes;
      if (!decode<T>(row.bytes, {.on_note = [&](const Note& note) { notes.push_back(note); }}))
        return;
      const bool unusual = row.file.ends_with(".ber") && row.file != "gb-without-ey.ber" &&
                           (row.file.starts_with("gb-") || row.file.starts_with("itu-") ||
                            row.file.starts_with("padded"));
      BOOST_TEST(!notes.empty() == unusual, row.file);
      if (row.file == "gb-reference-tag-4.ber")
        BOOST_TEST(to_string(notes.at(0)).starts_with("byte 2: non-iso-properties: "));
    });
  }
}

BOOST_AUTO_TEST_SUITE_END()
