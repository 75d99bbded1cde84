// An input as Python gives it: a path or bytes, and the options for reading it.
#pragma once

#include "calls.hpp"
#include "fontwire/input.hpp"

namespace bindings::python {

std::filesystem::path path_of(py::handle path);

class Source {
 public:
  Source(py::handle source, const py::dict& given);
  Source(const Source&) = delete;
  Source& operator=(const Source&) = delete;

  /// This touches no Python object. The result must not outlive the source.
  [[nodiscard]] fontwire::Input open() const;
  [[nodiscard]] const fontwire::Limits& limits() const { return options_.limits; }
  /// What was odd in the input, or was left out, so far.
  [[nodiscard]] const std::vector<fontwire::Note>& notes() const { return notes_; }

 private:
  std::optional<std::filesystem::path> path_;
  py::bytes kept_;
  fontwire::Bytes bytes_;
  fontwire::ReadOptions options_;
  std::vector<fontwire::Note> notes_;
};

}  // namespace bindings::python
