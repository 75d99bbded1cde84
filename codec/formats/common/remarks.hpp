// Notes and losses, each kind said once however often it occurs.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "fontwire/formats.hpp"

namespace fontwire::detail {

class Remarks {
 public:
  explicit Remarks(const ReadOptions& options) : on_note_(&options.on_note) {}
  explicit Remarks(const WriteOptions& options)
      : on_note_(&options.on_note), lossy_(options.lossy) {}

  /// Notes of one `kind` become the first of them, with a count of the rest.
  void add(const std::string& kind, Note note);
  /// For a writer: raises ErrorKind::unsupported unless the options are lossy. The kind is the path
  /// without its indexes. `reason` reads like "XML cannot hold a shape".
  void lose(const std::string& path, const std::string& reason);
  /// For a reader: `part` is left out because of `damage`, which keeps its position. Raises it if
  /// it is a limit, since that is no defect of the part.
  void leave_out(const std::string& part, const Error& damage);
  [[nodiscard]] bool lossy() const { return lossy_; }
  /// Tells on_note. Called once the work has succeeded.
  void deliver();

 private:
  const std::function<void(const Note&)>* on_note_;
  bool lossy_ = false;
  std::vector<std::pair<Note, std::uint64_t>> notes_;
  std::map<std::string, std::size_t> kinds_;
};

}  // namespace fontwire::detail
