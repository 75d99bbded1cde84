#include "output.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <csignal>
#include <system_error>

#include "failure.hpp"

namespace cli {

using namespace fontwire;

namespace {

std::atomic<bool> defers_interrupt = false;
std::atomic<int> deferred_signal = 0;

extern "C" void on_interrupt(int number) {
  if (defers_interrupt && deferred_signal.exchange(number) == 0) return;
  detail::remove_temporary_files();
  std::signal(number, SIG_DFL);
  std::raise(number);
}

// A mapped input has been cut short, or its device has failed.
extern "C" void on_lost_input(int /*number*/) {
  constexpr std::string_view message =
      "fontwire: cannot read: a file was cut short while it was read\n";
  detail::remove_temporary_files();
  detail::write_all(STDERR_FILENO, message);
  ::_exit(2);
}

Result<void> write_standard_output(Bytes bytes) {
  Progress::erase();
  const int failure = detail::write_all(STDOUT_FILENO, bytes);
  if (failure == 0) return {};
  if (failure == EPIPE) ::_exit(2);  // The reader has had enough, which needs no message.
  return Error{ErrorKind::io, "cannot write: " + std::generic_category().message(failure)};
}

// Neither needs to exist yet.
bool is_same_target(const std::string& a, const std::string& b) {
  const auto resolved = [](const std::string& name) {
    std::error_code ignored;
    return std::filesystem::weakly_canonical(std::filesystem::absolute(name, ignored), ignored);
  };
  return resolved(a) == resolved(b);
}

}  // namespace

// Each is opened the wrong way round, so that using it still fails.
void hold_closed_streams() {
  for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    if (::fcntl(stream, F_GETFD) < 0)
      ::open("/dev/null", stream == STDIN_FILENO ? O_WRONLY : O_RDONLY);
  }
}

void handle_signals() {
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  std::signal(SIGBUS, on_lost_input);
  for (const int number : {SIGINT, SIGTERM, SIGHUP}) {
    if (std::signal(number, on_interrupt) == SIG_IGN) std::signal(number, SIG_IGN);
  }
}

DeferredInterrupt::DeferredInterrupt() { defers_interrupt = true; }

DeferredInterrupt::~DeferredInterrupt() {
  defers_interrupt = false;
  if (has_come()) std::raise(deferred_signal);
}

bool DeferredInterrupt::has_come() { return deferred_signal != 0; }

Output::Output(std::string name, bool gzipped) : name_(std::move(name)) {
  if (gzipped) gzip_.emplace([this](Bytes bytes) { return write(bytes); });
  if (name_ == "-") {
    name_ = "standard output";
    return;
  }
  file_ = cli::require(OutputFile::create(name_), name_);
}

bool Output::write(Bytes bytes) {
  if (status_ && !bytes.empty())
    status_ = file_ ? file_->write(bytes) : write_standard_output(bytes);
  return static_cast<bool>(status_);
}

Sink Output::sink() {
  if (gzip_) return gzip_->sink();
  return [this](Bytes bytes) { return write(bytes); };
}

void Output::require(const Result<void>& status, const std::string& subject) const {
  cli::require(status_, name_);
  cli::require(status, subject);
}

void Output::commit() {
  if (gzip_) require(gzip_->finish(), name_);
  require(file_ ? file_->commit() : Result<void>(), name_);
}

void print(std::string_view text) {
  Output output("-");
  output.sink()(text);
  output.commit();
}

WriteOptions write_options(const Arguments& arguments) {
  // The words of --to are the extensions.
  const std::filesystem::path name =
      arguments.to.empty() ? arguments.output : "output." + arguments.to;
  const std::optional<WriteOptions> named = name == "-" ? WriteOptions() : format_for_file(name);
  if (!named) {
    usage_error("cannot tell which format to write to '" + arguments.output +
                "'; end the name in .ber, .der, .stream, .json, .xml, .sgml, .afm, .bdf or .dots, "
                "or give --to");
  }
  const Format format = named->format;
  if (arguments.output == "-" && isatty(STDOUT_FILENO) != 0) {
    if (arguments.gzip)
      usage_error("gzip is binary and standard output is a terminal; redirect it");
    if (format == Format::ber)
      usage_error(
          "BER is binary and standard output is a terminal; redirect it, or give --to json");
    if (format == Format::dots)
      usage_error("dot-matrix records are binary and standard output is a terminal; redirect it");
  }
  if (const auto& table = arguments.heights_out) {
    if (format != Format::dots) usage_error("--heights-out applies only to dots");
    if (is_same_target(*table, arguments.output) || is_same_file(*table, arguments.input))
      usage_error("--heights-out needs a file of its own");
  }
  if (format != Format::ber && arguments.dialect != Dialect::iso)
    usage_error("--dialect applies only to ber, der and stream");
  if (format != Format::ber && arguments.out_tag)
    usage_error("--out-tag applies only to ber, der and stream");
  return {format,
          {named->encoding.form, arguments.dialect, arguments.out_tag},
          arguments.lossy,
          warnings_for(arguments.input)};
}

bool is_same_file(const std::string& a, const std::string& b) {
  std::error_code ignored;
  return std::filesystem::equivalent(a, b, ignored);
}

bool writes_gzip(const Arguments& arguments) {
  return arguments.gzip || detail::is_named_gzip(arguments.output);
}

void save(Document document, const Arguments& arguments, WriteOptions options) {
  const bool gzipped = writes_gzip(arguments);
  if (arguments.compact) require(detail::compact_for(document, options, gzipped), arguments.input);
  std::optional<Output> table;
  if (arguments.heights_out) options.heights = table.emplace(*arguments.heights_out).sink();
  Output output(arguments.output, gzipped);
  // Standard output cannot be taken back, so it gets nothing until all has been written.
  std::string held;
  const Sink hold = [&](Bytes bytes) {
    held += bytes.chars();
    return true;
  };
  const Result<void> status =
      write_document(arguments.output == "-" ? hold : output.sink(), document, options);
  if (table) table->require({}, arguments.input);
  output.require(status, arguments.input);
  output.sink()(held);
  output.commit();
  if (table) table->commit();
}

}  // namespace cli
