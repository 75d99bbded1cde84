#include <sys/resource.h>
#include <unistd.h>

#include <boost/test/unit_test.hpp>
#include <csignal>
#include <fstream>
#include <sstream>

#include "fontwire/fontwire.hpp"
#include "io/input_file.hpp"
#include "support/files.hpp"
#include "support/fonts/sample_font.hpp"

BOOST_AUTO_TEST_SUITE(streams_and_files)

using namespace fontwire;
using namespace support;
namespace fs = std::filesystem;

struct Folder {
  fs::path path = fs::temp_directory_path() / ("fontwire-test-" + std::to_string(getpid()));

  Folder() { fs::create_directory(path); }
  ~Folder() { fs::remove_all(path); }
  [[nodiscard]] auto entries() const { return std::distance(fs::directory_iterator(path), {}); }
};

// Like std::cin when it is synchronised with stdio.
struct Unbuffered : std::streambuf {
  std::streambuf* source;
  explicit Unbuffered(std::streambuf* from) : source(from) {}
  int_type underflow() override { return source->sgetc(); }
  int_type uflow() override { return source->sbumpc(); }
};

BOOST_AUTO_TEST_CASE(values_are_read_back_to_back_and_the_rest_is_left) {
  for (const bool buffered : {true, false}) {
    std::stringstream bytes;
    write(bytes, sample_font("One")).value();
    write(bytes, sample_font("Two"), Form::stream).value();
    write(bytes, parse_name("A//B").value()).value();
    bytes << "rest";
    Unbuffered plain(bytes.rdbuf());
    std::istream in(buffered ? static_cast<std::streambuf*>(bytes.rdbuf()) : &plain);
    BOOST_TEST((read(in).value() == sample_font("One")));
    BOOST_TEST((read(in).value() == sample_font("Two")));
    BOOST_TEST(to_string(read<StructuredName>(in).value()) == "A//B");
    std::string rest;
    in >> rest;
    BOOST_TEST(rest == "rest");
    in.clear();
    BOOST_TEST((read(in).error().kind == ErrorKind::truncated));
    in.setstate(std::ios::badbit);
    BOOST_TEST((read(in).error().kind == ErrorKind::io));
  }
}

BOOST_FIXTURE_TEST_CASE(a_file_holds_exactly_one_value, Folder) {
  save(path / "a.ber", sample_font()).value();
  BOOST_TEST((load(path / "a.ber").value() == sample_font()));
  std::ofstream(path / "a.ber", std::ios::app) << 'x';
  BOOST_TEST(load(path / "a.ber").error().offset.value() == encoded(sample_font()).size());
  BOOST_TEST((load(path / "none").error().kind == ErrorKind::io));
  BOOST_TEST((load(path).error().kind == ErrorKind::io));
  BOOST_TEST((save(path / "none" / "a.ber", sample_font()).error().kind == ErrorKind::io));
  BOOST_TEST((save(path, sample_font()).error().kind == ErrorKind::io));
}

BOOST_FIXTURE_TEST_CASE(a_large_file_can_be_fed_again, Folder) {
  StructuredName name;
  for (int i = 0; i < 20000; ++i) name.edit_components().push_back("component");
  save(path / "a.ber", name).value();
  detail::InputFile input(path / "a.ber");
  for (int round = 0; round < 2; ++round) {
    Decoder<StructuredName> decoder;
    input.feed(decoder);
    BOOST_TEST((decoder.value() == name));
  }
}

BOOST_FIXTURE_TEST_CASE(a_failed_write_leaves_the_old_file_and_nothing_else, Folder) {
  std::ofstream(path / "a.ber") << "old";
  rlimit before = {};
  getrlimit(RLIMIT_FSIZE, &before);
  const rlimit small = {100, before.rlim_max};
  std::signal(SIGXFSZ, SIG_IGN);
  setrlimit(RLIMIT_FSIZE, &small);
  const Result<void> status = save(path / "a.ber", sample_font());
  setrlimit(RLIMIT_FSIZE, &before);
  BOOST_TEST((status.error().kind == ErrorKind::io));
  BOOST_TEST(read_file(path / "a.ber") == "old");
  BOOST_TEST(entries() == 1);
}

BOOST_FIXTURE_TEST_CASE(replacing_a_file_keeps_its_link_and_its_permissions, Folder) {
  std::ofstream(path / "real") << "old";
  fs::permissions(path / "real", fs::perms::owner_read | fs::perms::owner_write);
  fs::create_symlink("real", path / "link");
  OutputFile unfinished = OutputFile::create(path / "link").value();
  save(path / "link", sample_font()).value();
  BOOST_TEST((fs::is_symlink(path / "link") && load(path / "real").value() == sample_font()));
  BOOST_TEST((fs::status(path / "real").permissions() ==
              (fs::perms::owner_read | fs::perms::owner_write)));
  fs::create_symlink("loop", path / "loop");
  BOOST_TEST(!save(path / "loop", sample_font()));
}

BOOST_FIXTURE_TEST_CASE(a_descriptors_name_is_written_through_not_replaced, Folder) {
  std::FILE* log = std::fopen((path / "log").c_str(), "a");
  BOOST_REQUIRE(log != nullptr);
  BOOST_TEST((std::fputs("kept", log) >= 0 && std::fflush(log) == 0));
  save("/dev/fd/" + std::to_string(fileno(log)), FontReference()).value();
  std::fclose(log);
  BOOST_TEST(read_file(path / "log") == "kept" + hex("3000"));
}

BOOST_AUTO_TEST_CASE(a_decoder_that_is_done_is_not_fed_again) {
  std::istringstream in(hex("3000 3000"));
  SyntaxChecker<FontReference> checker;
  BOOST_TEST((feed(in, checker) && feed(in, checker).error().kind == ErrorKind::usage));
}

BOOST_AUTO_TEST_CASE(a_full_device_is_an_error) {
  BOOST_TEST(save("/dev/full", sample_font()).error().message ==
             "cannot write: No space left on device");
  for (const auto exceptions : {std::ios::goodbit, std::ios::badbit}) {
    std::ofstream full("/dev/full");
    full.exceptions(exceptions);
    BOOST_TEST((write(full, sample_font()).error().kind == ErrorKind::io));
  }
}

BOOST_AUTO_TEST_SUITE_END()
