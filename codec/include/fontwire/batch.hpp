// Converting many files at once. This header belongs to fontwire::formats.
#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <vector>

#include "fontwire/formats.hpp"

namespace fontwire {

struct BatchOptions {
  /// The extension of the files to write, such as ".der" or ".xml.gz". See format_for_file().
  std::string extension = ".ber";
  /// Each file is read as by Input::document(). The callbacks in these options are not used.
  ReadOptions read = {};
  Dialect dialect = Dialect::iso;
  /// As WriteOptions::lossy.
  bool lossy = false;
  /// Write each font as compact() gives it, if that is smaller.
  bool compact = false;
  /// 0 means one thread per core. Each thread holds one font, so each may take Limits::max_memory.
  unsigned threads = 0;
};

struct Conversion {
  std::filesystem::path input;
  std::filesystem::path output;
  std::vector<Note> notes = {};
  Result<void> status = {};
  /// Whether the error is about the output file, and not about the input.
  bool output_failed = false;
};

/// Writes each input into `folder`, which is made if need be, under its own name with the new
/// extension. A file that fails does not stop the others.
///
/// The calling thread calls `on_done` for each file, in order. If it returns false, the files in
/// progress are finished but not reported, and no others start. The call fails before any file
/// starts if two inputs would get one name, the extension is unknown, or the folder cannot be made.
/// Later it fails only if memory runs out or `on_done` throws fontwire::Exception.
FONTWIRE_API Result<void> convert_files(const std::vector<std::filesystem::path>& inputs,
                                        const std::filesystem::path& folder,
                                        const BatchOptions& options,
                                        const std::function<bool(const Conversion&)>& on_done);

}  // namespace fontwire
