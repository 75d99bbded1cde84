#include "calls.hpp"

#include <unistd.h>

#include "base/error_names.hpp"

namespace bindings::python {

using namespace fontwire;

void refuse_type(py::handle value, std::string_view what, std::string_view wanted) {
  throw py::type_error(std::string(what) + " must be " + std::string(wanted) + ", not " +
                       Py_TYPE(value.ptr())->tp_name);
}

std::string_view text_of(py::handle value, std::string_view what) {
  if (!PyUnicode_Check(value.ptr())) refuse_type(value, what, "a str");
  Py_ssize_t size = 0;
  const char* utf8 = PyUnicode_AsUTF8AndSize(value.ptr(), &size);
  if (utf8 == nullptr) throw py::error_already_set();
  return {utf8, static_cast<std::size_t>(size)};
}

py::tuple items_of(py::handle value, std::string_view what) {
  if (PyUnicode_Check(value.ptr()) || !py::isinstance<py::iterable>(value))
    refuse_type(value, what, "a list or another iterable");
  return {py::reinterpret_borrow<py::object>(value)};
}

py::bytes bytes_of(py::handle value, std::string_view what) {
  if (PyObject_CheckBuffer(value.ptr()) == 0) refuse_type(value, what, "bytes");
  PyObject* bytes = PyBytes_FromObject(value.ptr());
  if (bytes == nullptr) throw py::error_already_set();
  return py::reinterpret_steal<py::bytes>(bytes);
}

Bytes view_of(const py::bytes& bytes) { return static_cast<std::string_view>(bytes); }

py::bytes to_python(const std::vector<std::uint8_t>& bytes) {
  return {reinterpret_cast<const char*>(bytes.data()), bytes.size()};
}

py::list to_python(const std::vector<Note>& notes) {
  py::list all;
  for (const Note& note : notes) {
    all.append(py::make_tuple(detail::error_name(note.code), printable(note.message),
                              printable(note.path), note.offset, note.line));
  }
  return all;
}

std::string Options::text(const char* name) {
  const py::object value = take(name);
  return value.is_none() ? "" : std::string(text_of(value, name));
}

std::vector<std::string> Options::texts(const char* name) {
  std::vector<std::string> all;
  if (const py::object value = take(name); !value.is_none()) {
    for (const py::handle item : items_of(value, name))
      all.emplace_back(text_of(item, std::string("each of ") + name));
  }
  return all;
}

bool Options::flag(const char* name, bool otherwise) {
  const py::object value = take(name);
  if (value.is_none()) return otherwise;
  if (!PyBool_Check(value.ptr())) refuse_type(value, name, "a bool");
  return value.ptr() == Py_True;
}

std::uint64_t Options::count_up_to(std::uint64_t most, py::handle value, std::string_view what) {
  if (!PyLong_Check(value.ptr())) refuse_type(value, what, "an int");
  if (value < py::int_(0) || value > py::int_(most))
    throw py::value_error(std::string(what) + " must be from 0 to " + std::to_string(most));
  return value.cast<std::uint64_t>();
}

Limits Options::limits() {
  const Limits usual;
  return {count("max_depth", usual.max_depth), count("max_memory", usual.max_memory),
          count("max_element", usual.max_element)};
}

void Options::finish() const {
  if (!left_.empty())
    throw py::type_error("there is no option " + std::string(py::repr(left_.begin()->first)));
}

// At exit, Python ends a daemon thread that asks for the lock, by unwinding its stack. That would
// abort the process here, so the thread waits for the end instead, as it does from Python 3.14 on.
OtherThreadsRun::~OtherThreadsRun() {
  try {
    if (state_ != nullptr) PyEval_RestoreThread(state_);
  } catch (...) {
    for (;;) pause();
  }
}

}  // namespace bindings::python
