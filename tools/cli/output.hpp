// A file that appears whole or not at all, or standard output. Errors are thrown as Failure.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "commands.hpp"
#include "failure.hpp"
#include "fontwire/io.hpp"

namespace cli {

class Output {
 public:
  explicit Output(std::string name);
  Output(const Output&) = delete;
  Output& operator=(const Output&) = delete;
  ~Output();

  /// Valid as long as this is.
  fontwire::Sink sink();
  /// Throws the sink's own failure if it had one, else `status`'s as concerning `subject`.
  void require(const fontwire::Result<void>& status, const std::string& subject) const;
  void commit();

 private:
  std::string name_;
  std::optional<fontwire::OutputFile> file_;
  fontwire::Result<void> status_;
};

/// To standard output.
void print(std::string_view text);

/// From --to, or from the extension of the output's name.
fontwire::WriteOptions write_options(const Arguments& arguments);
void save(const fontwire::Document& document, const Arguments& arguments,
          const fontwire::WriteOptions& options);

/// A closed pipe, a size limit or a lost input becomes an error, and an interrupt removes the
/// temporary file.
void handle_signals();

}  // namespace cli
