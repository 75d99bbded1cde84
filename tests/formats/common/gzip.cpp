#include "fontwire/gzip.hpp"

#include <boost/test/unit_test.hpp>

#include "fontwire/formats.hpp"
#include "support/choices.hpp"
#include "support/files.hpp"
#include "support/fonts/sample_font.hpp"

BOOST_AUTO_TEST_SUITE(gzip_streams)

using namespace fontwire;
using namespace support;

// From: printf abc | gzip -n
const std::string abc = hex("1F8B0800000000000003 4B4C4A0600 C2412435 03000000");

std::string packed(std::string_view contents) {
  std::string bytes;
  Gzip gzip(sink_into(bytes));
  gzip.write(contents).value();
  gzip.finish().value();
  return bytes;
}

Result<std::string> unpacked(std::string_view bytes, std::size_t piece) {
  std::string contents;
  Gunzip gunzip(sink_into(contents));
  for (std::size_t at = 0; at < bytes.size(); at += piece)
    static_cast<void>(gunzip.write(bytes.substr(at, piece)));
  const Result<void> status = gunzip.finish();
  return status ? Result<std::string>(contents) : status.error();
}

BOOST_AUTO_TEST_CASE(it_reads_and_writes_what_the_gzip_program_does) {
  BOOST_TEST((packed("abc") == abc));
  for (std::size_t piece = 1; piece <= 2 * abc.size(); ++piece)
    BOOST_TEST(unpacked(abc + abc, piece).value() == "abcabc");
}

BOOST_AUTO_TEST_CASE(contents_larger_than_its_buffer_come_back_whole) {
  Choices choices(0);
  std::string contents(300'000, 'x');
  for (int i = 0; i < 200'000; ++i) contents += static_cast<char>(choices.below(256));
  for (const std::size_t piece : {1000U, 1000000U})
    BOOST_TEST((unpacked(packed(contents), piece).value() == contents));
}

BOOST_AUTO_TEST_CASE(damage_is_reported_at_its_byte_however_the_input_is_cut) {
  std::string damaged = abc;
  damaged[15] = 0;
  for (std::size_t piece = 1; piece <= abc.size(); ++piece) {
    BOOST_TEST(to_string(unpacked(damaged, piece).error()) ==
               "byte 19: the gzip data is damaged: incorrect data check");
    BOOST_TEST((unpacked(abc.substr(0, piece - 1), 1).error().kind == ErrorKind::truncated));
    BOOST_TEST((unpacked(abc + "junk", piece).error().kind == ErrorKind::malformed));
  }
}

BOOST_AUTO_TEST_CASE(what_is_flushed_can_be_unpacked_before_the_end) {
  std::string contents;
  Gunzip gunzip(sink_into(contents));
  Gzip gzip([&](Bytes bytes) { return static_cast<bool>(gunzip.write(bytes)); });
  BOOST_TEST((gzip.sink()(std::string("one")) && gzip.flush()));
  BOOST_TEST(contents == "one");
  BOOST_TEST((gzip.finish() && gunzip.finish()));
  BOOST_TEST((gzip.write(contents).error().kind == ErrorKind::usage));
}

BOOST_AUTO_TEST_CASE(a_failed_sink_is_an_error_that_stands) {
  const Sink full = [](Bytes) { return false; };
  BOOST_TEST((Gzip(full).finish().error().kind == ErrorKind::io));
  Gunzip gunzip(full);
  BOOST_TEST(!gunzip.write(abc));
  BOOST_TEST((gunzip.finish().error().kind == ErrorKind::io));
}

BOOST_AUTO_TEST_CASE(a_document_is_unpacked_within_max_memory) {
  std::string json;
  write_document(sink_into(json), sample_font(), {.format = Format::json}).value();
  const std::string bytes = packed(json + std::string(100'000, ' '));
  BOOST_TEST((detect_format(bytes) == Format::json));
  BOOST_TEST((std::get<FontResource>(read_document(bytes).value()) == sample_font()));
  BOOST_TEST(read_document(bytes, {.limits = {.max_memory = 90'000}}).error().message ==
             "the input unpacks to more than max_memory, 90000 bytes");
}

BOOST_AUTO_TEST_CASE(raw_dots_that_start_like_gzip_are_still_dots) {
  const ReadOptions options = {
      .format = Format::dots, .cell = {16, 2}, .heights = "nominal,1820,2\n"};
  const std::string record = hex("1F8B 0800");
  BOOST_TEST(
      (read_document(record, options).value() == read_document(packed(record), options).value()));
}

BOOST_AUTO_TEST_SUITE_END()
