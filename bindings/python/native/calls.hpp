// What the calls from Python share: reading their arguments, and letting other threads run.
#pragma once

#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include <limits>
#include <string>
#include <string_view>
#include <vector>

#include "fontwire/options.hpp"
#include "fontwire/values.hpp"

namespace bindings::python {

namespace py = pybind11;

// In these functions, `what` names the argument for a TypeError.
[[noreturn]] void refuse_type(py::handle value, std::string_view what, std::string_view wanted);
/// The UTF-8 lives as long as `value`. A lone surrogate raises UnicodeEncodeError.
std::string_view text_of(py::handle value, std::string_view what);
/// Copies an iterable, so that no other thread can take its items away. A str is refused.
py::tuple items_of(py::handle value, std::string_view what);
/// Copies any buffer but a bytes object, so that no other thread can change it.
py::bytes bytes_of(py::handle value, std::string_view what);
fontwire::Bytes view_of(const py::bytes& bytes);
py::bytes to_python(const std::vector<std::uint8_t>& bytes);
/// A tuple for each note, with the fields of fontwire.Note.
py::list to_python(const std::vector<fontwire::Note>& notes);

/// Keyword arguments. One that is None counts as absent.
class Options {
 public:
  explicit Options(const py::dict& given) : left_(given.attr("copy")()) {}

  py::object take(const char* name) { return left_.attr("pop")(name, py::none()); }
  std::string text(const char* name);
  std::vector<std::string> texts(const char* name);
  bool flag(const char* name, bool otherwise = false);
  template <class Count>
  Count count(const char* name, Count otherwise) {
    const py::object value = take(name);
    return value.is_none() ? otherwise : count_of<Count>(value, name);
  }
  fontwire::Limits limits();
  /// Raises TypeError if an argument has not been taken.
  void finish() const;

  template <class Count>
  static Count count_of(py::handle value, std::string_view what) {
    return static_cast<Count>(count_up_to(std::numeric_limits<Count>::max(), value, what));
  }

 private:
  static std::uint64_t count_up_to(std::uint64_t most, py::handle value, std::string_view what);

  py::dict left_;
};

/// While this lives, other threads may run, and no Python object may be touched.
class OtherThreadsRun {
 public:
  /// Taking the interpreter's lock back can cost milliseconds, so a short call keeps it.
  explicit OtherThreadsRun(bool is_long = true) : state_(is_long ? PyEval_SaveThread() : nullptr) {}
  OtherThreadsRun(const OtherThreadsRun&) = delete;
  OtherThreadsRun& operator=(const OtherThreadsRun&) = delete;
  ~OtherThreadsRun();

 private:
  PyThreadState* state_;
};

template <class Work>
auto while_others_run(Work work, bool is_long = true) {
  const OtherThreadsRun others(is_long);
  return work();
}

}  // namespace bindings::python
