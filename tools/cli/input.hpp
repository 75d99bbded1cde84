// The inputs that a command line names. Their errors are thrown as Failure, with the name and with
// the --type that would help.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "commands.hpp"
#include "failure.hpp"
#include "fontwire/embedded.hpp"
#include "fontwire/input.hpp"

namespace cli {

class NamedInput {
 public:
  /// The name "-" is standard input. Notes go to standard error.
  NamedInput(std::string name, fontwire::ReadOptions options);

  fontwire::Input* operator->() { return &input_; }
  [[nodiscard]] bool is_ber() const { return input_.format() == fontwire::Format::ber; }
  /// For a command that needs a resource. It is a usage error if --type says otherwise.
  void expect_resource();

  fontwire::Bytes bytes() { return cli::require(input_.bytes(), name_); }
  /// Input::feed(), but also for BER that an option will change.
  fontwire::Feed ber_feed();
  fontwire::Document read() { return require(input_.document()); }
  fontwire::FontResource read_font();
  fontwire::Metrics read_metrics();
  fontwire::Metrics read_metrics_for(const fontwire::SubsetOptions& wanted);
  /// Reads the input as a reference from now on if it is one. Otherwise `error` is a Failure.
  void fall_back_to_reference(const fontwire::Error& error);

  /// If `error` comes of the input's being an ODA document profile, the fonts that it lists.
  std::optional<std::vector<fontwire::ProfileFont>> fonts_if_profile(const fontwire::Error& error);

  /// The value that reading this input gave.
  template <class T>
  T require(fontwire::Result<T> result) {
    if (!result) fail(result.error());
    return std::move(result).value();
  }

 private:
  fontwire::Input open(fontwire::ReadOptions options);
  [[noreturn]] void fail(const fontwire::Error& error);

  std::string name_;
  bool type_given_;
  bool needs_resource_ = false;
  Progress progress_{1e6, "MB"};
  fontwire::Input input_;
};

/// The options for a command's only input, which may be mapped: if it is cut short, the command
/// ends with a message.
fontwire::ReadOptions for_one_input(fontwire::ReadOptions options);
/// The options for one of several inputs, which may be in different formats.
fontwire::ReadOptions for_several_inputs(fontwire::ReadOptions options);

/// The bytes of a file that holds text, unpacked if it is gzipped.
std::string read_text_file(const std::string& file, const fontwire::Limits& limits = {});

/// Calls `work` with a null pointer to the class of `type`.
template <class Work>
auto with_type(fontwire::ValueType type, Work work) {
  if (type == fontwire::ValueType::reference)
    return work(static_cast<fontwire::FontReference*>(nullptr));
  if (type == fontwire::ValueType::name)
    return work(static_cast<fontwire::StructuredName*>(nullptr));
  return work(static_cast<fontwire::FontResource*>(nullptr));
}

/// A usage error if standard input is among them more than once.
void require_one_standard_input(const std::vector<std::string>& files);

const char* type_name(fontwire::ValueType type);

// The files that a list of files and folders stands for. Folders are searched to any depth.

struct Source {
  std::string file;
  bool named;  // on the command line, not found in a folder
};

std::vector<Source> list_sources(const std::vector<std::string>& arguments);

/// The same, without the files of a folder that are fonts neither by content nor by name. It warns
/// of each, and fails if nothing is left.
std::vector<Source> list_fonts(const Arguments& arguments);

/// Each line is a character, as itself or as U+00E9, and then the name of its glyph.
std::map<char32_t, std::string> read_glyph_table(const std::string& file);

}  // namespace cli
