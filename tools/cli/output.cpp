#include "output.hpp"

#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <cerrno>
#include <csignal>
#include <map>
#include <system_error>

namespace cli {

using namespace fontwire;

namespace {

std::atomic<const char*> temporary_file = nullptr;

extern "C" void on_interrupt(int number) {
  if (const char* name = temporary_file) ::unlink(name);
  std::signal(number, SIG_DFL);
  std::raise(number);
}

Result<void> write_standard_output(Bytes bytes) {
  if (std::fwrite(bytes.data(), 1, bytes.size(), stdout) == bytes.size() &&
      std::fflush(stdout) == 0)
    return {};
  return Error{ErrorKind::io, "cannot write: " + std::generic_category().message(errno)};
}

}  // namespace

void handle_signals() {
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  for (const int number : {SIGINT, SIGTERM, SIGHUP}) {
    if (std::signal(number, on_interrupt) == SIG_IGN) std::signal(number, SIG_IGN);
  }
}

Output::Output(std::string name) : name_(std::move(name)) {
  if (name_ == "-") {
    name_ = "standard output";
    return;
  }
  file_ = cli::require(OutputFile::create(name_), name_);
  temporary_file = file_->temporary().c_str();
}

Output::~Output() {
  if (file_) temporary_file = nullptr;
}

Sink Output::sink() {
  return [this](Bytes bytes) {
    if (status_ && !bytes.empty())
      status_ = file_ ? file_->write(bytes) : write_standard_output(bytes);
    return static_cast<bool>(status_);
  };
}

void Output::require(const Result<void>& status, const std::string& subject) const {
  cli::require(status_, name_);
  cli::require(status, subject);
}

void Output::commit() { require(file_ ? file_->commit() : Result<void>(), name_); }

void print(std::string_view text) {
  Output output("-");
  output.sink()(text);
  output.commit();
}

WriteOptions write_options(const Arguments& arguments) {
  static const std::map<std::string, std::pair<Format, Form>> known = {
      {"ber", {Format::ber, Form::ber}},       {"der", {Format::ber, Form::der}},
      {"stream", {Format::ber, Form::stream}}, {"json", {Format::json, Form::ber}},
      {"xml", {Format::xml, Form::ber}},       {"sgml", {Format::sgml, Form::ber}},
      {"sgm", {Format::sgml, Form::ber}},      {"afm", {Format::afm, Form::ber}},
      {"bdf", {Format::bdf, Form::ber}}};
  std::string name = arguments.to;
  if (name.empty()) {
    name = std::filesystem::path(arguments.output).extension().string().erase(0, 1);
    for (char& c : name) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  }
  if (name.empty() && arguments.output == "-") name = "ber";
  const auto found = known.find(name);
  if (found == known.end()) {
    usage_error("the name '" + arguments.output +
                "' is not that of a format that can be written; see --to");
  }
  const auto [format, form] = found->second;
  if (format == Format::ber && arguments.output == "-" && isatty(STDOUT_FILENO) != 0) {
    usage_error("BER is binary and standard output is a terminal; redirect it, or give --to json");
  }
  if (format != Format::ber && arguments.dialect != Dialect::iso)
    usage_error("--dialect applies only to ber, der and stream");
  return {format, {form, arguments.dialect}, arguments.lossy, warnings_for(arguments.input)};
}

void save(const Document& document, const Arguments& arguments, const WriteOptions& options) {
  Output output(arguments.output);
  // Standard output cannot be taken back, so it gets nothing until all has been written.
  std::string held;
  const Sink hold = [&](Bytes bytes) { return held += bytes.chars(), true; };
  Result<void> status =
      write_document(arguments.output == "-" ? hold : output.sink(), document, options);
  if (!status && status.error().kind == ErrorKind::unsupported && !options.lossy &&
      !status.error().path.empty()) {
    Error error = status.error();
    error.message += "; --lossy leaves it out";
    status = error;
  }
  output.require(status, arguments.input);
  output.sink()(held);
  output.commit();
}

}  // namespace cli
