// Errors and notes on standard error, and the exit status that goes with an error.
#pragma once

#include <cstdio>
#include <string>

#include "advice.hpp"
#include "fontwire/options.hpp"

namespace cli {

struct Failure {
  std::string file;  // empty if it concerns none
  fontwire::Error error;
};

inline void say(const std::string& file, const std::string& text) {
  const std::string subject = file == "-" ? "standard input" : fontwire::printable(file);
  std::fflush(stdout);
  std::fprintf(stderr, "fontwire: %s%s%s\n", subject.c_str(), file.empty() ? "" : ": ",
               text.c_str());
}

/// The argument of --heights. The library knows that file only by its contents.
inline std::string height_table_file;

inline const std::string& file_at(const std::string& path, const std::string& input) {
  return path == "height table" && !height_table_file.empty() ? height_table_file : input;
}

/// Prints the failure and returns its exit status.
inline int report(const Failure& failure) {
  fontwire::Error error = failure.error;
  error.message = with_advice(error.message);
  say(file_at(error.path, failure.file), to_string(error));
  const fontwire::ErrorKind kind = error.kind;
  return kind == fontwire::ErrorKind::io || kind == fontwire::ErrorKind::usage ? 2 : 1;
}

[[noreturn]] inline void usage_error(std::string message) {
  throw Failure{"", {fontwire::ErrorKind::usage, std::move(message)}};
}

/// The value, or a Failure that names `file`.
template <class T>
T require(fontwire::Result<T> result, const std::string& file) {
  if (!result) throw Failure{file, std::move(result).error()};
  if constexpr (!std::is_void_v<T>) return *std::move(result);
}

/// require() for a command that has the option --missing.
template <class T>
T require_glyphs(fontwire::Result<T> result, const std::string& file) {
  if (result) return *std::move(result);
  fontwire::Error error = std::move(result).error();
  if (error.message.starts_with("the font has no glyph "))
    error.message += "; --missing skip leaves out what it lacks";
  throw Failure{file, std::move(error)};
}

inline std::function<void(const fontwire::Note&)> warnings_for(const std::string& file) {
  return [file](fontwire::Note note) {
    note.message = with_advice(note.message);
    say(file_at(note.path, file), "warning: " + to_string(note));
  };
}

}  // namespace cli
