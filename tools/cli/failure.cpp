#include "failure.hpp"

#include <unistd.h>

#include "fontwire/io.hpp"

namespace cli {
namespace {

using namespace fontwire;

// The libraries know nothing of the command line, so the command names the option that helps.
const char* advice_for(ErrorCode code) {
  using enum ErrorCode;
  switch (code) {
    case type_needed: return " (--type gives the type)";
    case wrong_outer_tag: return "; for a value inside other data, give --tag or --offset";
    case another_value: return "; give each value as a file of its own, or join parts with merge";
    case trailing_bytes: return "; --offset 0 passes over them";
    case cut_short: return "; the file may have been cut short";
    case is_a_folder: return "; give a file here";
    case unknown_format: return "; for raw dot-matrix data, add --from dots";
    case not_der: return "; convert --to der writes DER";
    case shape_not_der: return "; a shape is copied as it is, so only its maker can change that";
    case would_lose: return "; --lossy leaves it out";
    case max_memory: return "; --max-memory raises the limit";
    case max_depth: return "; --max-depth raises the limit";
    case max_element: return "; --max-element raises the limit";
    case missing_part:
      return "; merge it with the other parts, or with a new one from subset --after";
    case untitled: return "; --set name= changes that";
    case cell_size: return "; --cell gives another size";
    case unnamed_records: return "; --heights gives one";
    case first_face: return "; --face chooses another";
    case default_instance: return "; --instance chooses one";
    default: return "";
  }
}

const std::string& file_of(ErrorCode code, const std::string& input) {
  return code == ErrorCode::height_table && !height_table_file.empty() ? height_table_file : input;
}

}  // namespace

Failure::Failure(std::string subject, Error cause)
    : file(std::move(subject)), error(std::move(cause)) {
  error.message += advice_for(error.code);
}

void say(const std::string& file, const std::string& text) {
  const std::string subject = file == "-" ? "standard input" : printable(file);
  Progress::erase();
  detail::write_all(STDERR_FILENO,
                    "fontwire: " + subject + (file.empty() ? "" : ": ") + text + "\n");
}

int report(const Failure& failure) {
  const Error& error = failure.error;
  say(file_of(error.code, failure.file), to_string(error));
  return error.kind == ErrorKind::io || error.kind == ErrorKind::usage ? 2 : 1;
}

std::function<void(const Note&)> warnings_for(const std::string& file) {
  return [file](Note note) {
    if (note.code == ErrorCode::read_as_reference) return say(file, to_string(note));
    // A loss is a note only if --lossy was given.
    if (note.code != ErrorCode::would_lose) note.message += advice_for(note.code);
    say(file_of(note.code, file), "warning: " + to_string(note));
  };
}

}  // namespace cli
