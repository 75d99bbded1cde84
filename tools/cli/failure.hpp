// Errors and notes on standard error, and the exit status that goes with an error.
#pragma once

#include <string>

#include "fontwire/options.hpp"

namespace cli {

/// The argument of --heights. The library knows that file only by its contents.
inline std::string height_table_file;

struct Failure {
  /// Adds to the message the option that would help, if there is one.
  Failure(std::string subject, fontwire::Error cause);

  std::string file;  // empty if it concerns none
  fontwire::Error error;
};

/// Prints a line about `file`, which may be empty.
void say(const std::string& file, const std::string& text);
/// Prints the failure and returns its exit status.
int report(const Failure& failure);
std::function<void(const fontwire::Note&)> warnings_for(const std::string& file);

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
  Failure failure(file, std::move(result).error());
  if (failure.error.code == fontwire::ErrorCode::missing_glyph)
    failure.error.message += "; --missing skip leaves out what it lacks";
  throw std::move(failure);
}

}  // namespace cli
