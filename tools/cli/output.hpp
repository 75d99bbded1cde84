// A file that appears whole or not at all, or standard output. Errors are thrown as Failure.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "commands.hpp"
#include "failure.hpp"
#include "fontwire/gzip.hpp"
#include "fontwire/io.hpp"

namespace cli {

class Output {
 public:
  explicit Output(std::string name, bool gzipped = false);
  Output(const Output&) = delete;
  Output& operator=(const Output&) = delete;
  ~Output() = default;

  /// Valid as long as this is.
  fontwire::Sink sink();
  /// Throws the sink's own failure if it had one, else `status`'s as concerning `subject`.
  void require(const fontwire::Result<void>& status, const std::string& subject) const;
  void commit();

 private:
  bool write(fontwire::Bytes bytes);

  std::string name_;
  std::optional<fontwire::OutputFile> file_;
  std::optional<fontwire::Gzip> gzip_;
  fontwire::Result<void> status_;
};

/// To standard output.
void print(std::string_view text);

/// From --to, or from the extension of the output's name.
fontwire::WriteOptions write_options(const Arguments& arguments);
/// False unless both exist.
bool is_same_file(const std::string& a, const std::string& b);
bool writes_gzip(const Arguments& arguments);
/// With --compact, --gzip and --heights-out.
void save(fontwire::Document document, const Arguments& arguments, fontwire::WriteOptions options);

/// While it lives, an interrupt is only noted, so that other threads can finish their files. It
/// then takes effect. A second one does so at once.
class DeferredInterrupt {
 public:
  DeferredInterrupt();
  DeferredInterrupt(const DeferredInterrupt&) = delete;
  DeferredInterrupt& operator=(const DeferredInterrupt&) = delete;
  ~DeferredInterrupt();

  [[nodiscard]] static bool has_come();
};

/// A size limit or a lost input becomes an error, and an interrupt removes the temporary file. If
/// standard output is a closed pipe, the process ends quietly.
void handle_signals();
/// Keeps any file from getting the descriptor of a standard stream that was closed.
void hold_closed_streams();

}  // namespace cli
