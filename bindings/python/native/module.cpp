#include "base/error_names.hpp"
#include "types.hpp"

namespace bindings::python {
namespace {

void raise_in_python(std::exception_ptr thrown) try {
  if (thrown) std::rethrow_exception(std::move(thrown));
} catch (const fontwire::Exception& failure) {
  const fontwire::Error& error = failure.error();
  const py::object type = py::module_::import("fontwire._results").attr("Error");
  const py::object raised =
      type(fontwire::detail::error_name(error.kind), fontwire::detail::error_name(error.code),
           fontwire::printable(error.message), fontwire::printable(error.path), error.offset,
           error.line);
  PyErr_SetObject(type.ptr(), raised.ptr());
}

}  // namespace

PYBIND11_MODULE(_native, module) {
  py::register_local_exception_translator(raise_in_python);
  module.attr("version") = FONTWIRE_VERSION;
  add_measuring(module);
  add_fonts(module);
  add_matching(module);
  add_sessions(module);
}

}  // namespace bindings::python
