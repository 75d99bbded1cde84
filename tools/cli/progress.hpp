// One self-erasing line on standard error, if that is a terminal and the work takes a while.
#pragma once

#include <unistd.h>

#include <chrono>
#include <cstdint>
#include <cstdio>

namespace cli {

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
