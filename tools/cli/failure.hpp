// What goes to standard error: errors, notes and progress. Also the exit status of an error.
#pragma once

#include <unistd.h>

#include <chrono>
#include <cstdint>
#include <cstdio>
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

inline std::string place_in_text(std::optional<std::uint64_t> offset) {
  return offset ? " (at byte " + std::to_string(*offset) + " of the text)" : "";
}

/// require() for a command that has the option --missing.
template <class T>
T require_glyphs(fontwire::Result<T> result, const std::string& file) {
  if (result) return *std::move(result);
  Failure failure(file, std::move(result).error());
  // The offset of a missing character is in the text, and not in the file that the error names.
  if (failure.error.kind == fontwire::ErrorKind::not_found)
    failure.error.message += place_in_text(std::exchange(failure.error.offset, {}));
  if (failure.error.code == fontwire::ErrorCode::not_sent)
    failure.error.message += "; subset --after cuts a part that adds it";
  if (failure.error.code == fontwire::ErrorCode::missing_glyph)
    failure.error.message += "; --missing skip leaves out what it lacks";
  throw std::move(failure);
}

/// One line that erases itself, if standard error is a terminal and the work takes a while.
class Progress {
 public:
  /// Amounts are shown divided by `scale`, followed by `unit`.
  Progress(double scale, const char* unit) : scale_(scale), unit_(unit) {}
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;
  ~Progress() { erase(); }

  /// `total` is 0 if it is not known.
  void show(std::uint64_t done, std::uint64_t total) {
    if (!terminal_ || Clock::now() < next_) return;
    next_ = Clock::now() + std::chrono::milliseconds(100);
    std::fprintf(stderr, "\rfontwire: %.0f", static_cast<double>(done) / scale_);
    if (total != 0) std::fprintf(stderr, " of %.0f", static_cast<double>(total) / scale_);
    std::fprintf(stderr, " %s\x1B[K", unit_);
    shown_ = true;
  }

  /// Whatever prints to the terminal calls this first.
  static void erase() {
    if (shown_) std::fputs("\r\x1B[K", stderr);
    shown_ = false;
  }

 private:
  using Clock = std::chrono::steady_clock;

  double scale_;
  const char* unit_;
  bool terminal_ = isatty(STDERR_FILENO) != 0;
  static inline bool shown_ = false;
  Clock::time_point next_ = Clock::now() + std::chrono::milliseconds(300);
};

}  // namespace cli
